import { html } from "lit";
import type { Chapter, PhaseWords } from "../lessons.ts";
import { places } from "./numbers.ts";

const search = (intro: string): PhaseWords => ({
  label: "search",
  intro: () => intro,
  invariant: (t) =>
    html`no shift has skipped a match, and the symbols after ${t.code("pattern[j]")} agree with the text.`,
});

export const boyerMoore = {
  "family:boyer-moore": "Boyer–Moore",
  "algorithm:bad-character": {
    name: "Boyer–Moore (bad character)",
    summary: "Shifts by the text symbol that failed (Sedgewick and Wayne)",
  },
  "algorithm:next-character": {
    name: "Boyer–Moore (next character)",
    summary: "Shifts by the symbol past the window, as Sunday does (Feofiloff’s first)",
  },
  "algorithm:good-suffix": {
    name: "Boyer–Moore (good suffix)",
    summary: "Shifts by the suffix that matched (Feofiloff’s second)",
  },
  "algorithm:next-character-good-suffix": {
    name: "Boyer–Moore (next + good suffix)",
    summary: "The larger of those two shifts (Feofiloff’s third)",
  },
  "algorithm:boyer-moore": {
    name: "Boyer–Moore (1977)",
    summary: "Bad character and the strong good suffix together (Gusfield)",
  },
  "algorithm:boyer-moore-galil": {
    name: "Boyer–Moore–Galil",
    summary: "Remembers the overlap after a match, and so is linear (Galil, 1979)",
  },
  "algorithm:horspool": {
    name: "Horspool",
    summary: "Shifts by the symbol over the pattern’s end (Charras and Lecroq)",
  },
  "algorithm:raita": {
    name: "Raita",
    summary: "Horspool, testing the last, first and middle symbols first (Charras and Lecroq)",
  },
  "role:distance": "distance",

  "begin-last": {
    label: "build last",
    intro: () =>
      html`First the table <strong>last</strong>: where each symbol last occurs in the pattern. It will tell how far the pattern can slide when it meets that symbol in the text.`,
    invariant: (t) =>
      html`${t.code("last[c]")} is the last place of ${t.code("c")} among the symbols seen so far.`,
    table: {
      title: "Last occurrence",
      meaning: (t) => html`The last index of ${t.code("c")} in the pattern; ${t.at(-1)} if absent.`,
    },
  },
  "all-absent": (_, t) =>
    `Every symbol starts at ${t.at(-1)}, the place just before the pattern. One that is not in the pattern will stay there.`,
  "last-entry": ({ j, earlier }, t) =>
    html`${t.pattern(j)} is ${earlier < 0 ? "the first of its kind" : `later than the one at ${t.at(earlier)}`}, so ${t.lookup("last", t.run.pattern.at(j), t.at(j))}.`,

  "begin-bad-character": search(
    "The search compares from right to left. A text symbol that does not match is the bad character, and decides how far the pattern slides.",
  ),
  "begin-next-character": search(
    "The search compares from right to left. Match or not, the text symbol just past the window then decides how far the pattern slides.",
  ),
  "begin-good-suffix": search(
    "The search compares from right to left. The part that matched is the good suffix, and the pattern slides to the nearest place that agrees with it.",
  ),
  "begin-both": search(
    "The search compares from right to left. Then the next character and the good suffix each offer a shift, and the larger is taken.",
  ),
  "begin-boyer-moore": search(
    "The search compares from right to left. After a mismatch, the bad character and the good suffix each offer a shift, and the larger is taken.",
  ),
  "begin-galil": search(
    "The search is Boyer–Moore’s, with one more rule: after a match, the overlap with the next window is known to match and is not compared again.",
  ),

  "begin-distances": {
    label: "build shift",
    intro: () =>
      html`First the table <strong>shift</strong>: how far each symbol’s last copy lies from the pattern’s end. The end itself is left out, or its symbol would give a shift of 0.`,
    invariant: (t) =>
      html`${t.code("shift[c]")} is the distance to the end from the last ${t.code("c")} seen so far.`,
    table: {
      title: "Horspool’s shifts",
      meaning: (t) =>
        html`How far to slide when ${t.code("c")} is the text symbol over the pattern’s end.`,
    },
  },
  "whole-length": (_, t) =>
    `Every symbol starts at ${t.m}, the pattern’s length: one that is not in the pattern can be passed altogether.`,
  "distance-entry": ({ j, distance }, t) =>
    html`${t.pattern(j)} is ${places(distance)} before the pattern’s last symbol, so ${t.lookup("shift", t.run.pattern.at(j), distance)}.`,
  "begin-horspool": {
    label: "search",
    intro: () =>
      "The search compares the pattern’s last symbol first, and then the rest from the left. Match or not, the text symbol over the end decides the shift.",
    invariant: (t) => html`every match that starts before ${t.code("s")} has been reported.`,
  },
  "begin-raita": {
    label: "search",
    intro: () =>
      "The search compares the last symbol, the first and the middle one, and then all between the ends. It shifts as Horspool does.",
    invariant: (t) => html`every match that starts before ${t.code("s")} has been reported.`,
  },
} satisfies Chapter;
