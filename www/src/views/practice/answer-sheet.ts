import type { Mark, Paper } from "../../../wasm/full.js";
import type { Log } from "../../engine/full/log.ts";
import type { Settings } from "../../settings/settings.ts";
import { Drafts } from "./drafts.ts";
import { load, restored, save } from "./progress.ts";

export function isSettled(mark: Mark | undefined): boolean {
  return mark?.standing === "right" || mark?.standing === "shown";
}

/** The steps of a run that the student may look at, and the input that it is a run of. */
interface Clip {
  first: number;
  last: number;
  /** Where it opens. */
  opening: number;
  input?: { pattern: string; text: string };
}

/** How the picture gets to the next clip: to its end at once, or by playing. */
export type Motion = "jump" | "play" | "replay";

/** One student's work on one exercise. */
export class AnswerSheet {
  readonly key: string;
  readonly drafts: Drafts;
  readonly #restoredBefore = restored.count;
  log: Log;
  /** Whether Check was pressed with nothing to mark. */
  wantsNumber = false;
  /** The question at hand; after the last, their number. Unset, it is the first mistake, or else
   * the first that is open. */
  cursor: number | undefined;
  /** What the next picture is to do: move, report the score, move the focus. It then resets them. */
  motion: Motion | undefined = "jump";
  unreported = false;
  movesFocus = false;

  constructor(key: string) {
    this.key = key;
    this.log = load(key);
    this.drafts = Drafts.of(key);
  }

  /** Whether it is of the exercise with this `key`, and no course page has since given a newer log. */
  isOf(key: string): boolean {
    return this.key === key && this.#restoredBefore === restored.count;
  }

  /** The last attempt that changed what there is to show. */
  get latest(): Log[number][1] | undefined {
    return this.log.findLast(([, attempt]) => attempt !== "hint")?.[1];
  }

  record(...entries: Log): void {
    this.log = [...this.log, ...entries];
    this.unreported ||= entries.some(([, attempt]) => attempt !== "hint");
    save(this.key, this.log);
  }

  startOver(): void {
    this.drafts.clear();
    [this.log, this.cursor, this.motion] = [[], undefined, "jump"];
    save(this.key, this.log);
  }

  /** The steps that may be shown now: none that gives away an answer that is still wanted. */
  clip(task: Settings["exercise"], { questions, marks }: Paper): Clip {
    const open = marks.findIndex((mark) => !isSettled(mark));
    const inTurn = task === "move" || task === "count";
    const wrong = marks.findIndex(({ standing }) => standing === "wrong");
    this.cursor ??= wrong >= 0 ? wrong : open >= 0 ? open : inTurn ? marks.length : 0;
    const question = questions[this.cursor];
    const settled = isSettled(marks[this.cursor]);
    const whole = { first: 0, last: Infinity, opening: 0 };
    if (!question) return { ...whole, opening: questions[0]?.step ?? 0 };
    const { ask, step, working } = question;
    if (ask.kind === "input") {
      const { latest } = this;
      const input = latest === "reveal" ? { pattern: ask.pattern, text: ask.text } : latest;
      return typeof input === "object" ? { ...whole, input } : whole;
    }
    if (ask.kind === "cell") {
      const [first, last] = settled ? working : [step, step];
      return { first, last, opening: first };
    }
    const mayPlay = task === "count" ? open < 0 : settled;
    return { first: 0, last: mayPlay ? working[1] : step, opening: step };
  }
}
