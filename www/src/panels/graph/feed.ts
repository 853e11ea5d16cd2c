// "Feed it": the student types the text, and each key moves the automaton.

import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { prefersStillness } from "../../ui/motion.ts";
import { replaceInput } from "../../ui/replace-input.ts";
import type { View } from "../../ui/view.ts";

export function feedSwitch(view: View): TemplateResult {
  const { settings, words, edit } = view;
  const toggle = async ({ currentTarget }: Event) => {
    if (settings.feed) return edit({ feed: false });
    const player = (currentTarget as Element).closest(".player");
    replaceInput(view, { feed: true, text: "" }, { text: (say) => say.feeding });
    // The box is drawn before any timer fires. A frame may come after the "Working…" that clears it.
    await new Promise((resolve) => setTimeout(resolve));
    player?.querySelector<HTMLElement>(".feed input")?.focus();
  };
  return html`<button class="small" aria-pressed=${settings.feed} ?hidden=${settings.readonly} @click=${toggle}>
    ${words.labels.automaton.feed}
  </button>`;
}

export function feedBox({ settings, words, edit, playback, last }: View): TemplateResult {
  const typed = ({ target }: Event) => {
    const text = (target as HTMLInputElement).value;
    // Only a key added at the end has steps to show: the failure links that it sets off.
    const plays = text.startsWith(settings.text) && !prefersStillness();
    edit({ text, step: plays ? last : "end" });
    if (plays) playback.play();
  };
  const { feedBox: label } = words.labels.automaton;
  return html`<div class="field feed">
    <input aria-label=${label} placeholder=${label} dir="ltr" spellcheck="false" autocapitalize="off"
      autocomplete="off" autocorrect="off" .value=${live(settings.text)} @input=${typed} />
  </div>`;
}
