import { html } from "lit";
import type { Offer, Rule } from "../../../../wasm/full.js";
import type { About, Names, PhaseWords, SomeLessons } from "../../lessons.ts";
import { plain } from "../../numbers.ts";
import type { Phrase, Terms } from "../../terms.ts";
import { places } from "../numbers.ts";
import { suffixTables } from "../structures/suffix-tables.ts";

export const names: Names<"boyer-moore"> = {
  "family:boyer-moore": "Boyer–Moore",
  "algorithm:bad-character": "Boyer–Moore (bad character)",
  "algorithm:next-character": "Boyer–Moore (next character)",
  "algorithm:good-suffix": "Boyer–Moore (good suffix)",
  "algorithm:next-character-good-suffix": "Boyer–Moore (next + good suffix)",
  "algorithm:boyer-moore": "Boyer–Moore (1977)",
  "algorithm:boyer-moore-galil": "Boyer–Moore–Galil",
  "algorithm:horspool": "Horspool",
  "algorithm:raita": "Raita",
  "algorithm:quick-search": "Quick Search (Sunday)",
};

export const about: About<"boyer-moore"> = {
  "bad-character": {
    summary: "Shifts by the text symbol that failed (Sedgewick and Wayne)",
    idea: "Compare from the right. When a text symbol fails, slide until the pattern’s last copy of it lies underneath, or past it if there is none.",
    choose: "For long patterns over a large alphabet, where most of the text is never read.",
    usedBy: "It is the Boyer–Moore of Sedgewick and Wayne, and half of the full algorithm.",
  },
  "next-character": {
    summary: "Shifts by the symbol past the window, as Sunday does (Feofiloff’s first)",
    idea: "Whatever happens in a window, the symbol just past it lies in every later window that overlaps it. So line it up with its last copy in the pattern.",
    choose: "For short patterns over a large alphabet. It is among the easiest to write correctly.",
    usedBy:
      "Sunday published the shift as Quick Search in 1990. Feofiloff’s lectures teach it as the first Boyer–Moore algorithm.",
  },
  "good-suffix": {
    summary: "Shifts by the suffix that matched (Feofiloff’s second)",
    idea: "The end of the pattern that matched is now known text. Slide to the nearest place where the pattern agrees with it.",
    choose: "When the alphabet is small, or not known in advance: its table needs none.",
    usedBy: "Feofiloff’s lectures teach it as the second Boyer–Moore algorithm.",
  },
  "next-character-good-suffix": {
    summary: "The larger of those two shifts (Feofiloff’s third)",
    idea: "Neither the next character’s shift nor the good suffix’s can skip a match, so take the larger each time.",
    choose: "When the alphabet may be large or small, since one of the two rules suits each.",
    usedBy: "Feofiloff’s lectures teach it as the third Boyer–Moore algorithm.",
  },
  "boyer-moore": {
    summary: "Bad character and the strong good suffix together (Gusfield)",
    idea: "Compare from the right, and take the larger of two safe shifts: the bad character’s, and the good suffix’s, which also avoids the symbol that just failed.",
    choose:
      "For long patterns. It is linear when there is no match, but many overlapping matches make it quadratic.",
    usedBy:
      "GNU grep builds on it for a fixed string, and C++ has it as std::boyer_moore_searcher.",
  },
  "boyer-moore-galil": {
    summary: "Remembers the overlap after a match, and so is linear (Galil, 1979)",
    idea: "After a match, Boyer–Moore slides by the period and compares the overlap all over again. Galil’s rule remembers it instead.",
    choose: "When you want Boyer–Moore’s skips and every match, with a linear worst case.",
    usedBy: "Courses that prove Boyer–Moore’s worst case. Galil published the rule in 1979.",
  },
  horspool: {
    summary: "Shifts by the symbol over the pattern’s end (Charras and Lecroq)",
    idea: "Always shift by the text symbol over the pattern’s end. One small table gives most of Boyer–Moore’s speed.",
    choose: "For natural-language text, when the worst case is of no concern.",
    usedBy:
      "C++ has it as std::boyer_moore_horspool_searcher, and the V8 JavaScript engine uses it in indexOf.",
  },
  raita: {
    summary: "Horspool, testing the last, first and middle symbols first (Charras and Lecroq)",
    idea: "Neighbouring letters of a word go together, so when one matches the next often does. Test the last, the first and the middle symbol before the rest, and shift as Horspool does.",
    choose: "For natural-language text. The gain over Horspool is small.",
    usedBy: "It is Raita’s, of 1992, and known from Charras and Lecroq’s handbook.",
  },
  "quick-search": {
    summary:
      "Compares from the left, and shifts by the symbol past the window (Charras and Lecroq)",
    idea: "The symbol just past the window lies under every later alignment that overlaps it. So let that symbol decide the shift, and compare in any order: here, from the left.",
    choose:
      "For short patterns over a large alphabet. It shifts by up to m + 1, one more than Horspool, and pays a read for each look past the window.",
    usedBy: "It is Sunday’s, of 1990. CPython’s search for short strings looks at the same symbol.",
  },
};

