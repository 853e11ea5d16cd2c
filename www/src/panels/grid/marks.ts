// What a step draws over the alignments, to show what its sentence speaks of.

import { nothing, svg } from "lit";
import type { Lane, Span } from "../../../wasm/full.js";
import { clamp } from "../../base/sequences.ts";
import type { Sheet } from "./shapes.ts";

/** From under the last alignment's first symbol to the newest one's, with the distance. */
export function slideArrow({ view, geometry, x, y }: Sheet) {
  const { rows, moved, marks } = view.frame.grid;
  const [from, to] = [rows.at(-2), rows.at(-1)];
  if (!moved || !from || !to || to.window <= from.window) return nothing;
  const { column, row, scale, gutter, width } = geometry;
  const top = y(rows.length - 1);
  const [middle, tip] = [top + row / 2, x(to.window) - 1];
  const start = Math.max(-width, x(from.window) + 0.25 * column);
  const bend = Math.min(12 * scale, tip - start - 7);
  const labelX = (Math.max(start, gutter) + tip) / 2;
  // Under the arrow there may be a ghost, and the sentence has the number too.
  const crowded = marks.ghosts.length > 0;
  return svg`<g class="slide">
    <path d="M${start} ${top}Q${start} ${middle} ${start + bend} ${middle}H${tip - 6}" />
    <polygon points="${tip},${middle} ${tip - 8},${middle - 4} ${tip - 8},${middle + 4}" />
    <text x=${labelX} y=${middle + 12 * scale}>${crowded ? "" : `+${to.window - from.window}`}</text>
  </g>`;
}

/** `arcs.ts` draws those. */
export const isDistance = ({ role }: Span) => role === "period" || role === "gap";

export const underLane = ({ view, geometry, y }: Sheet, lane: Lane) =>
  (lane === "top" ? geometry.topRow + geometry.row : y(view.frame.grid.rows.length)) + 1;

/** A bracket and a name under each stretch that the step points at in this `lane`. */
export function spans(sheet: Sheet, lane: Lane) {
  const { view, geometry, x } = sheet;
  const { scale, gutter, width } = geometry;
  const top = underLane(sheet, lane);
  return view.frame.grid.marks.spans
    .filter((span) => span.lane === lane && !isDistance(span))
    .map(({ role, start, end }) => {
      const [left, right] = [Math.max(-width, x(start) + 3), Math.min(2 * width, x(end) - 3)];
      const name = view.words.lessons[`role:${role}`];
      const half = 3.3 * scale * name.length;
      const centre = (clamp(left, gutter, width) + clamp(right, gutter, width)) / 2;
      const middle = clamp(centre, gutter + half, width - half);
      if (right < gutter || left > width) return nothing;
      return svg`<g class="span ${role}">
        <path d="M${left} ${top - 1}v3H${right}v-3" />
        <text x=${middle} y=${top + 9 * scale}>${name}</text>
      </g>`;
    });
}

/** An outline from the top row down to a lower one. Its sides run in the gaps between cells. */
export function tie({ view, geometry, x, y }: Sheet) {
  const { marks, rows } = view.frame.grid;
  if (!marks.tie) return nothing;
  const { lane, start, end } = marks.tie;
  const { topRow, firstRow, row, width } = geometry;
  const lower = y(rows.length - 1 + (lane === "ghost" ? marks.ghosts.length : 0));
  const [left, right] = [Math.max(-width, x(start)), Math.min(2 * width, x(end))];
  if (right <= left || lower < firstRow) return nothing;
  const box = (top: number) =>
    svg`<rect x=${left} y=${top} width=${right - left} height=${row} rx="6" />`;
  return svg`<g class="tie">
    ${box(topRow)}${box(lower)}
    <path d="M${left} ${firstRow}V${lower + 4}M${right} ${firstRow}V${lower + 4}" />
  </g>`;
}
