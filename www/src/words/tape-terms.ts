import type { TemplateResult } from "lit";
import type { TapeMoment } from "../engine/remote-run.ts";
import { Terms } from "./terms.ts";
import type { Words } from "./words.ts";

/** A run's own values, with those of its automaton. */
export class TapeTerms extends Terms {
  readonly moment: TapeMoment;

  constructor(moment: TapeMoment, base: 0 | 1, words: Words) {
    super(moment.run, moment.frame, base, words);
    this.moment = moment;
  }

  /** The symbols that lead to a state of the trie that this step names. */
  spelled(state: number): TemplateResult {
    const [, start = 0, end = 0] = this.#spelling(state);
    return this.piece(start, end);
  }

  /** The last of them. */
  symbolInto(state: number): TemplateResult {
    const [, , end = 0] = this.#spelling(state);
    return this.piece(end - 1, end);
  }

  /** Where the match that was reported last starts. */
  get latestMatch(): number {
    return this.run.result.matches[this.frame.counts.matches - 1] ?? 0;
  }

  /** The states that this step added to a live set, such as "2, 4". */
  get added(): string {
    const { state } = this.moment;
    const states = state.kind === "nfa" ? state.added : [];
    return states.length > 8 ? `${states.slice(0, 8).join(", ")}, …` : states.join(", ");
  }

  #spelling(number: number): number[] {
    const { state } = this.moment;
    return (state.kind === "trie" && state.spelled.find(([each]) => each === number)) || [];
  }
}
