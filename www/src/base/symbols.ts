import type { Shown } from "../../wasm/full.js";

/** A longer stretch is quoted by its two ends. */
const LONGEST_QUOTE = 16;

/** A pattern or a text, symbol by symbol, as it is printed. */
export class Symbols {
  readonly #symbols: Uint32Array;
  readonly #standIns: Map<number, string>;

  constructor({ symbols, standIns }: Shown) {
    this.#symbols = symbols;
    this.#standIns = new Map(standIns);
  }

  get length(): number {
    return this.#symbols.length;
  }

  /** The symbols `start..end`, as numbers. */
  slice(start: number, end: number): Uint32Array {
    return this.#symbols.subarray(start, end);
  }

  /** How to print a symbol of this string. */
  glyph(symbol: number): string {
    return this.#standIns.get(symbol) ?? String.fromCodePoint(symbol);
  }

  /** The glyph at `index`, or nothing outside the string. */
  at(index: number): string {
    const symbol = this.#symbols[index];
    return symbol === undefined ? "" : this.glyph(symbol);
  }

  /** The glyphs of `start..end`, for a sentence. */
  quote(start: number, end: number): string[] {
    const glyphs = (from: number, length: number) =>
      Array.from({ length }, (_, offset) => this.at(from + offset));
    if (end - start <= LONGEST_QUOTE) return glyphs(start, end - start);
    return [...glyphs(start, 6), "…", ...glyphs(end - 6, 6)];
  }
}

/** Whether a glyph spells its symbol out, as `C3` or `\r` do. It is then set smaller. */
export function isSpelledOut(glyph: string): boolean {
  return /^[!-~]{2,}$/.test(glyph);
}
