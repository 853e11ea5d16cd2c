import { html, type TemplateResult } from "lit";

/** Outlines on a grid of 16. Drawn, since a font may lack these signs or colour them as emoji. */
const PATHS = {
  start: "M4 3v10M12 3 7 8l5 5",
  end: "M12 3v10M4 3l5 5-5 5",
  previousAlignment: "M8 3 3 8l5 5M13 3 8 8l5 5",
  nextAlignment: "M8 3l5 5-5 5M3 3l5 5-5 5",
  previous: "M10.5 3l-5 5 5 5",
  next: "M5.5 3l5 5-5 5",
  down: "M4 6l4 4 4-4",
  about: "M8 7.5v4M8 4.7v.1M14.5 8a6.5 6.5 0 1 1-13 0 6.5 6.5 0 0 1 13 0",
  smaller: "M3.5 8h9",
  larger: "M3.5 8h9M8 3.5v9",
  fit: "M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10",
  more: "M3 8h.1M8 8h.1M13 8h.1",
  close: "M4 4l8 8M12 4l-8 8",
  moon: "M13.5 9.5A5.8 5.8 0 0 1 6.5 2.5a5.8 5.8 0 1 0 7 7z",
};

export type Icon = keyof typeof PATHS;

export function icon(name: Icon): TemplateResult {
  return html`<svg class="icon" viewBox="0 0 16 16" aria-hidden="true"><path d=${PATHS[name]} /></svg>`;
}
