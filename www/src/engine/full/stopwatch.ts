/** A browser's clock may tick only once a millisecond, so a sample lasts at least this long. */
const SHORTEST_SAMPLE_MS = 20;
const SAMPLES = 5;
const MOST_REPEATS = 2 ** 30;

export interface Timing {
  /** The median time of one search. */
  milliseconds: number;
  matches: number;
}

/** `search` runs a number of times, and gives the matches of one run. */
export function time(search: (times: number) => number): Timing {
  let matches = 0;
  const sample = (times: number) => {
    const start = performance.now();
    matches = search(times);
    return performance.now() - start;
  };
  // Finding the number of repeats also warms the code up.
  let times = 1;
  while (sample(times) < SHORTEST_SAMPLE_MS && times < MOST_REPEATS) times *= 2;
  const samples = Array.from({ length: SAMPLES }, () => sample(times)).sort((a, b) => a - b);
  return { milliseconds: (samples[SAMPLES >> 1] ?? 0) / times, matches };
}
