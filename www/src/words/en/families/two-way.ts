import { html } from "lit";
import type { About, Names, PhaseWords, SomeLessons } from "../../lessons.ts";
import type { Terms } from "../../terms.ts";
import { places } from "../numbers.ts";
import { prefixFunction } from "../structures/prefix-function.ts";

export const names: Names<"two-way"> = {
  "family:two-way": "Two-Way",
  "algorithm:two-way": "Two-Way",
  "algorithm:two-way-breslauer": "Two-Way (Breslauer)",
};

export const about: About<"two-way"> = {
  "two-way": {
    summary: "Linear time in constant space (Crochemore and Perrin; Charras and Lecroq)",
    idea: "Cut the pattern at a critical place. Scan its right part rightward, as KMP would, and then its left part leftward. The cut makes the shifts safe without a table.",
    choose: "When you need a linear worst case and cannot allocate memory.",
    usedBy: "glibc’s strstr, CPython’s str.find and Rust’s str::find build on it.",
  },
  "two-way-breslauer": {
    summary: "Keeps every period, to save comparisons (after Breslauer, 1996)",
    idea: "Two-Way in which, once a right part has matched, no later alignment compares that window’s text. For that it keeps all the pattern’s periods, in a few arithmetic runs.",
    choose: "When comparisons are dear and memory is short.",
    usedBy:
      "It is of interest in theory. The rule here was worked out from the abstract of Breslauer’s paper, and checked against its bound.",
  },
};

const table: PhaseWords["table"] = {
  title: "The cut",
  meaning: () => "The maximal suffix under each order of the symbols. The cut is the later start.",
};

const maximal = (intro: PhaseWords["intro"]): PhaseWords => ({
  label: "the cut",
  intro,
  invariant: (t) =>
    html`the suffix at ${t.code("i")} is the largest that starts before ${t.code("j")}; what is read of it has period ${t.code("q")}.`,
  table,
});

const invariant = (t: Terms) =>
  html`no shift has skipped a match, and the first ${t.code("known")} symbols agree with the text.`;

const order = (t: Terms) => (t.frame.phase === 0 ? "" : " in the reverse order");
const remembered = (t: Terms, known: number) =>
  known ? ` It remembers ${t.count(known, "symbol")} as matched.` : "";

