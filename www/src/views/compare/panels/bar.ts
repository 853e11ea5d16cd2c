import { html, type TemplateResult } from "lit";

/** A table's cell with a number, over a bar that is this `share` of the longest. */
export function barCell(text: string, share: number, column?: string): TemplateResult {
  return html`<td class="bar" data-column=${column ?? ""} .style=${`--share:${100 * (share || 0)}%`}>${text}</td>`;
}
