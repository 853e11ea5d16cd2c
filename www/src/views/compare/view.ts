import type { AlgorithmId } from "../../../wasm/full.js";
import type { Controls } from "../../ui/view.ts";
import type { CompareWords } from "../../words/en/parts/compare.ts";
import type { CompareState } from "./source.ts";

/** What the Compare view's panels are drawn from. */
export interface CompareView extends Controls, CompareState {
  say: CompareWords;
}

export function nameOf({ words }: Controls, id: AlgorithmId): string {
  return words.names[`algorithm:${id}`];
}

/** Such as "0.15" or "1,200": enough digits to compare by. */
export function rounded({ words }: Controls, value: number): string {
  return value.toLocaleString(
    words.tag,
    value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 },
  );
}