export const lessons = {
  ...prefixFunction,
  "role:candidate": "candidate",
  "role:largest": "largest",
  "role:left-part": "← 2nd",
  "role:right-part": "1st →",
  "role:remembered": "remembered",

  "begin-maximal": maximal(
    () =>
      html`Two-Way cuts the pattern in two at a well-chosen place. To find it, first find the <strong>maximal suffix</strong>: the one that would come last in a dictionary.`,
  ),
  "begin-reversed": maximal(
    () =>
      "Now the maximal suffix once more, with the order of the symbols reversed: z comes before a.",
  ),
  "first-candidate": (_, t) =>
    t.m > 1
      ? html`The largest suffix so far is the whole pattern. It slides under the first candidate, ${t.piece(1, t.m)}, to be compared with it.`
      : "A pattern of one symbol has only one suffix, so there is no candidate to compare it with.",
  repeats: ({ i, j, q }, t) =>
    html`The candidate has only repeated the period of the largest suffix, ${t.piece(i, i + q)}. ${j < t.m ? `The next starts ${places(q)} on, at ${t.at(j)}.` : "No candidate is left."}`,
  loses: ({ j, holder }, t) =>
    html`${t.pattern(j - 1)} comes before ${t.pattern(holder)}${order(t)}, so no suffix that starts up to there is larger. ${j < t.m ? `The next candidate starts at ${t.at(j)}.` : "No candidate is left."}`,
  wins: ({ i, challenger, holder }, t) =>
    html`${t.pattern(challenger)} comes after ${t.pattern(holder)}${order(t)}, so the candidate ${t.piece(i, t.m)} is the largest suffix so far.`,
  maximal: ({ start, period }, t) =>
    html`The maximal suffix${order(t)} is <strong>${t.piece(start, t.m)}</strong>. It starts at ${t.at(start)}, and its period is ${period}.`,
  cut({ first, second }, t) {
    const cut = Math.max(first, second);
    return html`${first === second ? `Both start at ${t.at(cut)}` : `The two start at ${t.at(first)} and ${t.at(second)}, and the later counts`}. <strong>The cut</strong> comes just before ${t.at(cut)}: ${cut ? html`${t.piece(0, cut)} on its left` : "nothing on its left"}, and ${t.piece(cut, t.m)} on its right.`;
  },

  "begin-period": {
    label: "the period",
    intro: () =>
      "What is left to settle is the shift after the right part has matched. That depends on whether the right part’s period is the whole pattern’s.",
    invariant: (t) =>
      html`the symbols before ${t.code("pattern[j]")} recur ${t.code("q")} places later.`,
    table,
  },
  "try-period": ({ cut, q }, t) =>
    html`The right part has period ${t.code(`q = ${q}`)}. ${cut ? html`Does the left part, ${t.piece(0, cut)}, recur ${places(q)} later too?` : "There is no left part to check."}`,
  "period-verdict": ({ cut, periodic, shift }, t) =>
    periodic
      ? `The whole pattern has period ${shift}. That is the shift, and ${t.count(t.m - shift, "symbol")} can be remembered across it.`
      : html`The pattern’s period is then longer than either part. So the shift is the longer part’s length and one more, ${t.code(`max(${cut}, ${t.m - cut}) + 1 = ${shift}`)}, and nothing is remembered.`,

  "begin-two-way": {
    label: "search",
    intro: () =>
      "The search scans the right part, and then the left if that matched. The cut makes long shifts safe: a shift that agrees on both sides of it is never shorter than the pattern’s period.",
    invariant,
  },
  "from-cut": ({ cut }, t) =>
    html`Nothing is remembered yet, so the first scan starts at the cut, with ${t.pattern(cut)}.`,
  "pass-mismatch": ({ s, cut, j, known }, t) =>
    j > cut
      ? html`The right part failed after ${t.count(j - cut, "equal symbol")}. A shift of ${j - cut} or less could agree across the cut only as a period, and then ${t.text(s + cut - 1)} would fail again. So it slides ${places(j - cut + 1)}.${remembered(t, known)}`
      : html`The right part failed at once, at ${t.text(s + cut - 1)}, so the pattern slides 1 place. The table’s long shift is only for a right part that matches.${remembered(t, known)}`,
  "right-matched": ({ shift, known }, t) =>
    `The right part matched, so a next match must agree across the cut, and is at least a period away. The table’s shift is no more than that: the pattern slides ${places(shift)}.${remembered(t, known)}`,

  "begin-borders": {
    ...prefixFunction["begin-prefix"],
    intro: () =>
      html`This variant needs every period of the pattern. Each belongs to a <strong>border</strong>, a prefix that is also a suffix, so it builds KMP’s table π.`,
  },
  "begin-periods": {
    label: "the periods",
    intro: () =>
      "Now the periods, from the shortest: the shifts under which the pattern agrees with itself. Evenly spaced ones are kept as one run.",
    invariant: (t) => html`every period up to ${t.code("m − k")} is in one of the runs.`,
    table,
  },
  "period-found": ({ longer, border, first }, t) =>
    html`${t.entry("π", longer - 1, border)} gives ${border ? html`the border ${t.piece(0, border)}` : "the empty border"}, and so the period <strong>${t.m} − ${border} = ${t.m - border}</strong>. It ${first === t.m - border ? "begins a run" : `joins the run that began with ${first}`}.`,
  "begin-breslauer": {
    label: "search",
    intro: () =>
      "The search is Two-Way’s, but once a right part has matched, no later alignment compares any text up to the end of that window.",
    invariant,
  },
  "round-up": ({ s, past, known }, t) =>
    `The right part failed, which allows the window at ${t.at(past)}. But that one would contradict text already seen, so the pattern goes on to ${t.at(s)}, the next that cannot.${remembered(t, known)}`,
  seen: ({ known }, t) =>
    `The right part matched, so this window’s text counts as seen. The pattern slides by its period: ${places(t.m - known)}.${remembered(t, known)}`,

  "hint:maximal suffix": (_, t) =>
    `Write out all ${t.m} suffixes, and put them in dictionary order. The entry is the index at which the last one starts.`,
  "hint:in reverse order": (_, t) =>
    `Sort the ${t.m} suffixes again, with z before a. A suffix still comes before a longer one that begins with it. The entry is the index at which the last one starts.`,
  "hint:cut": (_, t) =>
    html`Of the two starts above it, the ${t.code("cut")} is the one further right.`,
} satisfies SomeLessons;

declare module "../../completeness.ts" {
  interface WordFiles {
    "en/families/two-way": typeof import("./two-way.ts");
  }
}
