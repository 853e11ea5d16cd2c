// For searches that compare only the windows that pass a first test.

import type { PhaseWords } from "../../lessons.ts";

/** The pattern may only be waiting, so the question does not call its place an alignment. */
export const predict: PhaseWords["predict"] = {
  ask: "From where it lies, how far does the pattern slide, to the next window that is compared? Drag it, click or type.",
};

export const untried = "not tried";
