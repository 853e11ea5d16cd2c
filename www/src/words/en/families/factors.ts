import { html } from "lit";
import type { About, Names, SomeLessons } from "../../lessons.ts";
import type { Terms } from "../../terms.ts";
import { count, places, times } from "../numbers.ts";
import { borders } from "../structures/borders.ts";
import { masks } from "../structures/masks.ts";
import { suffixAutomaton } from "../structures/suffix-automaton.ts";

export const names: Names<"factors"> = {
  "family:factors": "Factor automata",
  "algorithm:backward-oracle": "Backward Oracle Matching (BOM)",
  "algorithm:bndm": "BNDM",
  "algorithm:reverse-factor": "Reverse Factor",
  "algorithm:turbo-reverse-factor": "Turbo Reverse Factor",
  "algorithm:forward-dawg": "Forward DAWG Matching",
};

export const about: About<"factors"> = {
  "backward-oracle": {
    summary: "Reads each window backward, while that may be in the pattern (Allauzen and others)",
    idea: "Read the window from its end, until what has been read occurs nowhere in the pattern: no match can cover that. The oracle that tells may err, but only by saying “perhaps” too often, which costs reads and loses no match. As in Charras and Lecroq’s handbook, a match also costs a read of the symbol before it.",
    choose:
      "For long patterns over a small alphabet, such as DNA, where every single symbol is in the pattern and Horspool’s shifts are short.",
    usedBy:
      "It is Allauzen, Crochemore and Raffinot’s, of 1999. Their oracle also serves to find repeats, in genomes and in music.",
  },
  bndm: {
    summary: "Reads backward, with a bit for each place in the pattern (Navarro and Raffinot)",
    idea: "Read the window from its end, and keep a bit for each place where the part read occurs in the pattern. The first bit marks a prefix. The code in the handbook’s web edition never tests that bit, and so visits more windows than this.",
    choose: "For patterns that fit in a machine word, over a small alphabet.",
    usedBy: "Navarro and Raffinot published it in 1998, and nrgrep is built on it.",
  },
  "reverse-factor": {
    summary: "Reads backward through the suffix automaton; also called BDM",
    idea: "Read the window from its end while that is a factor of the pattern, and shift to the longest prefix seen. On random text no search reads fewer symbols, but for a constant. As in the handbook, a match also costs a read of the symbol before it.",
    choose: "For long patterns over a small alphabet.",
    usedBy: "Lecroq published it in 1992. It is known from Charras and Lecroq’s handbook.",
  },
  "turbo-reverse-factor": {
    summary: "Reverse Factor that remembers the prefix",
    idea: "Each shift puts a known prefix at the window’s start. Remember it, and read at most its last period or its second half again. That makes at most 2n reads.",
    choose: "For the best on average and a linear worst case together.",
    usedBy:
      "Crochemore and six others published it in 1994. It is known from Charras and Lecroq’s handbook.",
  },
  "forward-dawg": {
    summary: "Keeps the longest factor that ends the text read (Crochemore and Rytter)",
    idea: "Run the text through the suffix automaton, and follow links when there is no edge. Each symbol is one read, however many links it takes. The pattern has no alignment, so it is drawn where the factor starts.",
    choose: "When you also want the longest stretch that two strings share.",
    usedBy: "Programming contests, for the longest common substring.",
  },
};

const supply = (t: Terms, q: number, to: number) => t.entry("S", q, t.at(to));

const backward = (t: Terms) =>
  html`no match starts between places ${t.code("j")} and ${t.code("d")} of the window.`;

