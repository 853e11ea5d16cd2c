import type { Ask } from "../../wasm/full.js";
import { plain } from "./numbers.ts";
import type { Terms } from "./terms.ts";

/** An answer, as the reader counts. */
export function asRead(ask: Ask, value: number, terms: Terms): string {
  if (ask.kind !== "cell") return plain(value);
  const ours = ask.position ? terms.at(value) : plain(value);
  return terms.formOf(ask.id)?.value(ours, terms.m) ?? ours;
}

/** Whether a larger value of ours is a smaller one as the reader sees it. */
export function isMirrored(ask: Ask, terms: Terms): boolean {
  return ask.kind === "cell" && terms.formOf(ask.id)?.scale(terms.m)[0] === -1;
}
