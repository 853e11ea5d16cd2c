// Real code in the pseudocode's place. It is downloaded when a language's tab is first chosen.

import { html, nothing, type TemplateResult } from "lit";
import { copied } from "../../base/clipboard.ts";
import type { View } from "../../ui/view.ts";
import { listingOf } from "./listings.ts";

/** What stands above the lines, and the lines, of which those that the step ran are marked. */
export function realCode(view: View, language: string): [TemplateResult, TemplateResult[]] {
  const { run, frame, words } = view;
  const say = words.part("code");
  const { source = "", lines = [] } = listingOf(language, run.algorithm.id) ?? {};
  const ran = frame.lines.map((line) => `${frame.phase + 1}.${line + 1}`);
  const copy = async ({ currentTarget }: Event) => {
    const row = (currentTarget as Element).parentElement;
    const isCopied = await copied(source);
    const list = row?.parentElement?.querySelector("ol");
    if (!isCopied && list) getSelection()?.selectAllChildren(list);
    const output = row?.querySelector("output");
    output?.replaceChildren(isCopied ? say.copied : say.copyByHand);
    setTimeout(() => output?.replaceChildren(), 4000);
  };
  const above = html`<p class="aside" .style=${"display:flex;gap:.7em;align-items:center;margin-block:.2em"}>
    <button class="small" .style=${"font-size:1em"} @click=${copy}>${say.copy}</button><output></output>${view.settings.base ? say.fromZero : ""}
  </p>`;
  const items = lines.map(({ text, stands }) => {
    const nth = ran.findIndex((line) => stands.includes(line));
    return html`<li class=${nth > 0 ? "also" : nothing} aria-current=${nth === 0 ? "step" : nothing}><code lang="en"
      .style=${`padding:0 0 0 8ch;text-indent:-8ch;white-space:pre-wrap;font-size:.92em`}>${text || " "}</code></li>`;
  });
  return [above, items];
}
