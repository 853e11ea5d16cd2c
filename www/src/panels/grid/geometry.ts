import { clamp } from "../../base/sequences.ts";
import type { GridView } from "./shapes.ts";

interface Size {
  width: number;
  height: number;
  em: number;
}

/** Room left for a scrollbar, whether or not one shows, so that its coming moves nothing. */
const SCROLLBAR = 10;

/** Where the grid's columns and rows lie in a box of a given size, in pixels. */
export class Geometry {
  /** 1 at the normal font size. */
  readonly scale: number;
  readonly width: number;
  readonly height: number;
  /** The width of the labels left of the rows. */
  readonly gutter: number;
  /** The distance from one column to the next, and from one row to the next. */
  readonly column: number;
  readonly row: number;
  /** The top edges of the top row, and of the first alignment. */
  readonly topRow: number;
  readonly firstRow: number;
  /** How many columns fit, a part of one included, and how many whole rows. */
  readonly columns: number;
  readonly rows: number;
  /** How many rows there are to scroll through, with those kept free for ghosts. */
  readonly allRows: number;
  /** The length of the top row. */
  readonly topLength: number;
  /** The columns that can be scrolled to. */
  readonly start: number;
  readonly end: number;

  constructor({ width, height, em }: Size, { run, frame, terms, overlay }: GridView) {
    const scale = em / 15;
    const longest = Math.max(run.text.length, run.pattern.length);
    this.scale = scale;
    this.width = width - SCROLLBAR;
    this.height = height - SCROLLBAR;
    this.gutter = (16 + 7 * terms.at(longest).length) * scale;
    const room = this.width - this.gutter;
    // The same in every phase. Two more columns show the pattern running off the end.
    this.column = clamp(room / (longest + 2), 26 * scale, 44 * scale);
    this.columns = Math.max(1, room / this.column);
    this.topRow = 17 * scale;
    this.firstRow = this.topRow + 48 * scale;
    // With room under the last row for the name of a span.
    const below = this.height - this.firstRow - 17 * scale;
    this.rows = Math.max(3, Math.floor(below / (28 * scale)));
    this.row = clamp(below / this.rows, 28 * scale, 32 * scale);

    const { overText, marks, start, end, rows } = frame.grid;
    this.allRows = rows.length + Math.max(run.phases[frame.phase]?.ghosts ?? 0, overlay?.rows ?? 0);
    const trialLength = marks.trial && marks.trial.length + 1;
    this.topLength = trialLength ?? (overText ? run.text.length : run.pattern.length);
    this.start = start;
    this.end = Math.min(end, this.topLength + 1);
  }

  /** The first column to show, as near to `current` as keeps the action in sight. */
  follow({ frame, run, overlay }: GridView, current: number): number {
    const { anchor, rows, moved, marks } = frame.grid;
    const window = rows.at(-1)?.window ?? anchor;
    const from = moved ? (rows.at(-2)?.window ?? window) : window;
    const windowEnd = Math.max(anchor + 1, Math.min(window + run.pattern.length, this.end));
    const furthest = Math.max(
      window,
      overlay?.window ?? 0,
      ...marks.ghosts.map((ghost) => ghost.window),
    );
    const ghostsEnd = Math.max(windowEnd, Math.min(furthest + run.pattern.length, this.end));
    // The whole slide if it fits, with the ghosts if they do; else the whole pattern; else the
    // symbols around the action.
    const candidates: [number, number][] = [
      [Math.min(from, anchor), ghostsEnd],
      overlay?.window === undefined
        ? [Math.min(from, anchor), windowEnd]
        : [overlay.window, ghostsEnd],
      [Math.min(window, anchor), windowEnd],
    ];
    const around = Math.floor(this.columns / 4);
    const [left, right] = candidates.find(([a, b]) => b - a <= this.columns) ?? [
      anchor - around,
      anchor + 1 + around,
    ];
    const inSight = left >= current && right <= current + this.columns;
    const margin = Math.floor(Math.min(around, (this.columns - (right - left)) / 2));
    const first = inSight ? current : left - margin;
    return clamp(first, this.start, Math.max(this.start, Math.ceil(this.end - this.columns)));
  }
}
