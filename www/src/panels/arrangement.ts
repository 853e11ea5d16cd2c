// Which panel goes where. The panels stand even when there is no run, so that nothing jumps.

import { html, nothing, type TemplateResult } from "lit";
import { shownPanels } from "../settings/settings.ts";
import type { Controls, View } from "../ui/view.ts";
import type { Words } from "../words/words.ts";
import { pseudocode } from "./code/code.ts";
import "./grid/grid.ts";
import type { GridView } from "./grid/shapes.ts";
import { transport } from "./transport/transport.ts";

/** What one kind of run has in the panels that differ from kind to kind. */
interface Contents {
  /** The main picture, with its heading and the class and the name of each sign in it. */
  picture: TemplateResult;
  title: string;
  legend: [look: string, name: string][];
  automaton: TemplateResult | undefined;
  tables: TemplateResult | undefined;
  counts: TemplateResult | undefined;
  /** An exercise, which comes before all else. */
  task?: TemplateResult;
}

export function gridContents(
  { labels }: Words,
  view: GridView | undefined,
): Pick<Contents, "picture" | "title" | "legend"> {
  const say = labels.grid;
  return {
    picture: html`<needlework-grid .view=${view}></needlework-grid>`,
    title: view?.frame.grid.overText === false ? say.building : say.title,
    legend: (["equal", "different", "known", "read"] as const).map((look) => [look, say[look]]),
  };
}

export function panels(
  controls: Controls,
  view: View | undefined,
  contents: Contents,
): TemplateResult {
  const shown = shownPanels(controls.settings);
  const tables =
    contents.tables && shown.includes("tables")
      ? html`<div class="tables">${contents.tables}</div>`
      : undefined;
  const automaton = shown.includes("automaton") ? contents.automaton : undefined;
  const side = [
    contents.task,
    contents.counts && shown.includes("counts")
      ? html`<section class="card counts">${contents.counts}</section>`
      : undefined,
    shown.includes("pseudocode")
      ? html`<section class="card pseudocode">${pseudocode(controls.words, view)}</section>`
      : undefined,
    automaton && tables,
  ];
  const columns = [
    html`<div class="column">${stage(controls, view, contents)} ${automaton ?? tables}</div>`,
    side.some(Boolean) ? html`<div class="column side">${side}</div>` : nothing,
  ];
  return html`<div class="panels">${contents.task ? columns.reverse() : columns}</div>`;
}

function stage(
  controls: Controls,
  view: View | undefined,
  { picture, title, legend }: Contents,
): TemplateResult {
  const { labels } = controls.words;
  const { playback } = controls;
  const watching = controls.settings.view === "watch";
  const building = watching && view?.terms.searching === false;
  const hasGrid = shownPanels(controls.settings).includes("alignments");
  // A screen reader cannot keep up with playing, and is told the step at which it stops.
  return html`
    <section class="card stage">
      <header>
        <h2>${hasGrid ? title : labels.transport.step}</h2>
        <button class="small skip" ?hidden=${!building} @click=${() => skip(controls)}>
          ${labels.transport.skip}
        </button>
        <ul class="legend" ?hidden=${!hasGrid}>
          ${legend.map(([look, name]) => html`<li><i class=${look}></i>${name}</li>`)}
        </ul>
      </header>
      ${hasGrid || !view ? picture : nothing}
      <div class="sentence" aria-live=${playback.playing ? "off" : "polite"} aria-atomic="true" aria-busy=${playback.playing}>
        <p>${view?.terms.sentence()}</p>
      </div>
      ${transport(controls, view, watching ? view : undefined)}
    </section>`;
}

/** The button is about to vanish, and would take the focus, and so the keys, with it. */
function skip({ playback, focus }: Controls): void {
  focus();
  playback.skipToSearch();
}
