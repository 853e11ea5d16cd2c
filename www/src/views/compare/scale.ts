import { range } from "../../base/sequences.ts";

/** An axis: where a value lies along it, from 0 to 1, and the values worth a label. */
export interface Scale {
  at(value: number): number;
  ticks: number[];
}

/** From 0 to a round number that is `most` or more. */
export function linearScale(most: number, wantedTicks: number): Scale {
  const rough = Math.max(1, most / wantedTicks);
  const power = 10 ** Math.floor(Math.log10(rough));
  const stride = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const strides = Math.max(1, Math.ceil(most / stride));
  return {
    at: (value) => value / (strides * stride),
    ticks: range(0, strides + 1).map((nth) => nth * stride),
  };
}

/** Between the powers of `base` around `least` and `most`. */
export function logScale(least: number, most: number, base: 2 | 10): Scale {
  const log = (value: number) => (base === 2 ? Math.log2 : Math.log10)(Math.max(1, value));
  const first = Math.floor(log(least));
  const last = Math.max(first + 1, Math.ceil(log(most)));
  return {
    at: (value) => (log(value) - first) / (last - first),
    ticks: range(first, last + 1).map((power) => base ** power),
  };
}
