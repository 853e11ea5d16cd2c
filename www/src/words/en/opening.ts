// The words of `kmp`, on which the page opens, apart from the rest of its family's.

import { html } from "lit";
import type { SomeLessons } from "../lessons.ts";
import { places } from "./numbers.ts";
import { longestBorder, pi, prefixFunction } from "./structures/prefix-function.ts";

export const lessons = {
  ...prefixFunction,

  "begin-kmp": {
    label: "search",
    intro: (t) =>
      `The search reads the text from left to right and never backs up. After a mismatch, ${t.name("π")} tells how much of the pattern is still matched.`,
    invariant: (t) =>
      html`at each test, the ${t.code("j")} symbols before ${t.code("text[i]")} equal the first ${t.code("j")} of the pattern.`,
  },
  "move-on": ({ i }, t) =>
    html`Nothing is matched and ${t.text(i)} cannot start the pattern, so the pattern and the text pointer both move on 1 place.`,
  "fall-back": ({ i, j, border }, t) =>
    html`${longestBorder(t, j, border)} (${pi(t, j - 1, border)}), so the pattern slides ${places(j - border)}. The text pointer stays at ${t.at(i)}.`,
  resume: ({ border }, t) =>
    html`${longestBorder(t, t.m, border)} (${pi(t, t.m - 1, border)}), so the pattern slides ${places(t.m - border)}${border ? ` with ${t.count(border, "symbol")} already matched` : ""}.`,

  "graph:kmp": { title: () => "Automaton", legend: {} },
} satisfies SomeLessons;
