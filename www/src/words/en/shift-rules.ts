import { html } from "lit";
import type { Offer, Rule } from "../../../wasm/bindings.js";
import type { Chapter } from "../lessons.ts";
import { plain } from "../numbers.ts";
import type { Phrase, Terms } from "../terms.ts";
import { places } from "./numbers.ts";

const NAMES: Pick<Required<Chapter>, `rule:${Rule["kind"]}`> = {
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

const name = ({ rule }: Offer) => NAMES[`rule:${rule.kind}`];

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

export const shiftRules = {
  ...NAMES,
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
} satisfies Chapter;
