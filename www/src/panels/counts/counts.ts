import { html, type TemplateResult } from "lit";
import type { View } from "../../ui/view.ts";
import type { Words } from "../../words/words.ts";

const COUNTERS = ["comparisons", "reads", "alignments", "matches"] as const;

export function counters(
  { labels, number }: Words,
  view: View | undefined,
  names: readonly (typeof COUNTERS)[number][],
): TemplateResult {
  const say = labels.counts;
  const [soFar, result] = [view?.frame.counts, view?.run.result];
  const totals = result && { ...result, matches: result.matches.length };
  const of = (total: number | undefined) =>
    total === undefined ? "" : say.of(total, result?.complete ?? true);
  // Sized for the totals, so that the digits keep their size as they grow.
  const digits = number(Math.max(...COUNTERS.map((name) => totals?.[name] ?? 0))).length;
  const counter = (name: (typeof COUNTERS)[number]) => html`
    <div>
      <dt>${say[name]}</dt>
      <dd>
        <b data-count=${name} data-value=${soFar?.[name] ?? 0}>${soFar ? number(soFar[name]) : "–"}</b>
        <span data-total=${name}>${of(totals?.[name])}</span>
      </dd>
    </div>`;
  return html`
    <header><h2>${say.title}</h2></header>
    <dl class="counters" .style=${`--digits:${digits}`}>${names.map(counter)}</dl>`;
}

export function counts(words: Words, view: View | undefined): TemplateResult {
  const say = words.labels.counts;
  const bound = view?.run.bound;
  const prepared = view && view.run.phases.length > 1 ? view.frame.counts.preprocessing : undefined;
  return html`${counters(words, view, COUNTERS)}
    <p class="aside">${prepared ? say.preprocessing(prepared) : view && say.noPreprocessing}</p>
    ${bound && html`<p class="aside">${say.bound(...bound)}</p>`}`;
}
