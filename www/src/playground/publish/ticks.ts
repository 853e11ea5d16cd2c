import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Panel } from "../../settings/settings.ts";
import type { PublishWords } from "../../words/en/parts/publish.ts";

export function tick(label: string, checked: boolean, toggle: () => void): TemplateResult {
  return html`<label><input type="checkbox" .checked=${live(checked)} @change=${toggle} />${label}</label>`;
}

/** A tick box for each of `all`. The last that is ticked stays so. */
export function panelTicks(
  say: PublishWords,
  all: readonly Panel[],
  shown: readonly Panel[],
  choose: (panels: readonly Panel[]) => void,
): TemplateResult[] {
  return all.map((name) =>
    tick(say.embed.panels[name], shown.includes(name), () => {
      const next = all.filter((each) => shown.includes(each) !== (each === name));
      choose(next.length > 0 ? next : shown);
    }),
  );
}