const search = (intro: string): PhaseWords => ({
  label: "search",
  intro: () => intro,
  invariant: (t) =>
    html`no shift has skipped a match, and the symbols after ${t.code("pattern[j]")} agree with the text.`,
});

const RULES: Pick<Required<SomeLessons>, `rule:${Rule["kind"]}`> = {
  "rule:bad-character": "bad character",
  "rule:after-match": "bad character",
  "rule:next-character": "next character",
  "rule:text-end": "next character",
  "rule:last-character": "last character",
  "rule:reach": "good suffix",
  "rule:strong-suffix": "good suffix",
  "rule:nothing-matched": "good suffix",
  "rule:period": "period",
};

const name = ({ rule }: Offer) => RULES[`rule:${rule.kind}`];

/** The shift that brings the pattern's `last` copy of `symbol` to the window's index `j`. */
function toLast(s: number, j: number, symbol: number, last: number, t: Terms): Phrase {
  const entry = t.lookup("last", t.run.text.glyph(symbol), t.at(last));
  const sum = t.difference(j, last);
  if (last < 0) {
    return html`${t.text(s + j)} is not in the pattern (${entry}). Moving past it takes a shift of ${sum}.`;
  }
  return html`The pattern’s last ${t.symbol(symbol)} is at ${t.at(last)} (${entry}). Putting it under ${t.text(s + j)} ${last > j ? html`would mean going back: ${sum}` : html`takes a shift of ${sum}`}.`;
}

/** The shift that lines up the matched suffix from `h` on, or as much of it as stays in reach. */
function toSuffix(h: number, shift: number, entry: Phrase, strong: boolean, t: Terms): Phrase {
  const matched = t.piece(h, t.m);
  const recurs = strong ? "recur after a symbol other than the one that failed" : "occur again";
  const where =
    shift === h
      ? "also starts the pattern"
      : shift < h
        ? `occurs again ${places(shift)} earlier${strong ? ", after a different symbol" : ""}`
        : shift < t.m
          ? html`does not ${recurs}, but its end ${t.piece(shift, t.m)} starts the pattern`
          : `does not ${recurs}, and no end of it starts the pattern`;
  return html`The matched ${matched} ${where} (${entry}): a shift of ${shift}.`;
}

