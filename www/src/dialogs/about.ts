import { html, type TemplateResult } from "lit";
import { COSTS } from "../../wasm/costs.ts";
import type { ReferenceView } from "./reference.ts";

export function about({ settings, reference }: ReferenceView): TemplateResult {
  const id = settings.algorithm;
  const { summary, idea, choose, usedBy } = reference.about[id];
  const say = reference.labels;
  const info = COSTS[id];
  const cost = info.complexity;
  return html`
    <p class="aside">${summary}</p>
    <p>${idea}</p>
    <table>
      <tr><td></td><th scope="col">${say.time}</th><th scope="col">${say.space}</th></tr>
      <tr><th scope="row">${say.preprocessing}</th><td>${cost.preprocessingTime}</td><td>${cost.preprocessingSpace}</td></tr>
      <tr><th scope="row">${say.search}</th><td>${cost.searchTime}</td><td>${cost.searchSpace}</td></tr>
    </table>
    <p class="aside">${say.readsBetween(info.bestReads, info.worstReads)} ${say.letters}</p>
    <h3>${say.choose}</h3>
    <p>${choose}</p>
    <h3>${say.usedBy}</h3>
    <p>${usedBy}</p>`;
}
