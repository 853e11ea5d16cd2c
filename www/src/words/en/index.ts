import type { Words } from "../index.ts";
import { boyerMoore } from "./boyer-moore.ts";
import { bruteForce } from "./brute-force.ts";
import { common } from "./common.ts";
import { dfa } from "./dfa.ts";
import { kmp } from "./kmp.ts";
import { labels } from "./labels.ts";
import { count, number } from "./numbers.ts";
import { rabinKarp } from "./rabin-karp.ts";
import { shiftOr } from "./shift-or.ts";
import { shiftRules } from "./shift-rules.ts";
import { suffixTables } from "./suffix-tables.ts";
import { twoWay } from "./two-way.ts";
import { z } from "./z.ts";

export const en: Words = {
  language: "en",
  tag: "en",
  labels,
  lessons: {
    ...common,
    ...bruteForce,
    ...kmp,
    ...dfa,
    ...boyerMoore,
    ...shiftRules,
    ...suffixTables,
    ...rabinKarp,
    ...twoWay,
    ...z,
    ...shiftOr,
  },
  number,
  count,
  translateCode: (code) => code,
};
