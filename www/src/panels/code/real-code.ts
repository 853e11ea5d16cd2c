// Real code in the pseudocode's place. It is downloaded when a language's tab is first chosen.

import { html, nothing } from "lit";
import { copied } from "../../base/clipboard.ts";
import type { View } from "../../ui/view.ts";
import { listingOf } from "./listings.ts";

/** The Copy button, what stands above the lines, and the lines, of which those that the step ran are marked. */
export function realCode(view: View, language: string) {
  const { run, frame, words } = view;
  const say = words.part("code");
  const { source = "", lines = [] } = listingOf(language, run.algorithm.id) ?? {};
  const ran = frame.lines.map((line) => `${frame.phase + 1}.${line + 1}`);
  const copy = async ({ currentTarget }: Event) => {
    const button = currentTarget as Element;
    const isCopied = await copied(source);
    const list = button.closest(".card")?.querySelector("ol");
    if (!isCopied && list) getSelection()?.selectAllChildren(list);
    const output = button.querySelector("output");
    button.setAttribute("title", isCopied ? say.copied : say.copyByHand);
    output?.replaceChildren(isCopied ? "✓" : "Ctrl+C");
    setTimeout(() => output?.replaceChildren(), 3000);
  };
  const button = html`<button class="small" .style=${"align-self:center;margin-right:.5em"} @click=${copy}>${say.copy}<output></output></button>`;
  const above = view.settings.base ? html`<p class="aside">${say.fromZero}</p>` : nothing;
  const items = lines.map(({ text, stands }) => {
    const nth = ran.findIndex((line) => stands.includes(line));
    return html`<li class=${nth > 0 ? "also" : nothing} aria-current=${nth === 0 ? "step" : nothing}><code lang="en"
      .style=${`padding:0 0 0 8ch;text-indent:-8ch;white-space:pre-wrap;font-size:.92em`}>${text || " "}</code></li>`;
  });
  return { button, above, lines: items };
}
