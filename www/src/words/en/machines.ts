// The words of many patterns and of regular expressions, which are downloaded with them.

import { html } from "lit";
import type { MachineLessons } from "../lessons.ts";
import type { MachineTerms } from "../machine-terms.ts";
import { count, number } from "./numbers.ts";

const state = (t: MachineTerms, q: number) => (q ? html`state ${q}, ${t.spelled(q)}` : "the root");

const lessons: MachineLessons<MachineTerms> = {
  "begin-trie": {
    label: "trie",
    intro: () =>
      html`First the patterns go into a <strong>trie</strong>: a tree with one state for each distinct prefix. The root, state 0, is the empty prefix.`,
    invariant: (t) =>
      html`the path from the root to ${t.code("q")} spells what has been read of this pattern.`,
  },
  "shared-edge": ({ to }, t) =>
    html`An earlier pattern also starts with ${t.spelled(to)}, so the edge for ${t.symbolInto(to)} is there already. It leads to state ${to}.`,
  "new-edge": ({ from, to }, t) =>
    html`No earlier pattern starts with ${t.spelled(to)}, so state ${from} gets an edge for ${t.symbolInto(to)}, to the new state ${to}.`,
  marked: ({ state: q, repeated }, t) =>
    html`The pattern ${t.spelled(q)} ends here, so state ${q} is marked with it.${repeated ? " An equal pattern did too; each gets its own matches." : ""}`,

  "begin-links": {
    label: "links",
    intro: () =>
      html`Each state’s <strong>failure link</strong> leads to its longest proper suffix in the trie, and its <strong>output link</strong> to the longest that is a pattern. Shallow states go first.`,
    invariant: (t) => html`every state nearer to the root than ${t.code("v")} has its links.`,
  },
  "shallow-link": ({ state: q }, t) =>
    html`The only proper suffix of ${t.spelled(q)} is the empty one, so ${t.code(`fail[${q}] = 0`)}.`,
  "parents-link": ({ state: q, from, to }, t) =>
    html`A suffix of ${t.spelled(q)} is a suffix of ${t.spelled(from)} and then ${t.symbolInto(q)}. The longest to try is ${to ? t.spelled(to) : "the empty one"}, since ${t.code(`fail[${from}] = ${to}`)}.`,
  "shorter-suffix": ({ state: q, from, to }, t) =>
    html`State ${from}, ${t.spelled(from)}, has no edge for ${t.symbolInto(q)}. The next suffix to try is ${to ? t.spelled(to) : "the empty one"}, since ${t.code(`fail[${from}] = ${to}`)}.`,
  "failure-link": ({ state: q, from, to }, t) =>
    to
      ? html`State ${from} has an edge for ${t.symbolInto(q)}. So ${t.spelled(to)} is the longest proper suffix of ${t.spelled(q)} in the trie: ${t.code(`fail[${q}] = ${to}`)}.`
      : html`Not even the root has an edge for ${t.symbolInto(q)}, so no proper suffix of ${t.spelled(q)} starts a pattern: ${t.code(`fail[${q}] = 0`)}.`,
  "output-link": ({ state: q, from, to }, t) =>
    html`${from === to ? html`${t.spelled(to)} is a pattern` : html`${t.spelled(from)} is no pattern, but its output link leads to ${t.spelled(to)}`}. Wherever ${t.spelled(q)} ends, that ends too: ${t.code(`out[${q}] = ${to}`)}.`,

  "begin-many": {
    label: "search",
    intro: () =>
      "The search reads each symbol of the text once, for all the patterns together, and never backs up.",
    invariant: (t) =>
      html`after each symbol, ${t.code("q")} spells the longest suffix of the text read that starts a pattern.`,
  },
  "stay-at-root": ({ i }, t) =>
    html`No pattern starts with ${t.text(i)}, so the automaton stays at the root and reads on.`,
  "take-failure": ({ i, from, to }, t) =>
    html`No pattern goes on from ${t.spelled(from)} with ${t.text(i)}. The failure link leads to ${state(t, to)}, where the same symbol is tried again.`,
  "take-edge": ({ i, from, to }, t) =>
    html`State ${from} has an edge for ${t.text(i)}, which leads to ${state(t, to)}.`,
  "pattern-ends": ({ i, state: q, from, to }, t) =>
    html`${to === q ? `State ${q} is marked` : `The output link of state ${from} leads to state ${to}, which is marked`} with ${t.spelled(to)}: <strong>a match at ${t.at(t.latestMatch)}</strong>, ending at ${t.at(i)}.`,

  "begin-nfa": {
    label: "build NFA",
    intro: () =>
      html`First the expression becomes an <strong>NFA</strong>, part by part. An edge marked ε is an <strong>ε-move</strong>: it can be taken without reading a symbol.`,
    invariant: () =>
      "each piece has one way in and one way out, and the paths through it spell what its part matches.",
  },
  piece({ shape, start, end, first, last }, t) {
    const part = t.piece(start, end);
    return {
      empty: html`An empty part matches without reading anything: an ε-move from state ${first} to state ${last}.`,
      symbol: html`${part} matches one symbol: an edge that reads it, from state ${first} to state ${last}.`,
      sequence: html`In ${part}, each piece starts in the state where the one before it ends. Together they lead from ${first} to ${last}.`,
      choice: html`For ${part}, state ${first} forks by ε-moves into each alternative, and they join again in state ${last}.`,
      star: html`For ${part}, an ε-move leads back, to repeat the piece, and another from ${first} round to ${last}, to skip it.`,
      plus: html`For ${part}, an ε-move leads back, to repeat the piece. There is no way from ${first} to ${last} but through it.`,
      optional: html`For ${part}, an ε-move leads from ${first} round to ${last}, so that the piece may be skipped.`,
    }[shape];
  },

  "begin-live": {
    label: "search",
    intro: () =>
      html`The NFA never guesses: it keeps <strong>every state that it could be in</strong>, each with the position where its attempt began.`,
    invariant: (t) =>
      html`${t.code("(q, s)")} is live if the text from ${t.code("s")} leads to ${t.code("q")}, and no older attempt does.`,
  },
  "new-start": ({ i }, t) =>
    i === 0
      ? html`The first attempt begins in state 0. It alone can show that the whole text is accepted.`
      : html`A match could also start at ${t.at(i)}, so state 0 becomes live, for an attempt from there.`,
  spread: ({ from, start }, t) =>
    html`Without reading anything, the attempt from ${t.at(start)} can leave state ${from}. It is now also in: ${t.added}.`,
  "try-edge": ({ i, from, to, start, fits }, t) =>
    fits
      ? html`${t.text(i)} fits the edge of state ${from}, so the attempt from ${t.at(start)} goes on to state ${to}.`
      : html`${t.text(i)} does not fit the edge of state ${from}, so that path of the attempt from ${t.at(start)} ends.`,
  noted: ({ start, end, replaces }, t) =>
    html`The final state is live, so ${t.stretch(start, end)} matches at ${t.at(start)}. It is noted${replaces ? ", in place of what it covers" : ""}, since a longer or earlier match may yet come.`,
  longest: ({ start, end }, t) =>
    html`No attempt from ${t.at(start)} or before can read on, so nothing outdoes ${t.stretch(start, end)}: <strong>a match at ${t.at(start)}</strong>.`,

  end({ ending }, t) {
    const { result, facts } = t.moment.run;
    const { matches, reads } = t.frame.counts;
    const found = html`<strong>${matches ? t.count(matches, "match", "matches") : "No match"}</strong>, with ${t.count(reads, "read")} in a text of ${t.count(t.n, "symbol")}.`;
    if (!facts.kmp) {
      return html`The whole text is <strong>${result.accepts ? "accepted" : "rejected"}</strong>: ${result.accepts ? "a" : "no"} path that reads all of it ends in the final state. ${found}`;
    }
    const why = ending === "first-match" ? "Every pattern has its first match." : "";
    return html`${why} ${found} One KMP run for each pattern makes ${facts.kmp.exact ? "" : "at least "}${number(facts.kmp.reads)}.`;
  },
};

