// Which cells of the grid a step's sentence is about.

import { clamp } from "../../base/sequences.ts";
import type { GridView } from "./shapes.ts";

/** The columns from the first up to the second. */
export type Stretch = [number, number];

const hull = (...stretches: Stretch[]): Stretch => [
  Math.min(...stretches.map(([start]) => start)),
  Math.max(...stretches.map(([, end]) => end)),
];

/** The column that the step looks at. After a slide that names none, it is where the last try failed. */
function keyColumn({ frame, overlay }: GridView): number | undefined {
  const { rows, moved, marks } = frame.grid;
  const left = moved ? rows.at(-2) : undefined;
  const mismatch = left?.runs.findLast(({ equal }) => !equal);
  return overlay?.focus ?? marks.focus ?? (left && mismatch && left.window + mismatch.start);
}

/** The stretches of the top row, or of the alignment at index `row`, that the sentence speaks of. */
export function cuedStretches(view: GridView, row: number | "top"): Stretch[] {
  const { rows, moved, marks } = view.frame.grid;
  const [key, newest] = [keyColumn(view), rows.at(-1)];
  const cued: Stretch[] = [];
  if (row === "top" || row === rows.length - 1) {
    for (const { lane, start, end } of [...marks.spans, ...(marks.tie ? [marks.tie] : [])])
      if (lane === (row === "top" ? "top" : "pattern")) cued.push([start, end]);
    if (newest?.matched && key === undefined)
      cued.push([newest.window, newest.window + view.terms.m]);
  } else if (!moved || row !== rows.length - 2) return cued;
  return key === undefined ? cued : [...cued, [key, key + 1]];
}

/** What to keep in sight, from all that would help down to the least that will do. */
export function stretchesOfStep(view: GridView, [first, last]: Stretch): Stretch[] {
  const { frame, terms, overlay } = view;
  const { anchor, rows, moved, marks } = frame.grid;
  const pattern = (window: number): Stretch => [window, window + terms.m];
  const window = rows.at(-1)?.window ?? anchor;
  const key = keyColumn(view) ?? anchor;
  const point: Stretch = [key, key + 1];
  const cued = hull(point, ...cuedStretches(view, "top"), ...cuedStretches(view, rows.length - 1));
  const placed = pattern(overlay?.window ?? window);
  const slide = hull(
    cued,
    placed,
    pattern(window),
    pattern(rows.at(moved ? -2 : -1)?.window ?? window),
  );
  const wanted = [
    hull(slide, ...marks.ghosts.map((ghost) => pattern(ghost.window))),
    slide,
    hull(cued, placed),
    ...(overlay?.window === undefined ? [] : [placed]),
    hull(cued, [window, window + 1]),
    cued,
  ];
  return wanted.map(([start, end]) => [clamp(start, first, last), clamp(end, first, last)]);
}
