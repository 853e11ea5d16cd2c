import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { live } from "lit/directives/live.js";
import { listingOf } from "../../panels/code/listings.ts";
import { FOR_ONE_PATTERN } from "../../settings/catalogue.ts";
import { lateStyles } from "../../ui/late-styles.ts";
import { beforePaint } from "../../ui/measure.ts";
import { prefersStillness } from "../../ui/motion.ts";
import { define, Part } from "../../ui/part.ts";
import { reveal } from "../../ui/scrolling.ts";
import styles from "./code.css?inline";
import { costTable } from "./panels/cost.ts";
import "./panels/editor.ts";
import type { Editing } from "./panels/editor.ts";
import { stage } from "./panels/stage.ts";
import { verdict } from "./panels/verdict.ts";
import stub from "./python/stub.py?raw";
import type { CodeView } from "./view.ts";

const adoptStyles = lateStyles(styles);

/** The Code view: the editor, and beside it the verdict and the run. */
class CodeViewPart extends Part<Omit<CodeView, "say" | "playWhenRecorded">> {
  #playsWhenRecorded = false;

  override connectedCallback(): void {
    super.connectedCallback();
    adoptStyles(this);
    this.view.workshop.onChange = () => this.view.edit({});
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.view.workshop.onChange = undefined;
  }

  protected override render(): TemplateResult {
    const playWhenRecorded = () => {
      this.#playsWhenRecorded = true;
      this.view.edit({});
      this.#showResults();
    };
    const view = { ...this.view, say: this.view.words.part("code"), playWhenRecorded };
    const { say, workshop, moment, words } = view;
    const { attempt } = workshop;
    const output = moment?.run.trace.output;
    const printed = view.step === view.last ? Infinity : moment?.printed;
    // Python is on its way while the student writes. A failure shows when Run asks for it again.
    const fetchEarly = () => workshop.python.ready().catch(() => undefined);
    return html`<div class="bench">
      <div class="column">
        <section class="card writing">
          <header>
            <h2>${say.title}</h2>${this.#starters(view)}
            <button class="primary" title=${say.runKeys} @click=${() => this.#run()}>${say.run}</button>
          </header>
          <needlework-editor .view=${this.#editing(view)} @focusin=${fetchEarly}></needlework-editor>
          <p class="aside keys">${say.keys}</p>
        </section>
        ${
          output
            ? html`<section class="card output"><header><h2>${say.output}</h2></header>
                <pre class="follows" tabindex="0" role="group" aria-label=${say.output}>${output.slice(0, printed)}<i data-changed></i><span>${output.slice(printed)}</span></pre>
              </section>`
            : nothing
        }
      </div>
      <div class="column results">${verdict(view)}${stage(view)}</div>
    </div>
    ${guard([attempt?.ownCost, attempt?.badCosts, words], () => costTable(view))}`;
  }

  protected override updated(): void {
    const { moment, workshop, playback, settings } = this.view;
    this.#follow();
    if (!this.#playsWhenRecorded || !moment || moment.run !== workshop.attempt?.run) return;
    // The picture may still be of the input before.
    if (playback.last === 0) return;
    this.#playsWhenRecorded = false;
    if (settings.step !== "end" && !prefersStillness()) playback.play();
  }

  /** Keeps in sight what the step changed. */
  readonly #follow = beforePaint(() => {
    for (const box of this.querySelectorAll(".follows"))
      reveal(box, box.querySelectorAll("[data-cue], [data-changed]"));
  });

  #editing({ workshop, moment, say, words }: CodeView): Editing {
    const { attempt, isStale } = workshop;
    const outcome = isStale ? undefined : attempt?.judgement?.failure?.outcome;
    const line = outcome?.kind === "error" ? outcome.line : undefined;
    return {
      code: workshop.code,
      label: words.labels.site.code,
      keys: say.keys,
      current: (!isStale && moment?.line) || undefined,
      faulty: line
        ? [line, line]
        : outcome && "from" in outcome
          ? [outcome.from, outcome.to]
          : undefined,
      type: (code) => this.#type(code),
      run: () => this.#run(),
    };
  }

  #starters({ say, words, workshop, notices }: CodeView): TemplateResult {
    const listings = FOR_ONE_PATTERN.flatMap(({ id }) => {
      const listing = listingOf("python", id);
      return listing ? [[words.names[`algorithm:${id}`], listing.source]] : [];
    });
    const starters = [
      ...(workshop.earlier ? [[say.earlier, workshop.earlier]] : []),
      ...(workshop.from ? [[say.linked, workshop.from]] : []),
      [say.stub, stub],
      ...listings,
    ];
    const choose = ({ target }: Event) => {
      const [before, [, code] = []] = [
        workshop.code,
        starters[(target as HTMLSelectElement).selectedIndex - 1],
      ];
      if (code === undefined) return;
      // Only the student's own work is worth keeping, and an offer to bring it back.
      const isOwn = !starters.some(([, starter]) => starter === before);
      if (isOwn && before.trim()) workshop.setAside();
      this.#type(code);
      if (isOwn)
        notices.set("code", {
          text: (say) => say.replaced,
          action: { label: (say) => say.undo, run: () => this.#type(before) },
        });
    };
    const chosen = starters.findIndex(([, code]) => code === workshop.code);
    return html`<select aria-label=${say.startFrom} @change=${choose}>
      <option disabled .selected=${live(chosen < 0)}>${say.startFrom}…</option>
      ${starters.map(([name], nth) => html`<option .selected=${live(nth === chosen)}>${name}</option>`)}
    </select>`;
  }

  #type(code: string): void {
    const { workshop, playback, notices, edit } = this.view;
    // Its Undo would now throw the new work away.
    notices.set("code", undefined);
    workshop.type(code);
    playback.pause();
    edit({ code });
  }

  #run(): void {
    const { workshop, playback, settings } = this.view;
    workshop.run();
    playback.goTo(settings.step === "end" && !this.view.moment ? "end" : 0);
    this.#playsWhenRecorded = true;
    this.#showResults();
  }

  /** In one column, they are under the editor. */
  #showResults(): void {
    const [results, writing] = [".results", ".writing"].map((name) =>
      this.querySelector<HTMLElement>(name),
    );
    if (results?.offsetLeft === writing?.offsetLeft) results?.scrollIntoView({ block: "start" });
  }
}

define("needlework-code-view", CodeViewPart);
