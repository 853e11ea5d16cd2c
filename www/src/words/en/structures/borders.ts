import { html } from "lit";
import type { SomeLessons } from "../../lessons.ts";
import { prefixFunction } from "./prefix-function.ts";

export const borders = {
  ...prefixFunction,
  "begin-pi": {
    ...prefixFunction["begin-prefix"],
    intro: (t) =>
      html`It needs the pattern’s <strong>borders</strong>: prefixes that are also suffixes. The table ${t.name("π")} has the longest for each prefix, and is built as for KMP.`,
  },
} satisfies SomeLessons;
