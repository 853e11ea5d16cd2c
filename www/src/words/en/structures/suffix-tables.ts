import { html } from "lit";
import type { SomeLessons } from "../../lessons.ts";
import { places } from "../numbers.ts";

const title = "Good suffixes";

export const suffixTables = {
  "begin-suffix": {
    label: "suffixes",
    intro: () =>
      html`The shifts depend on where the pattern’s end recurs. So for each position, measure the longest <strong>suffix</strong> of the pattern that also ends there.`,
    invariant: (t) =>
      html`the box ${t.code("pattern[l..r]")} equals a suffix, and none found so far starts further left.`,
    table: {
      title,
      meaning: (t) =>
        html`${t.code("suffix[j]")} is the length of the longest suffix that also ends at ${t.code("j")}.`,
    },
  },
  "whole-suffix": (_, t) =>
    html`The whole pattern ends at its last symbol, so ${t.entry("suffix", t.m - 1, t.m)}.`,
  "fresh-suffix": ({ i }, t) =>
    html`A copy slides until its ${t.pattern(i)} is under the pattern’s end. Nothing is known of it yet, so it is compared from there leftward.`,
  "copy-suffix": ({ i, l, r, twin, copied }, t) =>
    html`Position ${t.at(i)} is in the box ${t.piece(l, r + 1)}, a copy of the pattern’s end, where its twin has ${t.entry("suffix", twin, copied)}. ${
      copied <= i - l
        ? "That stops inside the box, so it holds here too."
        : `That reaches the box’s edge: ${t.count(i - l + 1, "symbol")} for certain.`
    }`,
  "suffix-entry": ({ i, length }, t) =>
    html`${length ? html`The longest suffix that ends at ${t.at(i)} is ${t.piece(t.m - length, t.m)}` : `No suffix of the pattern ends at ${t.at(i)}`}, so ${t.entry("suffix", i, length)}.`,

  "begin-reach": {
    label: "build reach",
    intro: (t) =>
      html`Now the table <strong>${t.name("reach")}</strong>: for each suffix, the last earlier place where it ends again. A copy cut short by the pattern’s start counts too.`,
    invariant: (t) =>
      html`nothing that ends after ${t.code("k")}, short of the end itself, agrees with the suffix from ${t.code("h")}.`,
    table: {
      title,
      meaning: (t) =>
        html`${t.code("reach[j]")} is where the suffix from ${t.code("j")} ends again, whole or cut short.`,
    },
  },
  "first-reach": () =>
    "The copy starts 1 place along, and the suffixes are taken from the shortest. A longer one never fits nearer, so the copy never moves back.",
  "too-short": ({ h, k, length }, t) =>
    html`${t.entry("suffix", k, length)}: what ends at ${t.at(k)} does not agree with all of ${t.piece(h, t.m)}. The copy slides 1 place further.`,
  "reach-entry": ({ h, k }, t) =>
    html`${t.piece(h, t.m)} ${
      k + 1 >= t.m - h
        ? `ends again at ${t.at(k)}`
        : k >= 0
          ? html`does not occur again, but its end ${t.piece(0, k + 1)} starts the pattern`
          : "does not occur again, and no end of it starts the pattern"
    }, so ${t.entry("reach", h, t.at(k))}.`,

  "begin-shifts": {
    label: "good suffix",
    intro: (t) =>
      html`Now the table <strong>${t.name("goodSuffix")}</strong>: for a mismatch at each position, the least shift that agrees with what matched and does not bring back the symbol that failed.`,
    invariant: (t) => html`an entry is empty only if no shift below ${t.code("d")} can serve it.`,
    table: {
      title,
      meaning: (t) =>
        html`${t.code("goodSuffix[j]")} is the nearest shift that could match, after a mismatch at ${t.code("j")}.`,
    },
  },
  "inner-shift": ({ d, k, j, taken }, t) =>
    html`Shifted ${places(d)}, the pattern ${k ? html`agrees with ${t.piece(j + 1, t.m)} and ` : ""}puts another symbol under ${t.pattern(j)}. ${taken ? html`So ${t.entry("goodSuffix", j, d)}.` : `But a smaller shift already serves a mismatch at ${t.at(j)}.`}`,
  "border-shift": ({ d }, t) =>
    html`Shifted ${places(d)}, the pattern ${d < t.m ? html`agrees with itself on all of ${t.piece(d, t.m)}` : "no longer overlaps itself"}. That can serve a mismatch at any position that it has passed.`,
  "past-entry": ({ j, d }, t) =>
    html`No smaller shift serves a mismatch at ${t.at(j)}, and this one moves the pattern past it. So ${t.entry("goodSuffix", j, d)}.`,

  "hint:reach": ({ column: j }, t) =>
    html`Slide a copy of ${t.piece(j, t.m)} leftward until it agrees with the pattern. Whatever hangs over the left end counts as agreeing. The entry is the index at which the copy then ends.`,
  "hint:goodSuffix": ({ column: j }, t) =>
    html`Suppose that ${t.pattern(j)} failed, and all after it matched. Slide a copy of the pattern rightward until it agrees with what matched, and no longer has ${t.piece(j, j + 1)} where that failed. The entry is how far it slid.`,
} satisfies SomeLessons;
