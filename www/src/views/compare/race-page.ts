import type { FlatLane } from "../../../wasm/full.js";

/** The numbers of one tick in `FlatLane.ticks`. */
const FIELDS = 6;

/** The ticks that are fetched together: `first`, `first + stride` and so on. */
export const PAGE_TICKS = 256;

/** A lane at one tick. */
export interface LaneState {
  reads: number;
  /** The position last read, and the alignment last worked at. */
  position: number;
  window: number;
  matches: number;
  /** The reads so far in each bucket of the text. */
  heat: Uint32Array;
}

/** A lane's `nth` tick of a page, or its last if the run ended before that. */
export function laneAt({ ticks, heat: patches }: FlatLane, nth: number): LaneState {
  const last = Math.min(nth, ticks.length / FIELDS - 1);
  const field = (tick: number, offset: number) => ticks[tick * FIELDS + offset] ?? 0;
  const heat = new Uint32Array(field(0, 5));
  for (let tick = 0, used = 0; tick <= last; tick++) {
    const changed = field(tick, 5);
    if (changed > 0) heat.set(patches.subarray(used, used + changed), field(tick, 4));
    used += changed;
  }
  const [reads = 0, position = 0, window = 0, matches = 0] = ticks.subarray(last * FIELDS);
  return { reads, position, window, matches, heat };
}
