import { html } from "lit";
import type { About, Names, SomeLessons } from "../../lessons.ts";
import type { Terms } from "../../terms.ts";
import { count, places } from "../numbers.ts";

export const names: Names<"factors"> = {
  "family:factors": "Factor automata",
  "algorithm:backward-oracle": "Backward Oracle Matching",
};

export const about: About<"factors"> = {
  "backward-oracle": {
    summary: "Reads each window backward, while that may be in the pattern (Charras and Lecroq)",
    idea: "Read the window from its end, until what has been read occurs nowhere in the pattern: no match can cover that. The oracle that tells may err, but only by saying “perhaps” too often, which costs reads and loses no match. As in Charras and Lecroq’s handbook, a match also costs a read of the symbol before it.",
    choose:
      "For long patterns over a small alphabet, such as DNA, where every single symbol is in the pattern and Horspool’s shifts are short.",
    usedBy:
      "It is Allauzen, Crochemore and Raffinot’s, of 1999. Their oracle also serves to find repeats, in genomes and in music.",
  },
};

const supply = (t: Terms, q: number, to: number) => t.entry("S", q, t.at(to));

export const lessons = {
  "begin-oracle": {
    label: "build oracle",
    intro: () =>
      html`First the <strong>oracle</strong>: an automaton that reads from right to left. It accepts every <strong>factor</strong>, or stretch, of the pattern, and a few other strings. Its states are the pattern’s positions.`,
    invariant: (t) =>
      html`the oracle accepts every factor of what lies after ${t.code("pattern[j]")}.`,
    table: {
      title: "Supply links",
      meaning: (t) =>
        html`Take the longest stretch from ${t.code("q")} that starts again further right. ${t.code("S[q]")} is the state that it leads to; ${t.at(t.m + 1)} is none.`,
    },
  },
  "first-supply": (_, t) =>
    html`The start is state ${t.at(t.m)}, just past the pattern’s end. Nothing has been read there, so it has no supply link: ${supply(t, t.m, t.m + 1)}.`,
  "spine-edge": ({ j }, t) =>
    html`State ${t.at(j + 1)} gets an edge for ${t.pattern(j)}, to the new state ${t.at(j)}. The spine now reads ${t.piece(j, t.m)}, from its end.`,
  "jump-edge": ({ j, via, q }, t) =>
    html`Shorter stretches must be able to go on with ${t.piece(j, j + 1)} too. ${supply(t, via, q)}, and state ${t.at(q)} has no such edge, so it gets one to state ${t.at(j)}.`,
  "supply-link": ({ j, via, q, to }, t) =>
    q > t.m
      ? html`${supply(t, via, q)}, so there is no state left to try: ${t.piece(j, j + 1)} is a new symbol. Its link leads to the start: ${supply(t, j, to)}.`
      : html`${supply(t, via, q)}, and state ${t.at(q)} has an edge for ${t.piece(j, j + 1)} already. The new link leads where that edge does: ${supply(t, j, to)}.`,
  "prefix-state": ({ via, q }, t) =>
    q === 0
      ? `Last, the states that a prefix leads to are marked. The longest prefix is the whole pattern, which leads to state ${t.at(0)}.`
      : html`${supply(t, via, q)}, so a shorter prefix leads to state ${t.at(q)}${q === t.m ? ": the empty one" : ""}. It is marked too.`,
  "repeated-stretch": ({ q, length }, t) =>
    length
      ? html`The longest stretch from ${t.at(q)} that starts again further right is ${t.piece(q, q + length)}. Read it from its end in the oracle, and see where it leads.`
      : html`${t.pattern(q)} does not occur further right, so only the empty stretch does. That stays in the start state.`,

  "begin-backward": {
    label: "search",
    intro: () =>
      "The search reads each window from its end, for as long as the oracle has an edge. A marked state on the way tells where the next match may start.",
    invariant: (t) =>
      html`no match starts between places ${t.code("j")} and ${t.code("d")} of the window.`,
  },
  accepted: ({ s, i, from, to }, t) =>
    html`${t.text(i)} leads from state ${t.at(from)} to state ${t.at(to)}, so ${t.stretch(i, s + t.m)} may occur in the pattern.`,
  "maybe-prefix": ({ s, i, q }, t) =>
    html`State ${t.at(q)} is marked, so ${t.stretch(i, s + t.m)} may be a prefix, and a match may start at ${t.at(i)}. The shift must not pass it: ${t.code(`d = ${i - s}`)}.`,
  "dead-end": ({ s, i, q }, t) =>
    html`State ${t.at(q)} has no edge for ${t.text(i)}, so ${t.stretch(i, s + t.m)} occurs nowhere in the pattern. No match can cover it.`,
  "whole-spine": ({ start }, t) =>
    html`The whole window has been read, and the only path that long is the spine, which spells the pattern: <strong>a match at ${t.at(start)}</strong>.`,
  "one-more": ({ i }, t) =>
    html`The handbook’s loop also tries ${t.text(i)}, before the window. No edge leaves state ${t.at(0)}, so that fails, but it counts as a read.`,
  "to-prefix": ({ s, d }, t) =>
    d < t.m
      ? html`The longest end of the window that may be a proper prefix is ${t.stretch(s, s + t.m - d)}. The pattern slides ${places(d)}, to start there.`
      : `No end of the window can be a proper prefix, so the pattern slides its whole length, ${places(d)}.`,

  "role:maybe-factor": "may occur",
  "role:no-factor": "does not occur",
  "role:maybe-prefix": "may be a prefix",
  "role:shift-so-far": "shift d",
  "graph:oracle": {
    title: (states) => `Factor oracle, ${count(states, "state")}`,
    legend: { accepting: "marked: may be a prefix", failure: "supply link" },
  },

  "hint:S": ({ column: q }, t) =>
    html`From index ${t.at(q)}, take the longest stretch that starts again further right. Read it backward through the oracle, from state ${t.at(t.m)}: the entry is the state that you reach. State ${t.at(t.m)} itself has none, written ${t.at(t.m + 1)}.`,
} satisfies SomeLessons;

declare module "../../completeness.ts" {
  interface WordFiles {
    "en/families/factors": typeof import("./factors.ts");
  }
}
