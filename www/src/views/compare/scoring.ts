// Which algorithms the scoreboard has run, and which is to run next.

import type { AlgorithmId, Field, Score } from "../../../wasm/full.js";
import { type Trouble, TroubleError } from "../../base/trouble.ts";
import { FOR_ONE_PATTERN } from "../../settings/catalogue.ts";

/** An algorithm's whole run, or why there is none. */
export type Entry = { id: AlgorithmId } & (
  | { score: Score; trouble?: never }
  | { score?: never; trouble: Trouble }
);

/** Runs one algorithm, within its `budget` or else the user's. */
type Scorer = (id: AlgorithmId, budget?: number) => Promise<Score>;

/** What the rest may take between two drawings. */
const SLICE_MS = 150;

/** The scores of one input. */
export class Scoring {
  readonly #entries = new Map<AlgorithmId, Entry>();
  /** Those that a short first try did not finish. They come last, so that they hold up no other. */
  readonly #slow = new Set<AlgorithmId>();
  /** Ample for any run that is linear. */
  readonly #shortBudget: number;
  readonly #budget: number;

  constructor({ n, m }: Field, budget = Infinity) {
    [this.#shortBudget, this.#budget] = [8 * n + 20 * m + 100_000, budget];
  }

  /** In the catalogue's order. */
  entries(ids: AlgorithmId[]): Entry[] {
    return FOR_ONE_PATTERN.flatMap(({ id }) => (ids.includes(id) && this.#entries.get(id)) || []);
  }

  lacking(ids: AlgorithmId[]): AlgorithmId[] {
    const lacking = ids.filter((id) => !this.#entries.has(id));
    return lacking.sort(
      (one, other) => Number(this.#slow.has(one)) - Number(this.#slow.has(other)),
    );
  }

  async run(id: AlgorithmId, score: Scorer, budget?: number): Promise<void> {
    try {
      const result = await score(id, budget);
      if (result.complete || budget === undefined) this.#entries.set(id, { id, score: result });
      else this.#slow.add(id);
    } catch (error) {
      if (!(error instanceof TroubleError) || ["crash", "stopped"].includes(error.trouble.kind))
        throw error;
      this.#entries.set(id, { id, trouble: error.trouble });
    }
  }

  /** Runs some more of `ids`. A slow one starts only a slice of its own, once all others are on show. */
  async runSome(ids: AlgorithmId[], score: Scorer): Promise<void> {
    const deadline = performance.now() + SLICE_MS;
    for (const [nth, id] of this.lacking(ids).entries()) {
      const isSlow = this.#slow.has(id);
      if (nth > 0 && (isSlow || performance.now() > deadline)) return;
      await this.run(
        id,
        score,
        isSlow || this.#budget <= this.#shortBudget ? undefined : this.#shortBudget,
      );
    }
  }
}
