import { html } from "lit";
import type { SomeLessons } from "../../lessons.ts";
import { count } from "../numbers.ts";

export const suffixAutomaton = {
  "begin-dawg": {
    label: "build automaton",
    intro: () =>
      html`First the <strong>suffix automaton</strong>, whose paths spell exactly the pattern’s <strong>factors</strong>, or stretches. Factors that end at the same places share a state.`,
    invariant: () => "the paths from state 0 spell exactly the factors of what has been read.",
    table: {
      title: "Repeats",
      meaning: (t) => html`The longest stretch that ends at ${t.code("j")} and also ends earlier.`,
    },
  },

  "begin-reversed-dawg": {
    label: "build automaton",
    intro: () =>
      html`First the <strong>suffix automaton</strong> of the pattern read from its end. Its paths spell exactly the pattern’s <strong>factors</strong>, or stretches, backward.`,
    invariant: () => "the paths from state 0 spell exactly the factors of what has been read.",
    table: {
      title: "Repeats",
      meaning: (t) =>
        html`The longest stretch that starts at ${t.code("j")} and starts again further right.`,
    },
  },
  "dawg-edge": ({ j, q, v, isFirst }, t) =>
    isFirst
      ? html`${t.pattern(j)} is read. All that has been read gets the new state ${v}, with an edge for that symbol from state ${q}.`
      : html`Shorter stretches must be able to go on with ${t.piece(j, j + 1)} too. The link leads to state ${q}, which has no such edge, so it gets one to state ${v}.`,
  "dawg-split": ({ old, r, length }, t) =>
    `Of the factors of state ${old}, those of up to ${t.count(length, "symbol")} have just occurred again, and the longer have not. So the shorter move to a copy of it, state ${r}.`,
  "dawg-link": ({ j, v, r, start, repeat }, t) =>
    html`${repeat ? html`The longest stretch just read that had occurred before is ${t.piece(start, start + repeat)}` : html`${t.piece(j, j + 1)} is a new symbol, so only the empty stretch had occurred before`}. The link of state ${v} leads to its state, ${r}.`,
  "dawg-mark": ({ q, length, backward }, t) =>
    html`${length === t.m ? "Last, the" : "The"} ${backward ? "prefix" : "suffix"} ${length ? (backward ? t.piece(0, length) : t.piece(t.m - length, t.m)) : "with no symbols"} leads to state ${q}, so that state is marked.`,
  "no-repeat": ({ start, length }, t) =>
    html`${t.piece(start, start + length)} does not occur again on that side.`,
  "hint:repeat": ({ column }, t) =>
    html`Start with ${t.pattern(column)} alone, and lengthen the stretch for as long as it also occurs on the side that the table names. The entry is its length.`,
  "graph:dawg": {
    title: (states) => `Suffix automaton, ${count(states, "state")}`,
    legend: { failure: "link" },
  },
  "graph:reversed-dawg": {
    title: (states) => `Suffix automaton of the reversed pattern, ${count(states, "state")}`,
    legend: { accepting: "marked: a prefix", failure: "link" },
  },
  "role:factor": "occurs",
} satisfies SomeLessons;
