// For searches that compare only the windows that pass a first test.

import type { PhaseWords } from "../../lessons.ts";

/** The pattern may only be waiting, so the question does not call its place an alignment. */
export const predict: PhaseWords["predict"] = {
  ask: "De onde está, quanto o padrão se desloca até a próxima janela a ser comparada? Arraste-o, clique ou digite.",
};

export const untried = "não tentado";
