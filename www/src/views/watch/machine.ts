import insidesStyles from "../../panels/insides/insides.css?inline";
import tapeStyles from "../../panels/tape/tape.css?inline";
import "../../panels/matches/matches.ts";
import { html, nothing, type TemplateResult } from "lit";
import type { MachineMoment } from "../../engine/extras/moment.ts";
import { panels } from "../../panels/arrangement.ts";
import { contrast } from "../../panels/counts/contrast.ts";
import { counters } from "../../panels/counts/counts.ts";
import { automatonFigure, zeroEdgesSwitch } from "../../panels/graph/graph.ts";
import { lateStyles } from "../../ui/late-styles.ts";
import { define, Part } from "../../ui/part.ts";
import type { Controls } from "../../ui/view.ts";
import styles from "./machine.css?inline";
import "../../panels/insides/insides.ts";
import "../../panels/tape/tape.ts";
import type { MachineView } from "../../panels/machine-view.ts";
import { MachineTerms } from "../../words/machine-terms.ts";

const adoptStyles = lateStyles(tapeStyles, insidesStyles, styles);

/** Watch, for many patterns or a regular expression. It brings its own styles. */
class Machine extends Part<Controls & MachineMoment> {
  override connectedCallback(): void {
    super.connectedCallback();
    adoptStyles(this);
  }

  protected override render(): TemplateResult {
    const { settings, words } = this.view;
    const say = words.lessons["panel:tape"];
    const view: MachineView = {
      ...this.view,
      terms: new MachineTerms(this.view, settings.base, words),
    };
    const isTrie = view.insides.kind === "trie";
    // With an offset, the tape shows the pattern.
    const building = say.building[Math.min(view.frame.phase, say.building.length - 1)];
    return panels(view, view, {
      title: (view.tape.offset !== undefined && building) || say.text,
      legend: Object.entries(say.legend),
      picture: html`<needlework-tape .view=${view}></needlework-tape>`,
      automaton: automaton(view),
      tables: html`<needlework-machine-tables class="card" .view=${view}></needlework-machine-tables>`,
      counts: html`${counters(words, view, ["comparisons", "reads", "matches"])}
        ${isTrie ? besideKmp(view) : verdict(view)}`,
    });
  }
}

function automaton(view: MachineView): TemplateResult {
  const { words, run, insides } = view;
  const { title, legend } = words.lessons["panel:graph"];
  const isTrie = insides.kind === "trie";
  return html`<section class="card automaton">
    <header>
      <h2>${title(run.facts.states)}</h2>
      <ul class="legend">${Object.entries(legend).map(([look, name]) => html`<li><i class=${look}></i>${name}</li>`)}</ul>
      ${isTrie ? zeroEdgesSwitch(view, "0") : nothing}
    </header>
    ${automatonFigure(view, run.facts.states)}
  </section>`;
}

/** The lesson of Aho–Corasick: one pass, however many patterns there are. */
function besideKmp({ run, words }: MachineView): TemplateResult {
  const say = words.lessons["panel:trie"];
  const { kmp = { reads: 0, exact: true }, patterns = 0, overflowed } = run.facts;
  const ours = words.number(run.result.reads) + (run.result.complete ? "" : "+");
  return html`${contrast(say.readsInAll, [
    [say.onePass, run.result.reads, ours],
    [say.kmpRuns(patterns), kmp.reads, `${kmp.exact ? "" : "≥ "}${words.number(kmp.reads)}`],
  ])}
    ${overflowed ? html`<p class="aside" role="status">${say.overflowed(run.result.matches.length)}</p>` : nothing}`;
}

function verdict(view: MachineView): TemplateResult {
  const say = view.words.lessons["panel:live"];
  const { accepts, complete } = view.run.result;
  const outcome =
    view.step < view.last || !complete ? "undecided" : accepts ? "accepted" : "rejected";
  return html`<p class="aside verdict" data-verdict=${outcome}>
      ${say.wholeText} <b>${say.verdicts[outcome]}</b>
    </p>
    <needlework-matches .view=${view}></needlework-matches>`;
}

define("needlework-machine", Machine);
