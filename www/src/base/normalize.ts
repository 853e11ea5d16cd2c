const LONG_RUN_OF_MARKS = /\p{M}{100}/u;

/** Whether normalizing puts two marks the other way round. */
const swap = (one: string, other: string) => (one + other).normalize("NFD") !== one + other;

/** As `normalize("NFC")`, which sorts the marks after a letter in quadratic time, unless they are in order. */
export function toNfc(string: string): string {
  return (LONG_RUN_OF_MARKS.test(string) ? withMarksInOrder(string) : string).normalize("NFC");
}

function withMarksInOrder(string: string): string {
  const apart = string.replace(/\p{M}/gu, (mark) => mark.normalize("NFD"));
  // Some marks never move. Any other swaps with the first in the order, or with the last.
  const marks = [...new Set(apart.match(/\p{M}/gu))].filter(
    (mark) => swap(mark, "\u0334") || swap("\u0345", mark),
  );
  const ranks = new Map(
    marks.map((mark) => [mark, marks.filter((other) => swap(mark, other)).length]),
  );
  const byRank = (one: string, other: string) => (ranks.get(one) ?? 0) - (ranks.get(other) ?? 0);
  return apart.replace(new RegExp(`[${marks.join("")}]+`, "gu"), (run) =>
    [...run].sort(byRank).join(""),
  );
}
