// The pieces that the grid is drawn from.

import { nothing, svg } from "lit";
import { clamp } from "../../base/sequences.ts";
import { isSpelledOut } from "../../base/symbols.ts";
import type { View } from "../../ui/view.ts";
import type { Geometry } from "./geometry.ts";

type Pair = [number, number];

/** The grid at one scroll position. */
export interface Sheet {
  view: GridView;
  geometry: Geometry;
  /** The columns and rows to draw. */
  columns: number[];
  rows: number[];
  /** The left edge of a column. */
  x(column: number): number;
  /** The top edge of a row. */
  y(row: number): number;
}

/** What an exercise draws under the alignments, in so many `rows`. */
export interface Overlay {
  rows: number;
  /** A place of the pattern to keep in sight. */
  window?: number | undefined;
  /** A column to light, in place of the step's own. */
  focus?: number | undefined;
  draw(sheet: Sheet): unknown;
}

export type GridView = View & { overlay?: Overlay | undefined };

/** It is a `cue` if the step's sentence is about it. */
export function cell(
  glyph: string,
  look: string,
  [x, y]: Pair,
  [width, height]: Pair,
  cue = false,
) {
  const size = isSpelledOut(glyph) ? (glyph.length > 2 ? "long" : "pair") : "";
  const corner = Math.min(5, width / 4, height / 4);
  return svg`<g class="cell ${look}" ?data-cue=${cue} transform="translate(${x} ${y})">
    <rect width=${width} height=${height} rx=${corner} />
    ${look.endsWith("different") ? svg`<path d="M${corner} ${height - corner}L${width - corner} ${corner}" />` : nothing}
    <text class=${size} x=${width / 2} y=${height / 2}>${glyph}</text>
  </g>`;
}

/**
 * The cells of the columns `start..end`. They are placed within the strip, so that moving it
 * changes one element and not all.
 */
export function strip(
  { geometry, columns, x }: Sheet,
  [start, end]: [number, number],
  top: number,
  describe: (column: number) => [glyph: string, look: string],
  cued: Pair[] = [],
) {
  const gap = Math.min(3, geometry.column / 7, geometry.row / 7);
  const size: Pair = [geometry.column - gap, geometry.row - gap];
  const isIn = (column: number) => (stretch: Pair) => stretch[0] <= column && column < stretch[1];
  // Of a stretch that is longer than the screen, the part around the action stands for the whole.
  const isCue = (column: number) => isIn(column)(geometry.action) && cued.some(isIn(column));
  const shown = columns.filter((column) => start <= column && column < end);
  const cells = shown.map((column, place) =>
    cell(...describe(column), [place * geometry.column, 0], size, isCue(column)),
  );
  return svg`<g transform="translate(${x(shown[0] ?? 0) + gap / 2} ${top + gap / 2})">${cells}</g>`;
}

/**
 * A label after the pattern at `window` in this `row`, or before it if there is more room there.
 * It takes the first of its `forms` that covers no symbols, or else the last.
 */
export function tag(
  { view, geometry, x, y }: Sheet,
  row: number,
  window: number,
  forms: string[],
  look: string,
) {
  const { gutter, scale } = geometry;
  const [start, end] = [x(window) - 4, x(window + view.run.pattern.length) + 4];
  if (end <= gutter + 4 || geometry.row < 16 * scale) return nothing;
  const [before, after] = [start - gutter, geometry.width - end];
  const widthOf = (text: string) => (text.length * 7.1 + 10) * scale;
  // On a small screen a long label before the pattern would hide the whole of its arrow.
  const room = look === "won" && geometry.width < 500 ? after : Math.max(before, after);
  const text = forms.find((form) => widthOf(form) <= room) ?? forms.at(-1) ?? "";
  const [width, height] = [widthOf(text), 19 * scale];
  const goesAfter = after >= width || after >= before;
  const left = clamp(goesAfter ? end : start - width, gutter, geometry.width - width);
  return svg`<g class="tag ${look}" transform="translate(${left} ${y(row) + (geometry.row - height) / 2})">
    <rect width=${width} height=${height} rx=${height / 2} />
    <text x=${width / 2} y=${height / 2}>${text}</text>
  </g>`;
}
