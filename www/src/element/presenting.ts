// Presentation mode: the player alone, as large as the screen.

import { html, nothing, type TemplateResult } from "lit";
import { choice } from "../ui/choice.ts";
import { icon } from "../ui/icons.ts";
import type { Commands, Controls } from "../ui/view.ts";

/** To be called from a click, since only then may a page take the whole screen. */
export function present({ edit, focus }: Commands): void {
  edit({ present: "figures" });
  focus();
  // Where that is refused, the window is filled all the same.
  document.documentElement.requestFullscreen?.().then(
    () =>
      document.addEventListener("fullscreenchange", function left() {
        if (document.fullscreenElement) return;
        document.removeEventListener("fullscreenchange", left);
        edit({ present: undefined });
      }),
    () => undefined,
  );
}

export function stopPresenting({ edit, focus }: Commands): void {
  edit({ present: undefined });
  focus();
  if (document.fullscreenElement === document.documentElement) void document.exitFullscreen();
}

/** It takes the place of the inputs. */
export function presenterBar(controls: Controls): TemplateResult {
  const { settings, words, edit } = controls;
  const say = words.labels.present;
  const beside = choice({
    legend: say.beside,
    options: [
      ["figures", say.figures],
      ["code", words.labels.code.title],
    ],
    value: settings.present,
    choose(present) {
      edit({ present });
      // A radio button would keep the arrow keys, which some clickers send.
      controls.focus();
    },
  });
  const compares = settings.view === "compare";
  return html`<div class="presenter">
    <h1>${compares ? words.labels.site.compare : words.names[`algorithm:${settings.algorithm}`].name}</h1>
    ${settings.view === "watch" ? beside : nothing}
    <button class="small" aria-label=${say.leave} title=${say.leave} @click=${() => stopPresenting(controls)}>${icon("close")}</button>
  </div>`;
}
