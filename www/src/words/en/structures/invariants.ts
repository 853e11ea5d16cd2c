import { html } from "lit";
import type { Terms } from "../../terms.ts";

export const noMatchSkipped = (t: Terms) =>
  html`every match that starts before ${t.code("s")} has been reported.`;
