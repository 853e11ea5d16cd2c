import { html } from "lit";
import type { TableView } from "../../../wasm/bindings.js";
import type { Paper } from "../../../wasm/lab.js";
import { type Trouble, TroubleError } from "../../base/trouble.ts";
import { type LabEngine, labOf } from "../../engine/lab/engine.ts";
import type { MainEngine } from "../../engine/main-engine.ts";
import type { Moment, RemoteRun } from "../../engine/remote-run.ts";
import type { Position, Source, Wish } from "../../engine/source.ts";
import { catalogueEntry } from "../../settings/catalogue.ts";
import { pick, type Settings } from "../../settings/settings.ts";
import type { Drawable } from "../../ui/view.ts";
import "./practice.ts";
import type { Log } from "../../engine/lab/log.ts";
import { EXERCISE_KEYS, keyOf } from "./progress.ts";
import { isSettled, Sitting } from "./sitting.ts";

/** Steps a second: while an answer is shown, and on the way to the next question. */
const PACES = { explaining: 1.5, travelling: 5 };

/** What is to be done once, when a picture has been drawn. */
interface Duties {
  play?: boolean;
  report?: boolean;
  focus?: boolean;
}

export interface Work {
  paper: Paper;
  sitting: Sitting;
  /** The question at hand, as it was when the picture was fetched. */
  cursor: number;
  moment: Moment;
  /** The tables as the answer uses them, once the hint is taken. */
  hintTables: TableView[] | undefined;
  duties: Duties;
}

/** The Practice view: an exercise at one step, or the reason why this input makes none. */
export interface Practising extends Position, Drawable {
  view: "practice";
  work?: Work;
  refusal?: Trouble;
}

export const source = (main: MainEngine, watch: RemoteRun) => new PracticeSource(main, watch);

class PracticeSource implements Source<Practising> {
  readonly #lab: LabEngine;
  readonly #watch: RemoteRun;
  #generated: { key: string; input: Partial<Settings> } | undefined;
  #sitting: Sitting | undefined;
  #marked: { sitting: Sitting; log: Log; paper: Paper } | undefined;

  constructor(main: MainEngine, watch: RemoteRun) {
    [this.#lab, this.#watch] = [labOf(main), watch];
  }

  async show(wish: Wish): Promise<Practising> {
    const input = await this.#generate(wish.settings);
    const settings = { ...wish.settings, ...input, budget: undefined, feed: false };
    let shown: Omit<Practising, "view">;
    try {
      shown = await this.#work({ ...wish, settings });
    } catch (error) {
      // The bar stays, since a generated exercise is the way out.
      if (!(error instanceof TroubleError) || error.trouble.kind !== "exercise-too-large")
        throw error;
      shown = { step: 0, last: 0, pace: 1, refusal: error.trouble };
    }
    const practising: Practising = {
      ...shown,
      view: "practice",
      adopted: { ...input, ...shown.adopted },
      draw: (controls) =>
        html`<needlework-practice .view=${{ ...controls, ...practising }}></needlework-practice>`,
    };
    return practising;
  }

  /** The lab keeps nothing between calls. */
  release(): void {}

  async #generate({ algorithm, level, seed }: Settings): Promise<Partial<Settings>> {
    if (seed === undefined) return {};
    const key = `${algorithm} ${level} ${seed}`;
    if (this.#generated?.key !== key) {
      const { pattern, text, modulus } = await this.#lab.call("generate", algorithm, level, seed);
      const input = {
        pattern,
        text,
        modulus,
        radix: undefined,
        sample: undefined,
        packedText: undefined,
      };
      this.#generated = { key, input };
    }
    return this.#generated.input;
  }

  async #mark(settings: Settings): Promise<{ sitting: Sitting; paper: Paper }> {
    const request = pick(EXERCISE_KEYS, settings);
    const key = keyOf(settings, catalogueEntry(settings.algorithm).family === "rabin-karp");
    const sitting = this.#sitting?.key === key ? this.#sitting : new Sitting(key);
    this.#sitting = sitting;
    // An attempt may be made while the last is being marked.
    while (this.#marked?.sitting !== sitting || this.#marked.log !== sitting.log) {
      const { log } = sitting;
      this.#marked = { sitting, log, paper: await this.#lab.call("practise", request, log) };
    }
    return this.#marked;
  }

  async #work(wish: Wish): Promise<Omit<Practising, "view">> {
    const { settings } = wish;
    const { sitting, paper } = await this.#mark(settings);
    const { first, last, opening, input } = sitting.clip(settings.exercise, paper);
    const { cursor = 0, motion, unreported, movesFocus, log } = sitting;
    const at = (step: number) =>
      this.#watch.show({
        ...wish,
        landmarks: 0,
        settings: { ...settings, ...input, step: Math.min(step, last, Number.MAX_SAFE_INTEGER) },
      });

    const asked = settings.step === "end" ? Infinity : first + settings.step;
    const moment = await at(motion === "jump" ? Infinity : motion === "replay" ? opening : asked);
    const [question, mark] = [paper.questions[cursor], paper.marks[cursor]];
    const hints = question?.ask.kind === "shift" && mark?.hinted && !isSettled(mark);
    const hint = hints
      ? await this.#watch.show({ ...wish, settings: { ...settings, step: question.working[1] } })
      : undefined;
    const hintTables = hint?.frame.tables.some(({ marks }) => marks.length > 0)
      ? hint.frame.tables
      : undefined;
    const duties = {
      play: motion === "play" || motion === "replay",
      report: unreported,
      focus: movesFocus,
    };
    wish.signal.throwIfAborted();
    // What has been asked for meanwhile is left for the next picture.
    if (sitting.log === log && sitting.cursor === cursor)
      [sitting.motion, sitting.unreported, sitting.movesFocus] = [undefined, false, false];
    const step = moment.step - first;
    const explains = isSettled(mark) && ["move", "table"].includes(settings.exercise);
    return {
      step,
      last: Math.min(last, moment.last) - first,
      pace: explains ? PACES.explaining : PACES.travelling,
      adopted: motion ? { step } : {},
      work: { paper, sitting, cursor, moment, hintTables, duties },
    };
  }
}
