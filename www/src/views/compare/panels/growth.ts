import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { choice } from "../../../ui/choice.ts";
import { type CompareView, nameOf } from "../view.ts";
import "./chart.ts";
import { swatch } from "./series.ts";

export function growthPanel(view: CompareView): TemplateResult {
  const { settings, edit, growth, words } = view;
  const say = view.say.growth;
  const points = growth[0]?.series.points ?? [];
  const [final] = points.slice(-1);
  const axes = (["n", "m", "alphabet"] as const).map(
    (axis) => [axis, say.axes[axis]] as [typeof axis, string],
  );
  const sources = (["text", "random", "best", "worst"] as const).map(
    (each) => [each, say.sources[each]] as [typeof each, string],
  );
  const picture = () => html`
    <needlework-chart .view=${view} role="img" aria-label=${say.describe(say.axisTitles[settings.plot])}></needlework-chart>
    <ul class="legend">${growth.map(({ id }, nth) => html`<li>${swatch(nth)}${nameOf(view, id)}</li>`)}</ul>
    <p class="aside">${final && say.method(settings.plot, settings.source, final)}
      ${settings.find === "first" ? say.everyMatch : ""}
      ${growth.some(({ series }) => series.reads.includes(undefined)) ? say.gaps : ""}</p>
    <details>
      <summary class="small">${say.numbers}</summary>
      <div class="scroller" tabindex="0" role="group" aria-label=${say.numbers}>
        <table>
          <tr><th scope="row">${say.axisTitles[settings.plot]}</th>${points.map(({ x }) => html`<th scope="col">${words.number(x)}</th>`)}</tr>
          ${growth.map(
            ({ id, series }) => html`<tr><th scope="row">${nameOf(view, id)}</th>
              ${series.reads.map((reads) => html`<td>${reads === undefined ? "–" : words.number(reads)}</td>`)}</tr>`,
          )}
        </table>
      </div>
    </details>`;
  return html`<section class="card growth">
    <header>
      <h2>${say.title}</h2>
      ${choice({ legend: say.against, options: axes, value: settings.plot, choose: (plot) => edit({ plot }) })}
      ${choice({ legend: say.on, options: sources, value: settings.source, choose: (source) => edit({ source }) })}
      <label class="aside">
        <input type="checkbox" .checked=${live(settings.log)} @change=${() => edit({ log: !settings.log })} />${say.log}
      </label>
    </header>
    ${points.length > 1 ? picture() : html`<p class="vacant">${growth.length ? say.tooShort : view.say.race.nobody}</p>`}
  </section>`;
}
