import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { CATALOGUE, catalogueEntry, FAMILIES, takesOnePattern } from "../settings/catalogue.ts";
import { DEFAULTS, type Settings, toggled } from "../settings/settings.ts";
import { icon } from "../ui/icons.ts";
import type { Controls } from "../ui/view.ts";

/** The example that an algorithm opens on, by what it takes. */
const OPENINGS = {
  pattern: { pattern: DEFAULTS.pattern, text: DEFAULTS.text },
  patterns: { pattern: "he\nshe\nhis\nhers", text: "ushers wish his" },
  regex: { pattern: "((A*B|AC)D)", text: "AAAABD" },
};

const opening = (id: Settings["algorithm"]) => OPENINGS[catalogueEntry(id).takes];

export function picker(controls: Controls, explain: () => void): TemplateResult {
  const { settings, words, dialogs, edit } = controls;
  // The lines under the names are downloaded when a pointer or the focus first comes near.
  const fetchSummaries = () =>
    dialogs.parts.has("reference") || dialogs.fetch(undefined, "reference", false);
  const option = (id: Settings["algorithm"]) => {
    const name = words.names[`algorithm:${id}`];
    const summary = dialogs.parts.has("reference")
      ? words.part("reference").about[id].summary
      : nothing;
    return html`<option value=${id} data-summary=${summary} title=${summary}
      .selected=${live(id === settings.algorithm)}>${name}</option>`;
  };
  const groups = FAMILIES.map(
    (family) => html`<optgroup label=${words.names[`family:${family}`]}>
      ${CATALOGUE.filter((each) => each.family === family).map(({ id }) => option(id))}
    </optgroup>`,
  );
  const choose = ({ target }: Event) => {
    const algorithm = (target as HTMLSelectElement).value as Settings["algorithm"];
    const joins = settings.view === "compare" && takesOnePattern(algorithm);
    const { pattern, text } = opening(settings.algorithm);
    // What the user has typed stays. An example that they have not touched gives way to a better.
    const untouched = pattern === settings.pattern && text === settings.text;
    edit({
      algorithm,
      ...(untouched && opening(algorithm)),
      ...(joins && { algorithms: toggled(settings.algorithms, algorithm, true) }),
    });
  };
  // From the keyboard the list is browsed with the arrows, so there the focus must stay.
  const leaveIfPointed = ({ target }: PointerEvent) => {
    if (target instanceof HTMLOptionElement) setTimeout(controls.focus, 50);
  };
  return html`<div class="field algorithm">
    <label for="algorithm">${words.labels.input.algorithm}</label>
    <select id="algorithm" ?disabled=${settings.readonly} @change=${choose} @pointerenter=${fetchSummaries} @focus=${fetchSummaries} @pointerup=${leaveIfPointed}>
      ${groups}
    </select>
    <button class="square" aria-label=${words.labels.input.about} title=${words.labels.input.about}
      aria-haspopup="dialog" @click=${explain}>${icon("about")}</button>
  </div>`;
}