export const lessons = {
  ...borders,
  ...masks,
  ...suffixAutomaton,
  "begin-oracle": {
    label: "build oracle",
    intro: () =>
      html`First the <strong>oracle</strong>: an automaton that reads from right to left. It accepts every <strong>factor</strong>, or stretch, of the pattern, and perhaps other strings. Its states are the pattern’s positions.`,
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
    invariant: backward,
  },
  accepted: ({ s, i, from, to }, t) =>
    html`${t.text(i)} leads from state ${t.at(from)} to state ${t.at(to)}, so ${t.stretch(i, s + t.m)} may occur in the pattern.`,
  "maybe-prefix": ({ s, i, q }, t) =>
    html`State ${t.at(q)} is marked, so ${t.stretch(i, s + t.m)} may be a prefix, and a match may start at ${t.at(i)}. The shift must not pass it: ${t.code(`d = ${i - s}`)}.`,
  "dead-end": ({ s, i, q }, t) =>
    html`State ${t.at(q)} has no edge for ${t.text(i)}, so ${t.stretch(i, s + t.m)} occurs nowhere in the pattern. No match can cover it.`,
  "whole-spine": ({ start }, t) =>
    html`The whole window has been read, and the only path that long is the spine, which spells the pattern: <strong>a match ${t.where(start)}</strong>.`,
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

  "begin-reverse-factor": {
    label: "search",
    intro: () =>
      "The search reads each window from its end, for as long as what it has read occurs in the pattern. Each prefix on the way gets a flag: the next match may start there.",
    invariant: backward,
  },
  "read-back": ({ s, i, from, to }, t) =>
    to === undefined
      ? html`State ${from} has no edge for ${t.text(i)}, so ${t.stretch(i, s + t.m)} occurs nowhere in the pattern. No match can cover it.`
      : html`${t.text(i)} leads from state ${from} to state ${to}, so ${t.stretch(i, s + t.m)} occurs in the pattern.`,
  "seen-prefix": ({ s, i }, t) =>
    html`That state is marked, so ${t.stretch(i, s + t.m)} is a prefix, and a match may start at ${t.at(i)}. The shift must not pass it: ${t.code(`d = ${i - s}`)}.`,
  "whole-factor": ({ start }, t) =>
    html`The whole window occurs in the pattern, and is as long, so it is the pattern: <strong>a match ${t.where(start)}</strong>.`,
  "one-too-many": ({ i }, t) =>
    html`The handbook’s loop also tries ${t.text(i)}, before the window. No factor is that long, so it fails, but it counts as a read.`,
  "to-longest-prefix": ({ s, d }, t) =>
    d < t.m
      ? html`The longest end of the window that is a proper prefix is ${t.stretch(s, s + t.m - d)}. The pattern slides ${places(d)}, to start there.`
      : `No end of the window is a proper prefix, so the pattern slides its whole length, ${places(d)}.`,

  "tables:repeat,prefix": {
    title: "Repeats and π",
    meaning: (t) =>
      html`From ${t.code("j")}, ${t.code("repeat[j]")} symbols recur further right. ${t.code("π[j]")} is the longest border up to ${t.code("j")}.`,
  },
  "begin-turbo-factor": {
    label: "search",
    intro: () =>
      "The search is Reverse Factor’s, but it remembers that each window starts with a prefix of the pattern. It reads at most about half of that again.",
    invariant: (t) =>
      html`the window starts with the pattern’s first ${t.code("u")} symbols, and no match was skipped.`,
  },
  "rest-is-suffix": ({ start, u }, t) =>
    html`${u ? html`What was read is a suffix of the pattern, and before it lies the known prefix ${t.piece(0, u)}` : "The whole window has been read, and it is the pattern"}: <strong>a match ${t.where(start)}</strong>.`,
  "read-again": ({ u, period, again }, t) =>
    html`What was read is no suffix, so this is no match. The known ${t.piece(0, u)} ${2 * period <= u ? `repeats with period ${period}, so one period of it tells all` : `has no short period, so no match starts in its first half`}: it reads up to ${again} more.`,
  "to-last-copy": ({ s, i, d }, t) =>
    html`The last copy of ${t.stretch(i, s + t.m)} in the pattern ends ${places(d)} before its end. The text before it repeats, so that copy belongs to a prefix: ${t.code(`d = ${d}`)}.`,

  "begin-forward": {
    label: "search",
    predict: {
      ask: "The factor cannot grow by this symbol. The pattern lies where the factor starts. How far does that start move? Drag it, click or type.",
      hint: "Follow the links until a state has an edge for the symbol. The new factor is that state’s longest, and the symbol. With no such state, it starts after the symbol.",
      tooShort:
        "Too short. From there up to the symbol just read, the text is no factor of the pattern.",
      tooFar: "Too far. It keeps the longest factor, so the start moves no further than it must.",
    },
    intro: (t) =>
      `The search reads the text once, from the left, and keeps the longest factor of the pattern that ends there. When that has ${t.count(t.m, "symbol")}, it is the pattern.`,
    invariant: (t) =>
      html`the last ${t.code("k")} symbols read are the longest factor that ends there, and lead to state ${t.code("q")}.`,
  },
  "read-on": ({ i, from, to, k }, t) =>
    to === undefined
      ? html`State ${from} has no edge for ${t.text(i)}, so ${t.stretch(i - k, i + 1)} occurs nowhere in the pattern.`
      : html`${t.text(i)} leads from state ${from} to state ${to}, so the factor grows to ${t.stretch(i - k, i + 1)}.`,
  shorten: ({ i, from, to, k }, t) =>
    html`The link of state ${from} leads to state ${to}. ${k ? html`The factor shrinks to ${t.stretch(i - k, i)}, which occurs at more places, and so may go on` : "Nothing is left of the factor, so any symbol of the pattern may start a new one"}.`,
  restart: ({ i, from, to, k }, t) =>
    to === undefined
      ? html`${t.text(i)} is not in the pattern at all. The next factor will start after it.`
      : html`State ${from} has an edge for ${t.text(i)}, to state ${to}. The factor is now ${t.stretch(i - k, i + 1)}, and the pattern is drawn where it starts.`,
  "full-length": ({ start }, t) =>
    html`The factor is as long as the pattern, so it is the pattern: <strong>a match ${t.where(start)}</strong>.`,

  "begin-bndm": {
    label: "search",
    intro: () =>
      "The search reads each window from its end. The vector D has a 1 for each place where what has been read occurs in the pattern, and the window is done when they have all died out.",
    invariant: backward,
    table: {
      title: "Bit vector D",
      meaning: () =>
        "A 1 where what has been read starts in the pattern. Each read moves the bits left.",
    },
  },
  filter: ({ s, i, places: left }, t) =>
    left
      ? html`The mask of ${t.text(i)} keeps ${t.count(left, "bit")}: ${t.stretch(i, s + t.m)} occurs ${times(left)} in the pattern.`
      : html`The mask of ${t.text(i)} keeps no bit, so ${t.stretch(i, s + t.m)} occurs nowhere in the pattern. No match can cover it.`,
  "further-word": ({ i, word }, t) =>
    html`D takes more than one word of 32 bits. The word from bit ${t.at(32 * word.number)} gets the same AND for ${t.text(i)}.`,
  "first-bit": ({ s, i, isLast }, t) =>
    html`The first bit is 1, so ${t.stretch(i, s + t.m)} is a prefix, and a match may start at ${t.at(i)}: ${t.code(`d = ${i - s}`)}.${isLast ? " No other bit is left, so the window is done." : ""}`,
  "role:remembered": "remembered",
} satisfies SomeLessons;

declare module "../../completeness.ts" {
  interface WordFiles {
    "en/families/factors": typeof import("./factors.ts");
  }
}
