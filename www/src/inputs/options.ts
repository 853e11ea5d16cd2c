import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { DEFAULTS, same } from "../settings/settings.ts";
import { choice } from "../ui/choice.ts";
import { menu } from "../ui/menu.ts";
import type { Controls } from "../ui/view.ts";

export function options({ settings, words, edit }: Controls): TemplateResult {
  const say = words.labels.options;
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
  const content = html`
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
  // An option that is folded away still changes the counts, so the button shows that one is set.
  return menu(
    say.title,
    content,
    !same(["find", "base", "unit", "ignoreCase"], settings, DEFAULTS),
  );
}
