import { html } from "lit";
import type { About, Names, SomeLessons } from "../../lessons.ts";
import type { Terms } from "../../terms.ts";
import { places } from "../numbers.ts";
import { dfa } from "../structures/dfa.ts";
import { longestBorder, pi, prefixFunction } from "../structures/prefix-function.ts";

export const names: Names<"knuth-morris-pratt"> = {
  "family:knuth-morris-pratt": "Knuth–Morris–Pratt",
  "algorithm:kmp": "Knuth–Morris–Pratt (prefix π)",
  "algorithm:kmp-strong": "Knuth–Morris–Pratt (strong next)",
  "algorithm:kmp-dfa": "Knuth–Morris–Pratt (DFA)",
  "algorithm:finite-automaton": "Finite automaton (by definition)",
};

export const about: About<"knuth-morris-pratt"> = {
  kmp: {
    summary: "Falls back by the prefix function; also called Morris–Pratt (CLRS)",
    idea: "After a mismatch, the text just read is known, since it equals a prefix of the pattern. So slide to that prefix’s longest border, and go on without backing up.",
    choose: "When the text is a stream, or the worst case matters more than the average.",
    usedBy:
      "Programming contests, for periods and borders. Aho–Corasick extends it to many patterns.",
  },
  "kmp-strong": {
    summary: "Never retries the symbol that failed (the 1977 paper; Charras and Lecroq)",
    idea: "KMP with a sharper table: it skips a border when the symbol after it is the very one that just failed.",
    choose:
      "When the delay on any one text symbol matters: it is O(log m) comparisons, against m with π.",
    usedBy: "It is the algorithm of Knuth, Morris and Pratt’s paper of 1977.",
  },
  "kmp-dfa": {
    summary: "One transition a symbol, built with a restart state (Sedgewick and Wayne)",
    idea: "Work out in advance where every symbol leads from every state. The search is then one look-up for each text symbol.",
    choose: "When each symbol must take the same time, and the alphabet is small.",
    usedBy: "Lexers and regular-expression engines run automata of this kind.",
  },
  "finite-automaton": {
    summary: "The same automaton, built slowly from its definition (CLRS)",
    idea: "The same automaton, with each transition found by trying every prefix against the definition. The search is identical; only the building is slow.",
    choose: "To understand what the table means, before learning how to build it quickly.",
    usedBy: "CLRS, as the step before KMP.",
  },
};

const next = (t: Terms, j: number, value: number) => t.entry("next", j, t.at(value));

export const lessons = {
  ...prefixFunction,
  ...dfa,

  "begin-kmp": {
    label: "search",
    intro: () =>
      "The search reads the text from left to right and never backs up. After a mismatch, π tells how much of the pattern is still matched.",
    invariant: (t) =>
      html`at each test, the ${t.code("j")} symbols before ${t.code("text[i]")} equal the first ${t.code("j")} of the pattern.`,
  },
  "move-on": ({ i }, t) =>
    html`Nothing is matched and ${t.text(i)} cannot start the pattern, so the pattern and the text pointer both move on 1 place.`,
  "fall-back": ({ i, j, border }, t) =>
    html`${longestBorder(t, j, border)} (${pi(t, j - 1, border)}), so the pattern slides ${places(j - border)}. The text pointer stays at ${t.at(i)}.`,
  resume: ({ border }, t) =>
    html`${longestBorder(t, t.m, border)} (${pi(t, t.m - 1, border)}), so the pattern slides ${places(t.m - border)}${border ? ` with ${t.count(border, "symbol")} already matched` : ""}.`,

  "begin-next": {
    label: "build next",
    intro: () =>
      html`First the table <strong>next</strong>: where to resume when a symbol of the pattern fails. It skips any border (a prefix that is also a suffix) after which the same symbol would fail again.`,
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

  "begin-strong": {
    label: "search",
    intro: () =>
      "The search reads the text from left to right and never backs up. After a mismatch, next tells which symbol of the pattern to try instead.",
    invariant: (t) =>
      html`at each test, the symbols before ${t.code("pattern[j]")} equal those just before ${t.code("text[i]")}.`,
  },
  "skip-symbol": ({ i, j }, t) =>
    html`${next(t, j, -1)}: ${j ? html`every border of ${t.piece(0, j)} would put the same symbol under ${t.text(i)} again` : html`${t.text(i)} cannot start the pattern`}. So the pattern slides ${places(j + 1)}, past it.`,
  "strong-fall-back": ({ i, j, border }, t) =>
    html`${next(t, j, border)}: the longest border of ${t.piece(0, j)} followed by a symbol other than the one that failed is ${border ? t.piece(0, border) : "the empty one"}. The pattern slides ${places(j - border)}; the text pointer stays at ${t.at(i)}.`,
  "strong-resume": ({ border }, t) =>
    html`${longestBorder(t, t.m, border)} (${next(t, t.m, border)}), so the pattern slides ${places(t.m - border)}.`,

  "graph:kmp": { title: () => "Automaton", legend: {} },

  "hint:next": ({ column: j }, t) =>
    html`List the borders of the ${t.count(j, "symbol")} before this place, from the longest down to the empty one.${j < t.m ? html` Pass over any that is followed by ${t.piece(j, j + 1)}, which would fail again.` : ""} The entry is the index just after the first that is left, or ${t.at(-1)} if none is.`,
} satisfies SomeLessons;

declare module "../../completeness.ts" {
  interface WordFiles {
    "en/families/knuth-morris-pratt": typeof import("./knuth-morris-pratt.ts");
  }
}
