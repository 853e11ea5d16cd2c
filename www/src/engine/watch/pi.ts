// The digits of π, by the Chudnovskys' series. It is here and not in Rust because the browser has
// big integers, and a library of them would be a download.

const DIGITS_PER_TERM = 14;
const GUARD_DIGITS = 20;

/** The terms `first..end` by binary splitting: their sum is `t / q`, and `p` carries on to the next. */
function terms(first: bigint, end: bigint): { p: bigint; q: bigint; t: bigint } {
  if (end - first > 1n) {
    const middle = (first + end) / 2n;
    const [left, right] = [terms(first, middle), terms(middle, end)];
    return { p: left.p * right.p, q: left.q * right.q, t: left.t * right.q + left.p * right.t };
  }
  const k = first;
  const p = k === 0n ? 1n : (5n - 6n * k) * (2n * k - 1n) * (6n * k - 1n);
  const q = k === 0n ? 1n : (k ** 3n * 640_320n ** 3n) / 24n;
  return { p, q, t: p * (13_591_409n + 545_140_134n * k) };
}

/** √10005 with this many decimal `places`. Each step of Newton's method doubles those that hold. */
function root(places: number): bigint {
  if (places <= 12) return BigInt(Math.round(Math.sqrt(10_005) * 10 ** places));
  const fewer = Math.ceil(places / 2) + 2;
  const guess = root(fewer) * 10n ** BigInt(places - fewer);
  return (guess + (10_005n * 100n ** BigInt(places)) / guess) / 2n;
}

/** `31415…`, with no point. */
export function digitsOfPi(count: number): string {
  const places = count + GUARD_DIGITS;
  const { q, t } = terms(0n, BigInt(Math.ceil(places / DIGITS_PER_TERM)));
  return String((426_880n * root(places) * q) / t).slice(0, count);
}
