import { html, nothing, type TemplateResult } from "lit";
import type { CodeLine } from "../../../wasm/full.js";
import { beforePaint } from "../../ui/measure.ts";
import { define, Part } from "../../ui/part.ts";
import { moreSigns, reveal, signalMore } from "../../ui/scrolling.ts";
import type { View } from "../../ui/view.ts";
import { phaseWords } from "../../words/lessons.ts";
import type { Words } from "../../words/words.ts";
import { variables } from "./variables.ts";

export function pseudocode(words: Words, view: View | undefined): TemplateResult {
  return html`<needlework-code class="card pseudocode" .view=${{ words, view }}></needlework-code>`;
}

/** It keeps the line that ran in sight, where there is no room for them all. */
class Code extends Part<{ words: Words; view: View | undefined }> {
  #revealed: unknown;

  protected override render(): TemplateResult {
    return listing(this.view.words, this.view.view);
  }

  protected override updated(): void {
    if (this.#revealed !== this.view.view?.frame) this.#revealLines();
    this.#revealed = this.view.view?.frame;
  }

  readonly #revealLines = beforePaint(() => {
    const scroller = this.querySelector(".scroller");
    if (scroller) reveal(scroller, this.querySelectorAll("[aria-current], .also"));
  });
}

define("needlework-code", Code);

function listing(words: Words, view: View | undefined): TemplateResult {
  const say = words.labels.code;
  const header = html`<header><h2>${say.title}</h2><span class="aside">${say.runs}</span></header>`;
  const phase = view?.run.phases[view.frame.phase];
  if (!view || !phase) return header;
  const { frame, run, settings, terms } = view;

  const line = ({ fromZero, fromOne }: CodeLine, index: number) => {
    const source = words.translateCode(settings.base ? fromOne : fromZero, true);
    const [runs, ran] = [frame.lineRuns[index], frame.lines.indexOf(index)];
    return html`<li class=${ran > 0 ? "also" : nothing} aria-current=${ran === 0 ? "step" : nothing}>
      <code .style=${`--indent:${source.search(/\S/)}`}>${source.trimStart()}</code>
      <span>${runs === undefined ? "" : words.number(runs)}</span>
    </li>`;
  };
  // Room for the longest phase, so that the panels below stay where they are.
  const longest = Math.max(...run.phases.map(({ code }) => code.length));
  return html`${header}${variables(view)}
    <div class="framed" .style=${`--lines:${longest}`}>
      <div class="scroller" tabindex="0" role="group" aria-label=${say.title} @scroll=${signalMore}><ol>${phase.code.map(line)}</ol></div>
      ${moreSigns}
    </div>
    <p class="aside invariant">
      <b>${say.invariant}</b> ${phaseWords(words.lessons, phase.opening).invariant(terms)}
    </p>`;
}
