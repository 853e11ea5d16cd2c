// What the page suggests when an input may not mean what it says.

import { count } from "../numbers.ts";

/** A way to find what a search has missed. */
export type Leniency = "ignoreCase" | "ignoreAccents" | "trim";

const list = (items: string[]) => new Intl.ListFormat("en").format(items);

export const advice = {
  wouldFind(ways: Leniency[], matches: number): string {
    const means = {
      ignoreCase: "ignoring case",
      ignoreAccents: "ignoring accents and curly quotes",
      trim: "dropping the space or line end at the pattern’s edge",
    };
    return `Nothing matches, but ${list(ways.map((way) => means[way]))} finds ${count(matches, "match", "matches")}.`;
  },
  apply(ways: Leniency[]): string {
    const acts = {
      ignoreCase: "ignore case",
      ignoreAccents: "ignore accents",
      trim: "trim the pattern",
    };
    return list(ways.map((way) => acts[way])).replace(/^./, (first) => first.toUpperCase());
  },
  looksLike: {
    textbook:
      "This looks like a textbook’s notation. As it is read now, + repeats, and ε, λ, ∅, ∪ and spaces are symbols to find.",
    grep: "This looks like grep’s notation, in which + repeats. As it is read now, + is union.",
  },
  unreadSigns: (changes: [string, string][]) =>
    `This is not read as a textbook means it. Here one writes ${list(changes.map(([sign, meant]) => `“${meant}” for “${sign}”`))}.`,
  rewrite: "Rewrite it",
  use: { textbook: "Use textbook notation", grep: "Use grep notation" },
  pastedSequences: "This looks like a file of sequences. Its headers and line breaks hide matches.",
  takeSequences: "Keep the sequences only",
  pasted: "pasted text",
  reverseComplement: "Reverse complement",
  times: (matches: number) => count(matches, "match", "matches"),
  ownComplement: "The pattern is its own reverse complement",
  searchFor: "Search for the reverse complement",
};

export type AdviceWords = typeof advice;

declare module "../../completeness.ts" {
  interface WordFiles {
    "en/parts/advice": typeof import("./advice.ts");
  }
}
