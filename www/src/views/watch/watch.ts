import { html, nothing, type TemplateResult } from "lit";
import { downloaded } from "../../base/trouble.ts";
import { hasTape, type Moment, type Run } from "../../engine/remote-run.ts";
import { gridContents, type TableCard } from "../../panels/arrangement/contents.ts";
import { panels } from "../../panels/arrangement/panels.ts";
import { counts } from "../../panels/counts/counts.ts";
import { automatonPanel } from "../../panels/graph/graph.ts";
import { isLongText, matchChips, matchList } from "../../panels/matches/matches.ts";
import { tableCards } from "../../panels/table/table.ts";
import type { Controls, Drawable, View } from "../../ui/view.ts";
import { Terms } from "../../words/terms.ts";

/** Gives the `moment` back once the panels that only some runs have are downloaded. */
export async function withPanels(moment: Moment): Promise<Moment & Drawable> {
  if (moment.run.hashes) await downloaded(import("../../panels/hashing/hashing.ts"));
  if (isDna(moment.run)) await downloaded(import("../../panels/counts/other-strand.ts"));
  if (isLongText(moment.run)) await downloaded(import("../../panels/matches/list.ts"));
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
    tables: view ? [...tableCards(view), ...hashingCard(view)] : [],
    counts: html`${counts(words, view)}${view && matchChips(view)}
      ${view && isDna(view.run) ? html`<needlework-other-strand class="aside" .view=${view}></needlework-other-strand>` : nothing}`,
    matches: view && matchList(view),
  });
}

function hashingCard(view: View): TableCard[] {
  const content = html`<needlework-hashing class="card" .view=${view}></needlework-hashing>`;
  const height = view.settings.present ? 3.5 : 6;
  return view.run.hashes
    ? [{ content, size: { width: view.settings.present ? 13 : 19, height }, urgency: 0 }]
    : [];
}

/** By how both strings start. A genome may start with a long gap, of `N`. */
function isDna({ algorithm, pattern, text }: Run): boolean {
  const [sought, searched] = [pattern, text].map((each) =>
    String.fromCodePoint(...each.slice(0, 200)),
  );
  return (
    algorithm.takes === "pattern" &&
    /^[acgtun]{2,}$/i.test(sought ?? "") &&
    /^(?=.*[cgn])[acgtunrykmsw\n.-]{8,}$/is.test(searched ?? "")
  );
}
