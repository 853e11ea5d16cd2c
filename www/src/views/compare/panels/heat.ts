import { html, type TemplateResult } from "lit";
import type { CompareView } from "../view.ts";

type Colour = [red: number, green: number, blue: number, alpha: number];

/** Reads of one position, and their colour. All are see-through, so that they suit both themes. */
const RAMP: [reads: number, colour: Colour][] = [
  [0, [70, 140, 240, 0]],
  [1, [70, 140, 240, 115]],
  [1.5, [40, 190, 130, 125]],
  [2, [240, 170, 20, 135]],
  [4, [235, 80, 30, 150]],
  [16, [200, 20, 90, 165]],
];

export function heatColour(mean: number): Colour {
  // Steep near 0, where the algorithms that skip differ.
  const reads = mean < 1 ? Math.sqrt(mean) : mean;
  const after = RAMP.findIndex(([stop]) => stop >= reads);
  const [to, high] = RAMP.at(after) ?? [0, [0, 0, 0, 0]];
  const [from, low] = RAMP[after - 1] ?? [to, high];
  const share = to === from ? 0 : (reads - from) / (to - from);
  return low.map((part, at) => Math.round(part + share * ((high[at] ?? 0) - part))) as Colour;
}

export function heatStyle(reads: number): string {
  const [red, green, blue, alpha] = heatColour(reads);
  return `background:rgb(${red} ${green} ${blue} / ${alpha / 255})`;
}

export function legend({ say, words }: CompareView): TemplateResult {
  return html`<ul class="legend heat">
    <li>${say.race.legend}</li>
    ${RAMP.map(([reads], at) => html`<li><i .style=${heatStyle(reads)}></i>${words.number(reads)}${at === RAMP.length - 1 ? "+" : ""}</li>`)}
  </ul>`;
}
