import type { RunRequest, RunSummary, Scene, Shown, TextRequest } from "../../wasm/bindings.js";
import { Symbols } from "../base/symbols.ts";
import { pick, SEARCH_KEYS, type Settings, same, TEXT_KEYS } from "../settings/settings.ts";
import type { Connection } from "./connection.ts";
import type { Engine } from "./engine.ts";
import { newId, type Position, type ShowRequest, type Source } from "./source.ts";

const STEPS_PER_SECOND = 2;
/** An automaton that is being fed must keep up with the typing. */
const FED_STEPS_PER_SECOND = 7;

const LOOK_KEYS = ["automaton", "zeroEdges", "base"] as const;

/** The settings that change a step's picture, and not the run. */
export type Look = Pick<Settings, (typeof LOOK_KEYS)[number]>;

/** What a module offers for keeping a text and replaying a run over it. */
type Sessions<R, S> = {
  load(id: number, request: TextRequest): Shown;
  run(id: number, request: RunRequest): R;
  scene(id: number, step: number, look: Look): S;
  landmark(id: number, from: number, forward: boolean): number;
  release(id: number): void;
};

/** A whole run, with the strings as they are shown. */
export type Run<R = RunSummary> = Omit<R, "pattern"> & { text: Symbols; pattern: Symbols };

/** One step of a run. */
export type Moment<R = RunSummary, S = Scene> = S & Position & { view: "watch"; run: Run<R> };

/** A player's session in an engine. */
export class RemoteRun<R extends RunSummary = RunSummary, S extends Scene = Scene>
  implements Source<Moment<R, S>>
{
  readonly #engine: Engine<Sessions<R, S>>;
  readonly #id = newId();
  #loaded: { connection: unknown; settings: Settings; text: Symbols } | undefined;
  #ran: { settings: Settings; run: R & Run<R> } | undefined;

  constructor(engine: Engine<Sessions<R, S>>) {
    this.#engine = engine;
  }

  show({ settings, landmarks, signal, progress }: ShowRequest): Promise<Moment<R, S>> {
    return this.#engine.turn(async (connection) => {
      connection.onProgress = progress;
      const run = await this.#run(connection, settings, signal);
      const { restingStep, result } = run;
      const last = restingStep ?? result.steps;
      let step = settings.step === "end" ? last : settings.step;
      for (let left = Math.abs(landmarks); left > 0; left--) {
        step = await connection.call("landmark", this.#id, step, landmarks > 0);
      }
      step = Math.min(step, last);
      const scene: S = await connection.call("scene", this.#id, step, pick(LOOK_KEYS, settings));
      const pace = restingStep === undefined ? STEPS_PER_SECOND : FED_STEPS_PER_SECOND;
      return {
        ...scene,
        view: "watch",
        run,
        step,
        last,
        pace,
        cutAt: result.complete ? undefined : result.steps,
      };
    }, signal);
  }

  /** The text alone, as it is shown. */
  symbols(settings: Settings): Promise<Symbols> {
    return this.#engine.turn((connection) => this.#load(connection, settings));
  }

  release(): void {
    const release = (connection: Connection<Sessions<R, S>>) => {
      this.#loaded = this.#ran = undefined;
      return connection.call("release", this.#id);
    };
    // An engine that has failed holds nothing to free.
    this.#engine.turn(release).catch(() => undefined);
  }

  async #run(
    connection: Connection<Sessions<R, S>>,
    settings: Settings,
    signal: AbortSignal,
  ): Promise<R & Run<R>> {
    const text = await this.#load(connection, settings);
    signal.throwIfAborted();
    const keys = ["algorithm", "feed", ...SEARCH_KEYS] as const;
    if (this.#ran && same(keys, this.#ran.settings, settings)) return this.#ran.run;
    this.#ran = undefined;
    const summary: R = await connection.call("run", this.#id, pick(keys, settings));
    this.#ran = { settings, run: { ...summary, text, pattern: new Symbols(summary.pattern) } };
    return this.#ran.run;
  }

  async #load(connection: Connection<Sessions<R, S>>, settings: Settings): Promise<Symbols> {
    const loaded = this.#loaded;
    if (loaded?.connection === connection && same(TEXT_KEYS, loaded.settings, settings)) {
      return loaded.text;
    }
    this.#loaded = this.#ran = undefined;
    const shown = await connection.call("load", this.#id, pick(TEXT_KEYS, settings));
    this.#loaded = { connection, settings, text: new Symbols(shown) };
    return this.#loaded.text;
  }
}
