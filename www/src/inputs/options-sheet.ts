import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { choice } from "../ui/choice.ts";
import type { Controls } from "../ui/view.ts";

export function optionsSheet({ settings, words, edit }: Controls): TemplateResult {
  const say = words.part("options");
  const row = <K extends "find" | "base" | "unit">(
    key: K,
    ...choices: [(typeof settings)[K], string][]
  ) => html`<div class="option">
    <span aria-hidden="true">${say[key]}</span>
    ${choice({ legend: say[key], options: choices, value: settings[key], choose: (value) => edit({ [key]: value }) })}
  </div>`;
  const keys: [string[], string][] = [
    [["←", "→", "PageUp", "PageDown"], say.byStep],
    [["Shift ←", "Shift →"], say.byAlignment],
    [[say.space], say.playPause],
    [["Home", "End"], say.ends],
    [["P", "N"], say.byMatch],
    [["S"], say.toSearch],
    [["−", "+"], say.pace],
    [["Shift Enter"], say.lineEnd],
  ];
  return html`
    ${row("find", ["all", say.all], ["first", say.first])}
    ${row("base", [0, "0"], [1, "1"])}
    ${row("unit", ["character", say.character], ["byte", say.byte])}
    <label class="option">
      ${say.ignoreCase}
      <input type="checkbox" .checked=${live(settings.ignoreCase)}
        @change=${() => edit({ ignoreCase: !settings.ignoreCase })} />
    </label>
    <h2>${say.keys}</h2>
    <dl class="keys">
      ${keys.map(([names, effect]) => html`<dt>${names.map((name) => html`<kbd>${name}</kbd>`)}</dt><dd>${effect}</dd>`)}
    </dl>`;
}
