import { html } from "lit";
import type { SomeLessons } from "../../lessons.ts";
import type { Terms } from "../../terms.ts";
import { longestBorder } from "./prefix-function.ts";

export const next = (t: Terms, j: number, value: number) => t.entry("next", j, t.at(value));

export const strongNext = {
  "begin-next": {
    label: "build next",
    intro: (t) =>
      html`The table <strong>${t.name("next")}</strong> says where to resume when a symbol of the pattern fails. It skips any border (a prefix that is also a suffix) after which the same symbol would fail again.`,
    invariant: (t) =>
      html`the symbols before ${t.code("pattern[k]")} are the longest border before ${t.code("pattern[j]")} that may still grow.`,
    table: {
      title: "Strong table next",
      meaning: (t) =>
        html`When ${t.code("pattern[j]")} fails, try position ${t.code("next[j]")}; ${t.at(-1)} moves on in the text.`,
    },
  },
  "first-next": (_, t) =>
    html`If the first symbol fails, there is nothing else to try against that text symbol: ${next(t, 0, -1)} means “move on in the text”.`,
  "inherit-next": ({ j, k, inherited }, t) =>
    html`Where ${t.pattern(j)} fails, ${t.pattern(k)} would fail too. So skip it and copy its entry: ${next(t, j, inherited)}.`,
  "keep-border": ({ j, k }, t) =>
    html`Where ${t.pattern(j)} fails, ${t.pattern(k)} may still match, since it is another symbol. So ${next(t, j, k)}.`,
  "try-next": ({ j, k, border }, t) =>
    html`The border ${t.piece(0, k)} cannot grow by ${t.pattern(j)}. The next one worth trying is ${border ? t.piece(0, border) : "the empty one"} (${next(t, k, border)}).`,
  "none-extends": ({ j, k }, t) =>
    html`${next(t, k, -1)}: no shorter border is worth trying. So ${t.piece(0, j + 1)} has only the empty border, and the copy moves past it.`,
  "last-next": ({ border }, t) =>
    html`The last entry is for after a match. ${longestBorder(t, t.m, border)}, so comparing goes on at position ${t.at(border)}: ${next(t, t.m, border)}.`,

  "hint:next": ({ column: j }, t) =>
    html`List the borders of the ${t.count(j, "symbol")} before this place, from the longest down to the empty one.${j < t.m ? html` Pass over any that is followed by ${t.piece(j, j + 1)}, which would fail again.` : ""} The entry is the index just after the first that is left, or ${t.at(-1)} if none is.`,
} satisfies SomeLessons;
