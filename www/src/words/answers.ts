import type { Ask } from "../../wasm/full.js";
import { plain } from "./numbers.ts";
import type { Terms } from "./terms.ts";

/** An answer, as the reader counts. */
export function asRead(ask: Ask, value: number, terms: Terms): string {
  return ask.kind === "cell" && ask.position ? terms.at(value) : plain(value);
}
