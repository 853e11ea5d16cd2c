import { clamp } from "../../base/sequences.ts";
import { SCROLLBAR } from "../../ui/scrolling.ts";
import type { Magnification } from "../../ui/zoom.ts";
import { NORMAL_EM, narrowestColumn, type Room } from "../arrangement/plan.ts";
import { type Stretch, stretchesOfStep } from "./cues.ts";
import type { GridView } from "./shapes.ts";

/** As many alignments as a frame has. */
const MOST_ROWS = 48;
/** "Fit the whole run" shows a text of up to this length. Of a longer one it shows the latest alignments. */
const MOST_FITTED = 300;

/** The most rows that any step of the run keeps free under the alignments. */
export function reservedRows({ run, overlay }: GridView): number {
  return Math.max(overlay?.rows ?? 0, ...run.phases.map(({ ghosts }) => ghosts));
}

/**
 * The width of a column, in a row of so much `room`. It is what shows all that are `wanted`, if that
 * can be read. If not, it is comfortable, but narrow enough to show those that are `needed`.
 */
export function columnWidth(
  room: number,
  em: number,
  [wanted, needed]: Stretch,
  zoom: Magnification,
): number {
  const [narrowest, widest] = [narrowestColumn(em), (44 * em) / NORMAL_EM];
  if (zoom === "fit")
    return wanted > MOST_FITTED ? narrowest / 1.7 : Math.min(widest, room / wanted);
  // The last column that is wanted is only air.
  if (room / (wanted - 1) >= narrowest) return zoom * clamp(room / wanted, narrowest, widest);
  return zoom * clamp(room / needed, narrowest, 1.5 * narrowest);
}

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
  /** The size of a symbol's font. */
  readonly glyph: number;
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
  /** As much of what the step is about as fits in sight. */
  readonly action: Stretch;

  constructor({ width, height, em }: Room, view: GridView) {
    const { run, frame, terms, overlay, zoom } = view;
    const scale = em / NORMAL_EM;
    const longest = Math.max(run.text.length, run.pattern.length);
    this.scale = scale;
    this.width = width - SCROLLBAR;
    this.height = height - SCROLLBAR;
    this.gutter = (16 + 7 * terms.at(longest).length) * scale;
    const room = this.width - this.gutter;
    // The same in every phase. Two more columns show the pattern running off the end.
    this.column = columnWidth(room, em, [longest + 2, 2 * terms.m + 1], zoom.picture);
    this.columns = Math.max(1, room / this.column);

    this.topRow = 17 * scale;
    // The top row is one more, and there is room under it and under the last for the name of a span.
    const below = this.height - this.topRow - 33 * scale;
    const reserved = reservedRows(view);
    const inAll = Math.max(run.result.alignments + 1, run.phases.length > 1 ? terms.m : 0);
    const least =
      zoom.picture === "fit"
        ? Math.min(
            28 * scale,
            below /
              (1 + reserved + Math.min(inAll, longest + 2 > MOST_FITTED ? below / 14 : MOST_ROWS)),
          )
        : Math.min(
            28 * scale * zoom.picture,
            1.5 * this.column,
            Math.max(20 * scale, below / (3 + reserved)),
          );
    this.rows = Math.max(1, Math.floor(below / least + 0.001) - 1);
    this.row = Math.max(1, Math.min(below / (this.rows + 1), 1.15 * least));
    this.firstRow = this.topRow + this.row + 17 * scale;
    this.glyph = Math.min(
      0.92 * this.column,
      0.66 * this.row,
      17 * scale * (Number(zoom.picture) || 1),
    );

    const { overText, marks, start, end, rows } = frame.grid;
    this.allRows = rows.length + Math.max(run.phases[frame.phase]?.ghosts ?? 0, overlay?.rows ?? 0);
    const trialLength = marks.trial && marks.trial.length + 1;
    this.topLength = trialLength ?? (overText ? run.text.length : run.pattern.length);
    this.start = start;
    this.end = Math.min(end, this.topLength + 1);
    const stretches = stretchesOfStep(view, [start, this.end]);
    const { anchor } = frame.grid;
    const around = Math.floor(this.columns / 4);
    if (zoom.picture === "fit") {
      const right = stretches[0]?.[1] ?? anchor;
      stretches.unshift([Math.max(start, Math.ceil(right - this.columns)), right]);
    }
    this.action = stretches.find(([left, right]) => right - left <= this.columns) ?? [
      anchor - around,
      anchor + 1 + around,
    ];
  }

  /** The first column to show, as near to `current` as keeps the action in sight. */
  follow(current: number): number {
    const [left, right] = this.action;
    const inSight = left >= current && right <= current + this.columns;
    const margin = Math.floor(Math.min(this.columns / 4, (this.columns - (right - left)) / 2));
    const first = inSight ? current : left - margin;
    return clamp(first, this.start, Math.max(this.start, Math.ceil(this.end - this.columns)));
  }
}
