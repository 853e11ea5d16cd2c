// The build puts this in the place of `source.ts`, in the scripts that travel alone.

import { html } from "lit";
import type { Source } from "../../engine/source.ts";
import type { Controls } from "../../ui/view.ts";
import type { CodeState } from "./source.ts";

/** The code is shown all the same, so that it can be taken elsewhere. */
const draw = ({ words, settings }: Controls) => html`<section class="card stage">
  <p class="notice" role="alert"><span>${words.part("code").noPython}</span></p>
  ${settings.code && html`<pre .style=${"white-space:pre-wrap;overflow-wrap:anywhere"}>${settings.code}</pre>`}
</section>`;

export const source = (): Source<CodeState> => ({
  show: async () => ({ view: "code", step: 0, last: 0, pace: 1, draw }),
  release() {},
});