function why({ rule, shift }: Offer, s: number, t: Terms): Phrase {
  switch (rule.kind) {
    case "bad-character":
      return toLast(s, rule.j, rule.symbol, rule.last, t);
    case "next-character":
      return toLast(s, t.m, rule.symbol, rule.last, t);
    case "last-character": {
      const [symbol, entry] = [
        t.text(s + t.m - 1),
        t.lookup("shift", t.run.text.glyph(rule.symbol), shift),
      ];
      return shift === t.m
        ? html`${symbol}, over the pattern’s end, is nowhere earlier in the pattern (${entry}). So the pattern slides ${places(shift)}, past it.`
        : html`${symbol} is over the pattern’s end. The nearest earlier ${t.symbol(rule.symbol)} is ${places(shift)} back (${entry}), so the pattern slides that far to put it there.`;
    }
    case "reach":
      return toSuffix(rule.h, shift, t.entry("reach", rule.h, t.at(rule.reach)), false, t);
    case "strong-suffix": {
      const entry = t.entry("goodSuffix", rule.j, shift);
      if (rule.j + 1 < t.m) return toSuffix(rule.j + 1, shift, entry, true, t);
      return html`Nothing matched, but ${t.pattern(rule.j)} must not come back to the same place. ${shift < t.m ? `The nearest other symbol is ${places(shift)} earlier` : "The pattern has no other symbol"} (${entry}): a shift of ${shift}.`;
    }
    case "period":
      return html`The next match can be no nearer than the pattern’s period (${t.entry("goodSuffix", 0, shift)}), so it slides ${places(shift)}.${rule.known ? ` Galil’s rule remembers ${t.count(rule.known, "symbol")} as matched.` : ""}`;
    case "after-match":
      return "A match has no bad character to go by, so the pattern slides just 1 place.";
    case "text-end":
      return "The text ends with this window, so there is no next character: a shift of 1.";
    case "nothing-matched":
      return "Nothing matched, so there is no good suffix to go by: a shift of 1.";
  }
}

