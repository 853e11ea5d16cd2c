import { html } from "lit";
import type { SomeLessons } from "../../lessons.ts";
import type { Terms } from "../../terms.ts";

export const pi = (t: Terms, j: number, value: number) => t.entry("π", j, value);

/** Why the first `length` symbols of the pattern have this longest `border`. */
export const longestBorder = (t: Terms, length: number, border: number) =>
  border === 0
    ? html`No proper prefix of ${t.piece(0, length)} is also its suffix`
    : html`The longest proper prefix of ${t.piece(0, length)} that is also its suffix is ${t.piece(0, border)}`;

export const prefixFunction = {
  "begin-prefix": {
    label: "build π",
    intro: (t) =>
      html`First KMP studies the pattern alone. For each prefix it finds the longest <strong>border</strong>: a shorter prefix that is also a suffix. Their lengths make the table ${t.name("π")}.`,
    invariant: (t) =>
      html`the first ${t.code("k")} symbols are the longest border before ${t.code("pattern[j]")} that may still grow.`,
    table: {
      title: "Prefix function π",
      meaning: (t) =>
        html`${t.code("π[j]")} is the length of the longest border of ${t.code("pattern[0..j]", "pattern[1..j]")}.`,
    },
  },
  "first-entry": (_, t) =>
    html`A single symbol has no shorter prefix but the empty one, so ${pi(t, 0, 0)}. A copy of the pattern slides under it to look for borders.`,
  "no-border": ({ j }, t) =>
    html`No shorter border is left to try: no proper prefix of ${t.piece(0, j + 1)} is also its suffix, so ${pi(t, j, 0)}.`,
  "shorter-border": ({ j, k, border }, t) =>
    html`The border ${t.piece(0, k)} cannot grow by ${t.pattern(j)}. The next to try is its own longest border, ${border ? t.piece(0, border) : "the empty one"} (${pi(t, k - 1, border)}).`,
  "border-entry": ({ j, border }, t) =>
    html`The border grows by one. ${longestBorder(t, j + 1, border)}, so ${pi(t, j, border)}.`,

  "hint:prefix": ({ column: j }, t) =>
    html`Take ${t.piece(0, j + 1)}. Try its shorter prefixes, from the longest down, until one is also how it ends. The entry is that prefix’s length.`,
} satisfies SomeLessons;
