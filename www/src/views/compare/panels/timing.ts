import { html, nothing, type TemplateResult } from "lit";
import { type Trouble, troubleOf } from "../../../base/trouble.ts";
import type { Contender } from "../../../engine/full/lab.ts";
import type { Timing } from "../../../engine/full/stopwatch.ts";
import { pick, SEARCH_KEYS, TEXT_KEYS } from "../../../settings/settings.ts";
import { define, Part } from "../../../ui/part.ts";
import { progress } from "../../../ui/progress.ts";
import { wrongMatches } from "../columns.ts";
import type { Contest } from "../source.ts";
import { type CompareView, nameOf, rounded } from "../view.ts";
import { barCell } from "./bar.ts";

const OUTSIDERS = ["memmem", "indexOf"] as const;

/** Real time, measured when the user asks. */
class TimingPanel extends Part<CompareView> {
  /** The input that the results are for. */
  #contest: Contest | undefined;
  #results = new Map<Contender, Timing>();
  #running: AbortController | undefined;
  #trouble: Trouble | undefined;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#running?.abort();
  }

  protected override willUpdate(): void {
    if (this.#contest === this.view.contest) return;
    this.#running?.abort();
    [this.#contest, this.#results, this.#trouble] = [this.view.contest, new Map(), undefined];
  }

  /** An uncounted run has no budget, so one that the budget cut short might never end. */
  get #contenders(): Contender[] {
    const finished = this.view.entries.filter(({ score }) => score?.complete);
    return [...OUTSIDERS, ...finished.map(({ id }) => id)];
  }

  protected override render(): TemplateResult {
    const { view } = this;
    const say = view.say.timing;
    const running = this.#running;
    const results = [...this.#results].sort(
      ([, one], [, other]) => one.milliseconds - other.milliseconds,
    );
    const slowest = results.at(-1)?.[1].milliseconds ?? 0;
    // One unit for all, so that the figures can be compared at a glance.
    const [unit, perMs] = slowest >= 2 ? ["ms", 1] : slowest >= 0.002 ? ["µs", 1e3] : ["ns", 1e6];
    const row = ([id, { milliseconds, matches }]: (typeof results)[number]) => {
      const outsider = id === "memmem" || id === "indexOf";
      const score = view.entries.find((entry) => entry.id === id)?.score;
      const unverified = score && wrongMatches(score) > 0;
      return html`<tr data-algorithm=${id} class=${outsider ? "chosen" : nothing}>
        <th scope="row">${outsider ? say[id] : nameOf(view, id)}</th>
        ${barCell(`${rounded(view, milliseconds * perMs)} ${unit}`, milliseconds / slowest)}
        <td data-column="matches">${view.words.number(matches)}${unverified ? ` ${say.unverified}` : ""}</td>
      </tr>`;
    };
    const skipped = view.entries.length + OUTSIDERS.length > this.#contenders.length;
    return html`
      <header>
        <h2>${say.title}</h2>
        ${
          running
            ? progress(view, results.length / this.#contenders.length, () => running.abort())
            : html`<button class="small" @click=${this.#measure}>${say.measure}</button>`
        }
      </header>
      ${
        results.length > 0
          ? html`<table>
              <thead><tr><td></td><th scope="col">${say.time}</th><th scope="col">${view.say.board.columns.matches.title}</th></tr></thead>
              <tbody>${results.map(row)}</tbody>
            </table>`
          : nothing
      }
      ${this.#trouble && html`<p role="alert">${view.words.labels.notices.trouble(this.#trouble)}</p>`}
      <p class="aside">${say.method} ${skipped ? say.skipped : ""}</p>`;
  }

  async #measure(): Promise<void> {
    const { lab, contest, playback } = this.view;
    const [running, results] = [new AbortController(), new Map<Contender, Timing>()];
    [this.#running, this.#results, this.#trouble] = [running, results, undefined];
    playback.pause();
    this.requestUpdate();
    const request = pick(["algorithm", ...TEXT_KEYS, ...SEARCH_KEYS], contest.settings);
    try {
      await lab.turn(async (connection) => {
        await connection.call("setTrial", request);
        for (const contender of this.#contenders) {
          if (running.signal.aborted) break;
          results.set(contender, await connection.call("time", contender));
          this.requestUpdate();
        }
        await connection.call("setTrial");
      }, running.signal);
    } catch (error) {
      if (!running.signal.aborted) this.#trouble = troubleOf(error);
    }
    this.#running = undefined;
    this.requestUpdate();
  }
}

define("needlework-timing", TimingPanel);
