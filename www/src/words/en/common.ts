// What is said of every algorithm.

import { html } from "lit";
import type { SomeLessons } from "../lessons.ts";

const ENDINGS = {
  "first-match": "Only the first match was wanted, so the search ends.",
  "text-read": "The whole text has been read.",
  "no-room": "No window that fits is left to try.",
};

export const common = {
  equal: ({ i, j }, t) =>
    t.searching
      ? html`${t.text(i)} equals ${t.pattern(j)}. That makes ${t.agreed} of ${t.m} in this alignment.`
      : html`${t.pattern(i)} equals ${t.pattern(j)}, below it.`,
  differ: ({ i, j }, t) =>
    t.searching
      ? html`${t.text(i)} differs from ${t.pattern(j)}, so there is no match ${t.where(i - j)}.`
      : html`${t.pattern(i)} differs from ${t.pattern(j)}, below it.`,
  found: ({ start }, t) =>
    html`The whole pattern agrees with the text above it: <strong>a match ${t.where(start)}</strong>.`,
  end({ ending }, t) {
    const { matches, comparisons, reads } = t.frame.counts;
    const tooShort = ending === "no-room" && t.m > t.n;
    const why = tooShort ? "The pattern is longer than the text." : ENDINGS[ending];
    const found = matches ? t.count(matches, "match", "matches") : "No match";
    return html`${why} <strong>${found}</strong>, with ${t.count(comparisons, "comparison")} and ${t.count(reads, "read")} in a text of ${t.count(t.n, "symbol")}.`;
  },
  "role:box": "box",
  "role:prefix": "prefix",
  "role:suffix": "suffix",
} satisfies SomeLessons;