const labels = {
  text: "Text",
  inserting: "The pattern being added",
  linking: "A state and its suffix",
  expression: "The expression",
  bars: { state: "what the state spells", alive: "oldest attempt", noted: "noted", match: "match" },
  describeTape: (length: number, place?: string) =>
    `A row of ${count(length, "symbol")}${place ? `, now at ${place}` : ""}`,
  state: (state: number) => `state ${state}`,
  from: (position: string) => `from ${position}`,
  trie: "Trie",
  nfa: "NFA",
  states: (states: number) => count(states, "state"),
  key: {
    failure: "failure link",
    output: "output link",
    first: "live from the start",
    later: "live from the position under it",
  },
  readsInAll: "Reads in all",
  onePass: "Reads in one pass",
  kmpRuns: (patterns: number) => `in ${count(patterns, "KMP run")}`,
  overflowed: (limit: number) =>
    `It stopped at ${number(limit)} matches, the most that it can keep. Under Options, First match has no such limit.`,
  wholeText: "The whole text is",
  verdicts: { accepted: "accepted", rejected: "rejected", undecided: "not read yet" },
  table: "Table",
  tables: { patterns: "Patterns", links: "Links" },
  patternsTitle: "Matches of each",
  linksTitle: "Links of each state",
  partial: "Only the part in use is shown.",
  soFar: (found: number, total: number) => `${number(found)} of ${number(total)}`,
  liveTitle: "Live states",
  before: "Before",
  after: "After it",
  atTheStart: "At the start",
  noneLive: "None is live until the search begins.",
};

export const machines = { lessons, labels };

export type MachineWords = typeof machines;
