import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { DecodeOptions, Encoding } from "../../wasm/full.js";

export const ENCODINGS: Record<Encoding, string> = {
  "utf-8": "UTF-8",
  "utf-16le": "UTF-16 LE",
  "utf-16be": "UTF-16 BE",
  "windows-1252": "Windows-1252",
};

export function encodingMenu(
  label: string,
  options: DecodeOptions,
  reread: (options: DecodeOptions) => void,
): TemplateResult {
  const choose = ({ target }: Event) =>
    reread({ ...options, encoding: (target as HTMLSelectElement).value as Encoding });
  return html`<select class="small" aria-label=${label} @change=${choose}>
    ${options.encoding ? "" : html`<option selected disabled>${label}</option>`}
    ${Object.entries(ENCODINGS).map(
      ([id, name]) =>
        html`<option value=${id} .selected=${live(id === options.encoding)}>${name}</option>`,
    )}
  </select>`;
}
