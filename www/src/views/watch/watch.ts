import { html, type TemplateResult } from "lit";
import { downloaded } from "../../base/trouble.ts";
import { hasTape, type Moment } from "../../engine/remote-run.ts";
import { gridContents, panels } from "../../panels/arrangement.ts";
import { counts } from "../../panels/counts/counts.ts";
import { automatonPanel } from "../../panels/graph/graph.ts";
import { Terms } from "../../words/terms.ts";
import "../../panels/matches/matches.ts";
import { tablePanels } from "../../panels/table/table.ts";
import type { Controls, Drawable } from "../../ui/view.ts";

/** Gives the `moment` back once the panels that only some runs have are downloaded. */
export async function withPanels(moment: Moment): Promise<Moment & Drawable> {
  if (moment.run.hashes) await downloaded(import("../../panels/hashing/hashing.ts"));
  if (!hasTape(moment)) return moment;
  await downloaded(import("./tape-layout.ts"));
  const draw = (controls: Controls) =>
    html`<needlework-tape-layout .view=${{ ...controls, ...moment }}></needlework-tape-layout>`;
  return { ...moment, draw };
}

/** Watch, with the grid. Where there is no `moment`, `emptyStage` takes the grid's place. */
export function watch(
  controls: Controls,
  moment: Moment | undefined,
  emptyStage: TemplateResult,
): TemplateResult {
  const { settings, words } = controls;
  const terms = moment && new Terms(moment.run, moment.frame, settings.base, words);
  const view = terms && { ...controls, ...moment, terms };
  return panels(controls, view, {
    ...gridContents(words, view),
    ...(!view && { picture: emptyStage }),
    automaton: view && automatonPanel(view),
    tables: view?.frame.tables.length
      ? html`${tablePanels(view)}
        ${view.run.hashes && html`<needlework-hashing class="card" .view=${view}></needlework-hashing>`}`
      : undefined,
    counts: html`${counts(words, view)}<needlework-matches .view=${view}></needlework-matches>`,
  });
}
