import { html, nothing, type TemplateResult } from "lit";
import type { CodeLine } from "../../../wasm/full.js";
import type { View } from "../../ui/view.ts";
import { phaseWords } from "../../words/lessons.ts";
import type { Words } from "../../words/words.ts";

export function pseudocode(words: Words, view: View | undefined): TemplateResult {
  const say = words.labels.code;
  const header = html`<header><h2>${say.title}</h2><span class="aside">${say.runs}</span></header>`;
  const phase = view?.run.phases[view.frame.phase];
  if (!view || !phase) return header;
  const { frame, run, settings, terms } = view;

  const line = ({ fromZero, fromOne }: CodeLine, index: number) => {
    const source = words.translateCode(settings.base ? fromOne : fromZero);
    const [runs, ran] = [frame.lineRuns[index], frame.lines.indexOf(index)];
    return html`<li class=${ran > 0 ? "also" : nothing} aria-current=${ran === 0 ? "step" : nothing}>
      <code .style=${`--indent:${source.search(/\S/)}`}>${source.trimStart()}</code>
      <span>${runs === undefined ? "" : words.number(runs)}</span>
    </li>`;
  };
  // Room for the longest phase, so that the panels below stay where they are.
  const longest = Math.max(...run.phases.map(({ code }) => code.length));
  return html`${header}
    <ol .style=${`--lines:${longest}`}>${phase.code.map(line)}</ol>
    <p class="aside invariant">
      <b>${say.invariant}</b> ${phaseWords(words.lessons, phase.opening).invariant(terms)}
    </p>`;
}