export const lessons = {
  ...suffixTables,
  "role:distance": "distance",

  "begin-last": {
    label: "build last",
    intro: () =>
      html`First the table <strong>last</strong>: where each symbol last occurs in the pattern. It will tell how far the pattern can slide when it meets that symbol in the text.`,
    invariant: (t) =>
      html`${t.code("last[c]")} is the last place of ${t.code("c")} among the symbols seen so far.`,
    table: {
      title: "Last occurrence",
      meaning: (t) => html`The last index of ${t.code("c")} in the pattern; ${t.at(-1)} if absent.`,
    },
  },
  "all-absent": (_, t) =>
    `Every symbol starts at ${t.at(-1)}, the place just before the pattern. One that is not in the pattern will stay there.`,
  "last-entry": ({ j, earlier }, t) =>
    html`${t.pattern(j)} is ${earlier < 0 ? "the first of its kind" : `later than the one at ${t.at(earlier)}`}, so ${t.lookup("last", t.run.pattern.at(j), t.at(j))}.`,

  "begin-bad-character": search(
    "The search compares from right to left. A text symbol that does not match is the bad character, and decides how far the pattern slides.",
  ),
  "begin-next-character": search(
    "The search compares from right to left. Match or not, the text symbol just past the window then decides how far the pattern slides.",
  ),
  "begin-good-suffix": search(
    "The search compares from right to left. The part that matched is the good suffix, and the pattern slides to the nearest place that agrees with it.",
  ),
  "begin-both": search(
    "The search compares from right to left. Then the next character and the good suffix each offer a shift, and the larger is taken.",
  ),
  "begin-boyer-moore": search(
    "The search compares from right to left. After a mismatch, the bad character and the good suffix each offer a shift, and the larger is taken.",
  ),
  "begin-galil": search(
    "The search is Boyer–Moore’s, with one more rule: after a match, the overlap with the next window is known to match and is not compared again.",
  ),

  "begin-distances": {
    label: "build shift",
    intro: () =>
      html`First the table <strong>shift</strong>: how far each symbol’s last copy lies from the pattern’s end. The end itself is left out, or its symbol would give a shift of 0.`,
    invariant: (t) =>
      html`${t.code("shift[c]")} is the distance to the end from the last ${t.code("c")} seen so far.`,
    table: {
      title: "Horspool’s shifts",
      meaning: (t) =>
        html`How far to slide when ${t.code("c")} is the text symbol over the pattern’s end.`,
    },
  },
  "whole-length": (_, t) =>
    `Every symbol starts at ${t.m}, the pattern’s length: one that is not in the pattern can be passed altogether.`,
  "distance-entry": ({ j, distance }, t) =>
    html`${t.pattern(j)} is ${places(distance)} before the pattern’s last symbol, so ${t.lookup("shift", t.run.pattern.at(j), distance)}.`,
  "begin-horspool": {
    label: "search",
    intro: () =>
      "The search compares the pattern’s last symbol first, and then the rest from the left. Match or not, the text symbol over the end decides the shift.",
    invariant: (t) => html`every match that starts before ${t.code("s")} has been reported.`,
  },
  "begin-raita": {
    label: "search",
    intro: () =>
      "The search compares the last symbol, the first and the middle one, and then all between the ends. It shifts as Horspool does.",
    invariant: (t) => html`every match that starts before ${t.code("s")} has been reported.`,
  },

  "begin-past-end": {
    label: "build shift",
    intro: () =>
      html`First the table <strong>shift</strong>: how far each symbol’s last copy lies from the place just past the pattern’s end. Sliding that far brings the copy to that place.`,
    invariant: (t) =>
      html`${t.code("shift[c]")} is the distance from the last ${t.code("c")} seen so far to just past the end.`,
    table: {
      title: "Sunday’s shifts",
      meaning: (t) =>
        html`How far to slide when ${t.code("c")} is the text symbol just past the window.`,
    },
  },
  "past-whole-length": (_, t) =>
    `Every symbol starts at ${t.m + 1}, one more than the pattern’s length: one that is not in the pattern can be passed altogether.`,
  "past-end-entry": ({ j, earlier }, t) =>
    html`${t.pattern(j)} is ${places(t.m - j)} before the place past the end${earlier > t.m ? "" : ", nearer than the copy before it"}, so ${t.lookup("shift", t.run.pattern.at(j), t.m - j)}.`,
  "begin-quick-search": {
    label: "search",
    intro: () =>
      "The search compares from left to right. Match or not, the text symbol just past the window then decides how far the pattern slides.",
    invariant: (t) => html`every match that starts before ${t.code("s")} has been reported.`,
  },
  "by-next"({ i, symbol, shift }, t) {
    const entry = t.lookup("shift", t.run.text.glyph(symbol), shift);
    return shift > t.m
      ? html`${t.text(i)} is not in the pattern (${entry}), so the pattern slides ${places(shift)}, past it.`
      : html`The pattern’s last ${t.symbol(symbol)} is at ${t.at(t.m - shift)}. It slides ${places(shift)} (${entry}), to put that under ${t.text(i)}.`;
  },

  ...RULES,
  "role:bad-character": "bad character",
  "role:next-character": "next character",
  "role:last-character": "last character",
  "role:good-suffix": "good suffix",

  follow: ({ s, offer }, t) =>
    html`${why(offer, s, t)}${offer.shift < 1 ? " So the pattern slides just 1 place." : ""}`,
  propose: ({ s, offer }, t) => html`<strong>By the ${name(offer)}.</strong> ${why(offer, s, t)}`,
  choose: ({ winner, loser }) =>
    winner.shift === loser.shift
      ? `Both rules offer the same, so the pattern slides ${places(winner.shift)}.`
      : html`Neither rule can skip a match, so the larger offer wins: <strong>the ${name(winner)}</strong>, with ${winner.shift} against ${plain(loser.shift)}. The pattern slides ${places(winner.shift)}.`,
  peek: ({ i }, t) =>
    html`Any later window that overlaps this one must cover ${t.text(i)}, just past it. So that symbol is read, to decide the shift.`,

  "hint:last": (_, t) =>
    `Look for the symbol from the pattern’s right end. The entry is the index of the first copy that you meet, or ${t.at(-1)} if there is none.`,
  "hint:shift": (_, t) =>
    `Cover the pattern’s last symbol, and find the rightmost copy in the rest. Count the places from it to the pattern’s end. With no copy, the shift is the whole length, ${t.m}.`,
  "hint:qsBc": (_, t) =>
    `Find the symbol’s rightmost copy, and count the places from it to just past the pattern’s end. With no copy, the shift is ${t.m} + 1.`,
} satisfies SomeLessons;

declare module "../../completeness.ts" {
  interface WordFiles {
    "en/families/boyer-moore": typeof import("./boyer-moore.ts");
  }
}
