import { html } from "lit";
import init from "../../../wasm/homework.js";
import moduleUrl from "../../../wasm/homework_bg.wasm?url";
import { toNfc } from "../../base/normalize.ts";
import { downloaded } from "../../base/trouble.ts";
import { compiledOnce } from "../../engine/compiled.ts";
import type { Engines } from "../../engine/engines.ts";
import { labOf } from "../../engine/full/engines.ts";
import type { Position, ShowRequest, Source } from "../../engine/source.ts";
import { listingOf } from "../../panels/code/listings.ts";
import type { Drawable } from "../../ui/view.ts";
import "./code-view.ts";
import stub from "./python/stub.py?raw";
import type { StudentMoment } from "./student-run.ts";
import { LONGEST, Workshop } from "./workshop.ts";

/** Many lines touch no symbol, so it goes faster than Watch. */
const STEPS_PER_SECOND = 3;

/** The Code view at one step of the student's run. It has no `workshop` where there is no Python. */
export interface CodeState extends Position, Drawable {
  view: "code";
  workshop?: Workshop;
  moment?: StudentMoment | undefined;
  /** Whether only the start of the text is searched. */
  isShortened?: boolean;
}

const compiled = compiledOnce(async () => (await fetch(moduleUrl)).arrayBuffer());
let ready: Promise<unknown> | undefined;

export const source = (engines: Engines) => new CodeSource(engines);

class CodeSource implements Source<CodeState> {
  readonly #workshop: Workshop;
  /** What the settings had last, to tell a new link from the student's own typing. */
  #seen: { code: string | undefined; fresh: string } | undefined;
  #text = { typed: "", searched: "", isShortened: false };
  #moment: StudentMoment | undefined;

  constructor(engines: Engines) {
    this.#workshop = new Workshop(labOf(engines));
  }

  async show({ settings }: ShowRequest): Promise<CodeState> {
    if (!ready) ready = init({ module_or_path: await downloaded(compiled()) });
    await ready;
    const [workshop, { code, algorithm }] = [this.#workshop, settings];
    const fresh = listingOf("python", algorithm)?.source ?? stub;
    const isNew =
      !this.#seen || code !== this.#seen.code || (code === undefined && fresh !== this.#seen.fresh);
    const opens = isNew && (!this.#seen || code !== workshop.code);
    this.#seen = { code, fresh };
    if (opens) workshop.open(code, fresh);
    const { searched, isShortened } = this.#read(settings.text);
    workshop.follow({ pattern: toNfc(settings.pattern), text: searched });

    const run = workshop.attempt?.run;
    const last = run?.last ?? 0;
    const step = settings.step === "end" ? last : Math.min(settings.step, last);
    if (this.#moment?.run !== run || this.#moment?.frame.step !== step)
      this.#moment = run?.at(step);
    const state = {
      view: "code" as const,
      step,
      last,
      pace: STEPS_PER_SECOND,
      workshop,
      moment: this.#moment,
      isShortened,
    };
    return {
      ...state,
      // So that Share and Embed have a draft that was brought back.
      adopted: opens && workshop.code !== (code ?? fresh) ? { code: workshop.code } : {},
      draw: (controls) =>
        html`<needlework-code-view .view=${{ ...controls, ...state }}></needlework-code-view>`,
    };
  }

  release(): void {
    this.#workshop.stop();
  }

  #read(typed: string) {
    if (typed !== this.#text.typed) {
      // No character takes more than a few code units.
      const start = [...toNfc(typed.slice(0, 4 * LONGEST.text))];
      const searched = start.slice(0, LONGEST.text).join("");
      this.#text = { typed, searched, isShortened: start.length > LONGEST.text };
    }
    return this.#text;
  }
}
