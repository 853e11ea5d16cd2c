import type { Score } from "../../../wasm/full.js";
import type { Column } from "../../settings/settings.ts";

/** Each gives `undefined` where a number would mislead. */
export const VALUES: Record<
  Exclude<Column, "name">,
  (score: Score, n: number) => number | undefined
> = {
  reads: ({ counts }) => counts.reads,
  readsPerSymbol: ({ counts }, n) => (n > 0 ? counts.reads / n : undefined),
  // An automaton looks symbols up instead of comparing them, so its 0 would pass for the best score.
  comparisons: ({ counts, compares }) => (compares ? counts.comparisons : undefined),
  alignments: ({ counts }) => counts.alignments,
  backups: ({ backups }) => backups,
  preprocessing: ({ counts: { preprocessing } }) =>
    preprocessing.comparisons + preprocessing.writes,
  tableSize: ({ tableSize }) => tableSize,
  spurious: ({ counts }) => counts.spurious,
  matches: ({ counts }) => counts.matches,
};

/** How many of its matches are wrong. Only an algorithm that never verifies reports a spurious hit. */
export function wrongMatches({ compares, counts }: Score): number {
  return compares ? 0 : counts.spurious;
}

export const MEASURES = Object.keys(VALUES) as (keyof typeof VALUES)[];
