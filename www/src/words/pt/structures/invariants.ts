import { html } from "lit";
import type { Terms } from "../../terms.ts";

export const noMatchSkipped = (t: Terms) =>
  html`toda ocorrência que começa antes de ${t.code("s")} já foi relatada.`;
