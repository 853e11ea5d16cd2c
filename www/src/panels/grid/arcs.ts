// Distances are drawn as arcs, where other stretches get a bracket.

import { nothing, svg } from "lit";
import type { Lane } from "../../../wasm/full.js";
import { isDistance, underLane } from "./marks.ts";
import type { Sheet } from "./shapes.ts";

/** An arc for each period, or from a symbol to its previous copy. Their name stands once, beside them. */
export function arcs(sheet: Sheet, lane: Lane) {
  const { view, geometry, x } = sheet;
  const { column, scale, gutter, width } = geometry;
  const spans = view.frame.grid.marks.spans.filter(
    (span) => span.lane === lane && isDistance(span),
  );
  const [first, last] = [spans[0], spans.at(-1)];
  if (!first || !last) return nothing;
  const [top, depth] = [underLane(sheet, lane) - 1, 12 * scale];
  // A gap's stretch has both copies in it, and the arc joins their middles.
  const inset = first.role === "gap" ? column / 2 : 0;
  const whole = x(first.end) - x(first.start) - 2 * inset;
  const curves = spans.map(({ start, end }) => {
    // The last period may be cut short, and then so is its arc.
    const share = (end - start) / (first.end - first.start);
    const [across, pull] = [share * whole, 2 * depth * share];
    return `M${x(start) + inset} ${top}q${across / 2} ${pull} ${across} ${2 * pull * (1 - share)}`;
  });

  const name = view.words.lessons[`role:${first.role}`];
  const half = 3.3 * scale * name.length + 4;
  const [left, right] = [x(first.start) + inset, x(last.end) - inset];
  if (right < gutter || left > width) return nothing;
  const goesBefore = right + 2 * half > width && left - 2 * half > gutter;
  const middle = goesBefore ? left - half : Math.min(right + half, width - half);
  return svg`<g class="span ${first.role}">
    <path d=${curves.join("")} />
    <text x=${middle} y=${top + 9 * scale}>${name}</text>
  </g>`;
}
