// The black-and-white figures, which Rust draws.

import type { FigureOptions } from "../../../../wasm/full.js";
import { downloaded } from "../../../base/trouble.ts";
import { catalogueEntry } from "../../../settings/catalogue.ts";
import { pick, SEARCH_KEYS, TEXT_KEYS } from "../../../settings/settings.ts";
import type { Controls } from "../../../ui/view.ts";
import { loadWords } from "../../../words/load.ts";

export async function printedFigure(
  { settings, engines, words: { language } }: Controls,
  choices: Pick<FigureOptions, "kind" | "format" | "step">,
): Promise<string> {
  const options = { ...choices, ...pick(["base", "automaton", "zeroEdges"], settings) };
  const request = pick(["algorithm", ...TEXT_KEYS, ...SEARCH_KEYS], settings);
  // A refused input has not fetched the glossary of this algorithm's family.
  const { family } = catalogueEntry(settings.algorithm);
  const [{ onThisThread }, words] = await Promise.all([
    downloaded(import("../../../engine/full/on-this-thread.ts")),
    loadWords(language, { family }),
  ]);
  const full = await onThisThread(engines);
  return full.figure(request, options, (heading) =>
    heading === "other" ? words.labels.table.other : words.translateCode(heading),
  );
}
