import { html, nothing, type TemplateResult } from "lit";
import type { Controls } from "./view.ts";

/** Says that the engine is at work, and offers to stop it. */
export function progress(
  { words }: Controls,
  fraction: number | undefined,
  stop: () => void,
): TemplateResult {
  const say = words.labels.notices;
  return html`<div class="working">
    <span role="status">${say.working}</span>
    <progress aria-label=${say.working} value=${fraction ?? nothing}></progress>
    <button class="small" @click=${stop}>${say.stop}</button>
  </div>`;
}
