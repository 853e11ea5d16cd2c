import type { ScoreReport } from "../../base/element-types.ts";
import { pick, type Settings } from "../../settings/settings.ts";
import { isSettled } from "./answer-sheet.ts";
import { exerciseOf, VERSION } from "./progress.ts";
import type { Work } from "./source.ts";
import { reportScoreAndState } from "./splice.ts";

/** Tells the score to the page around the player, and to the page around its frame. */
export function report(from: Element, settings: Settings, { paper, answerSheet }: Work): void {
  const exercise = { ...exerciseOf(settings), ...pick(["level", "seed"], settings) };
  // Plain JSON, since a course page stores it as that.
  const state = JSON.parse(JSON.stringify({ version: VERSION, exercise, log: answerSheet.log }));
  const detail: ScoreReport = { score: paper.score, done: paper.marks.every(isSettled), state };
  from.dispatchEvent(
    new CustomEvent("needlework-score", { detail, bubbles: true, composed: true }),
  );
  reportScoreAndState(paper.score, state);
}
