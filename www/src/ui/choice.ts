import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";

interface Choice<T> {
  legend: string;
  options: [value: T, label: string][];
  value: T;
  choose(value: T): void;
}

/** Radio buttons that look like one switch. */
export function choice<const T>({ legend, options, value, choose }: Choice<T>): TemplateResult {
  return html`<span class="choice" role="radiogroup" aria-label=${legend}>
    ${options.map(
      ([option, label]) => html`<label class=${option === value ? "chosen" : ""}>
        <input type="radio" name=${legend} .checked=${live(option === value)}
          @change=${() => choose(option)} /><span>${label}</span>
      </label>`,
    )}
  </span>`;
}
