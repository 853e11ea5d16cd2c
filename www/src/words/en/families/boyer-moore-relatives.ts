import { html } from "lit";
import type { About, Names, SomeLessons } from "../../lessons.ts";
import type { Terms } from "../../terms.ts";
import { places, times } from "../numbers.ts";
import { noMatchSkipped } from "../structures/invariants.ts";
import { order } from "../structures/order.ts";
import { ruleName, shiftRules } from "../structures/shift-rules.ts";

export const names: Names<"boyer-moore-relatives"> = {
  "family:boyer-moore-relatives": "Boyer–Moore’s relatives",
  "algorithm:turbo-bm": "Turbo-BM",
  "algorithm:apostolico-giancarlo": "Apostolico–Giancarlo",
  "algorithm:tuned-bm": "Tuned Boyer–Moore",
  "algorithm:smith": "Smith",
  "algorithm:zhu-takaoka": "Zhu–Takaoka",
  "algorithm:berry-ravindran": "Berry–Ravindran",
  "algorithm:optimal-mismatch": "Optimal Mismatch",
  "algorithm:maximal-shift": "Maximal Shift",
  "algorithm:reverse-colussi": "Reverse Colussi",
};

export const about: About<"boyer-moore-relatives"> = {
  "turbo-bm": {
    summary: "Remembers the suffix that matched last (Crochemore and others)",
    idea: "Hop over the suffix that matched in the window before, and shift further when less matches now. At most 2n comparisons. When the bad character wins, the handbook’s code shifts past all that is remembered, and misses abacaaba in aaaaaabaabacaaba; here the floor is the lesser of that and what has matched.",
    choose: "For Boyer–Moore’s speed with a linear worst case, and no further table.",
    usedBy:
      "Crochemore and six others published it in 1994. It is known from Charras and Lecroq’s handbook.",
  },
  "apostolico-giancarlo": {
    summary: "Notes what matched at each window’s end",
    idea: "Note under each window’s end how long a suffix matched. Against the pattern’s own suffix lengths, a note settles a whole stretch at once, so there are at most 3n/2 comparisons. A mismatch that is deduced costs a read, for the bad character.",
    choose: "When comparisons are dear, and bookkeeping is cheap.",
    usedBy:
      "Apostolico and Giancarlo published it in 1986. Gusfield’s book uses it for a Boyer–Moore that is linear.",
  },
  "tuned-bm": {
    summary: "Hops by look-ups alone, until the table gives 0 (Hume and Sunday)",
    idea: "Give the last symbol the shift 0, and the inner loop needs no comparison. Here each look-up is a read and an alignment. The handbook’s text counts 11 comparisons for its example, where its figure and we have 10.",
    choose: "For natural-language text, on a processor with no SIMD.",
    usedBy: "Hume and Sunday published it in 1991. GNU grep’s inner loop is of this kind.",
  },
  smith: {
    summary: "The larger of Horspool’s and Sunday’s shifts",
    idea: "The symbol past the window mostly allows more than the one over the pattern’s end, but not always. So look up both, and take the larger.",
    choose: "When windows cost much more than reads.",
    usedBy: "Smith published it in 1991. It is known from Charras and Lecroq’s handbook.",
  },
  "zhu-takaoka": {
    summary: "Boyer–Moore with the window’s last two symbols",
    idea: "Over a small alphabet every symbol lies near the pattern’s end, but a given pair need not. So let two symbols play the bad character. Only the pattern’s own symbols get a row and a column.",
    choose: "For long patterns over a small alphabet.",
    usedBy: "Zhu and Takaoka published it in 1987. It is known from Charras and Lecroq’s handbook.",
  },
  "berry-ravindran": {
    summary: "Quick Search with the two symbols past the window",
    idea: "Shift by the two symbols just past the window, by up to m + 2. Each costs a read, if the text has it.",
    choose: "For short patterns, where two more places are a large share.",
    usedBy:
      "Berry and Ravindran published it in 1999. It is known from Charras and Lecroq’s handbook.",
  },
  "optimal-mismatch": {
    summary: "Compares the rarest symbols first (Sunday)",
    idea: "A rare symbol fails soonest, so compare in order of rarity, and of equals the rightmost first. Then take the larger of Quick Search’s shift and a good-suffix shift for that order. The frequencies are this text’s, and are not charged as reads.",
    choose: "When you know the text’s frequencies, and they are far from even.",
    usedBy: "Sunday published it in 1990. It is known from Charras and Lecroq’s handbook.",
  },
  "maximal-shift": {
    summary: "Compares first what allows the longest shift (Sunday)",
    idea: "Compare first the position that is farthest from its symbol’s previous copy, and of equals the rightmost. Once it has matched, no shift is shorter than that gap.",
    choose: "When nothing is known of the text.",
    usedBy: "Sunday published it in 1990. It is known from Charras and Lecroq’s handbook.",
  },
  "reverse-colussi": {
    summary: "The last symbol, and then what rules out the least shifts",
    idea: "Compare the last symbol, then each least shift’s witness, then the rest from the left. The handbook promises 2n comparisons, which holds only up to the first match: nothing is kept after one, and aaa in aaaaaaa costs 15.",
    choose: "To find one match with few comparisons, when the tables may take long.",
    usedBy: "Colussi published it in 1994. It is known from Charras and Lecroq’s handbook.",
  },
};

const leastFromD = (t: Terms) =>
  html`each entry is the least shift above ${t.code("d")} that agrees with its pair.`;

export const lessons = {
  ...order,
  ...shiftRules,

  "begin-turbo": {
    label: "search",
    intro: () =>
      "The search is Boyer–Moore’s, but it remembers the suffix that matched last. The next scan hops over it, and a scan that matches less allows a turbo shift.",
    invariant: (t) =>
      html`the ${t.code("u")} remembered symbols equal the pattern under them, and no match was skipped.`,
  },
  hop: ({ i, u }, t) =>
    html`${t.stretch(i, i + u)} matched in the window before, and the shift kept it matched. The scan hops over it.`,
  "turbo-offer": ({ s, turbo }, t) =>
    t.sentence({ kind: "propose", s, offer: turbo, rival: undefined }),
  "turbo-slide": ({ winner, d, kept }, t) =>
    html`The best offer is <strong>the ${ruleName(winner)}</strong>’s, ${winner.shift}${d > winner.shift ? `, and no match can be nearer than ${d}, since the good suffix offered less` : ""}. The pattern slides ${places(d)}, and ${kept ? `remembers ${t.count(kept, "symbol")}` : "remembers nothing"}.`,

  "begin-notes": {
    label: "search",
    intro: () =>
      "The search is Boyer–Moore’s, but under each window’s end it notes how long a suffix matched there. A later scan that comes to a note goes by it, and need not compare.",
    invariant: () =>
      "each note is the length of the longest suffix of the pattern that ends there.",
  },
  "make-note": ({ i, length }, t) =>
    html`The suffix ${t.piece(t.m - length, t.m)} ends at ${t.text(i)}, and no longer one does. Its length, ${length}, is noted there.`,
  "use-note": ({ j, noted, own }, t) =>
    html`The note says ${noted}, and ${t.entry("suffix", j, own)}. ${Math.min(noted, own) > j ? "That covers all the rest of the window, with no comparison." : noted === own ? `They agree, so the scan hops over ${t.count(own, "symbol")} and goes on.` : `Just one of text and pattern goes on as a suffix after ${t.count(Math.min(noted, own), "symbol")}, so they differ there.`}`,
  "read-deduced": ({ i }, t) =>
    html`${t.text(i)} is known to differ, but the bad-character rule must know which symbol it is. That takes a read.`,

  "begin-tuned-table": {
    label: "build shift",
    intro: (t) =>
      html`First Horspool’s table <strong>${t.name("shift")}</strong>: how far each symbol’s last copy lies from the pattern’s end. The last symbol’s own entry will then become 0.`,
    invariant: shiftRules["begin-distances"].invariant,
  },
  "tables:shift,qsBc": {
    title: "Horspool’s and Sunday’s shifts",
    meaning: (t) =>
      html`${t.code("shift[c]")} is for the text symbol over the pattern’s end, and ${t.code("jump[c]")} for the one just past it.`,
  },
  "table:bmBc": {
    title: "Shifts",
    meaning: (t) =>
      html`How far to hop when ${t.code("c")} is over the pattern’s end. 0 means “compare here”.`,
  },
  "table:again": {
    title: "After comparing",
    meaning: () => "The distance back to the last symbol’s previous copy, or m.",
  },
  "zero-for-last": ({ again }, t) =>
    html`The last symbol’s shift, ${again}, is kept as ${t.code("again")}. Its entry becomes 0, so that the hops will stop by themselves at ${t.piece(t.m - 1, t.m)}.`,

  "begin-tuned": {
    label: "search",
    predict: {
      ask: "How far does the pattern hop from here, to where its end is next looked up? Drag it, click or type.",
    },
    intro: () =>
      "The search hops by table look-ups alone, until one gives 0. Only then does it compare, and only the symbols before the last.",
    invariant: noMatchSkipped,
  },
  "look-up": ({ i, symbol, d }, t) =>
    html`${t.text(i)} is looked up: ${t.lookup("shift", t.run.text.glyph(symbol), d)}. ${d ? "So it is not the pattern’s last symbol" : "So it is the pattern’s last symbol, and the rest is worth comparing"}.`,
  "hop-on": ({ i, d, isAgain }, t) =>
    html`The pattern hops ${places(d)}${isAgain ? html` (${t.code("again")})` : ""}, to put ${d < t.m ? html`its nearest earlier ${t.stretch(i, i + 1)} under` : "its start past"} ${t.text(i)}.`,
  "hint:bmBc": (_, t) =>
    `Count the places from the symbol’s rightmost copy to the pattern’s end: 0 for the last symbol itself, and ${t.m} if there is none.`,
  "hint:again": (_, t) =>
    `Count the places from the pattern’s last symbol back to its previous copy. With none, it is ${t.m}.`,

  "begin-smith": {
    label: "search",
    intro: () =>
      "The search compares from the left. Then the symbol over the pattern’s end and the one just past it each offer a shift, and the larger is taken.",
    invariant: noMatchSkipped,
  },
  "read-unseen": ({ i }, t) =>
    html`The shift depends on ${t.text(i)}, which this window has not compared. That takes a read.`,

  "begin-last-pair": {
    label: "build pairs",
    intro: (t) =>
      html`First the table <strong>${t.name("pair")}</strong>: the least shift that agrees with two text symbols, the window’s last two. Shifts are entered from the longest, so each overwrites longer ones.`,
    invariant: leastFromD,
  },

  "begin-next-pair": {
    label: "build pairs",
    intro: (t) =>
      html`First the table <strong>${t.name("pair")}</strong>: the least shift that agrees with two text symbols, the two just past the window. Shifts are entered from the longest, so each overwrites longer ones.`,
    invariant: leastFromD,
  },
  "table:pair": {
    title: "Shifts for pairs",
    meaning: (t) =>
      html`${t.code("pair[a][b]")} is the least shift that agrees with the pair: its first symbol by row, its second by column.`,
  },
  "pair-entry": ({ d, j }, t) =>
    html`A shift of ${d} puts ${j < -1 ? "the whole pattern past the pair, so it serves every pair" : j < 0 ? html`just ${t.piece(0, 1)} under the second symbol, so it serves that whole column` : j + 1 === t.m ? html`just ${t.piece(j, t.m)} under the first symbol, so it serves that whole row` : html`${t.piece(j, j + 2)} under the pair, so it serves that one`}.`,
  "pair-clash": ({ d, j, nth }, t) =>
    html`A shift of ${d} would put ${t.pattern(j)} under the pair’s ${nth ? "second" : "first"} symbol, which is another.`,
  "hint:pair": () =>
    "Write the two symbols where the text would have them, and slide the pattern until it agrees with both. Where it no longer reaches, anything agrees.",

  "begin-zhu-takaoka": {
    label: "search",
    intro: () =>
      "The search compares from right to left. After a mismatch, the window’s last two symbols and the good suffix each offer a shift, and the larger is taken.",
    invariant: noMatchSkipped,
  },

  "begin-berry": {
    label: "search",
    intro: () =>
      "The search compares from the left. Match or not, the two text symbols just past the window then decide the shift.",
    invariant: noMatchSkipped,
  },
  "peek-further": ({ i }, t) =>
    html`${t.text(i)} is read too. A shift must agree with both, so it can be longer.`,
  "half-pair": ({ i, d }, t) =>
    html`The text ends with ${t.text(i)}, so there is no pair. The least entry of its row is safe: a shift of ${d}.`,

  "begin-rarest": {
    label: "sort",
    intro: () =>
      html`First the pattern’s positions are sorted, with the <strong>rarest</strong> symbols first. Those are the likeliest to fail, and so to end a window at once.`,
    invariant: () =>
      "the turns so far have gone to the best positions, and of equals to the rightmost.",
  },
  "table:freq": {
    title: "Frequencies",
    meaning: () => "How often each symbol occurs in this text.",
  },
  "count-text": () =>
    "The text’s own symbols are counted. In practice the frequencies are known beforehand, so this is not charged as reads.",
  "rarest-left": ({ k, j, count }, t) =>
    html`Of the positions left, none has a rarer symbol than ${t.pattern(j)}, which the text has ${times(count)}. It gets turn ${t.at(k)}.`,

  "begin-widest": {
    label: "sort",
    intro: () =>
      html`First the pattern’s positions are sorted by their <strong>gap</strong> to the previous copy of their symbol, widest first. Once one has matched, no shift is shorter than its gap.`,
    invariant: () =>
      "the turns so far have gone to the best positions, and of equals to the rightmost.",
  },
  "tables:freq,qsBc": {
    title: "Frequencies and shifts",
    meaning: (t) =>
      html`The text has ${t.code("count[c]")} of ${t.code("c")}. Slide by ${t.code("jump[c]")} when it is just past the window.`,
  },
  "table:minShift": {
    title: "Gaps",
    meaning: () => "The distance back to the same symbol, or to just before the pattern.",
  },
  "gap-entry": ({ j, gap }, t) =>
    html`${t.pattern(j)} ${gap > j ? `has no earlier copy, and the place before the pattern is ${places(gap)} back` : `has its previous copy ${places(gap)} back`}: ${t.entry("gap", j, gap)}.`,
  "widest-left": ({ k, j, gap }, t) =>
    html`Of the positions left, none has a wider gap than ${t.pattern(j)}, with ${gap}. It gets turn ${t.at(k)}.`,
  "hint:minShift": ({ column }, t) =>
    html`Count the places from ${t.pattern(column)} back to the same symbol, or else to just before the pattern.`,

  "begin-slides": {
    label: "slides",
    intro: () =>
      "Now the good-suffix rule for this order: for a failure at each turn, the least shift that agrees with the turns before it and takes away the symbol that failed.",
    invariant: (t) => html`an entry is empty only if no shift below ${t.code("d")} can serve it.`,
  },
  "slide-fits": ({ d, k, j, taken }, t) =>
    html`Shifted ${places(d)}, the pattern ${k === t.m ? "agrees with every turn, as after a match" : html`${k ? "agrees with the earlier turns, and " : ""}${j < d ? "has moved past" : "puts another symbol under"} ${t.pattern(j)}`}. ${taken ? html`So ${t.entry("slide", k, d)}.` : "But a smaller shift already serves that."}`,

  "begin-sorted": {
    label: "search",
    intro: () =>
      "The search compares in the order of the numbers on the pattern. Then what matched and the symbol past the window each offer a shift, and the larger is taken.",
    invariant: noMatchSkipped,
  },

  "begin-witnesses": {
    label: "order",
    intro: () =>
      html`Now the order. A shift’s <strong>witness</strong> is the last position where the shifted pattern differs from itself. If it matches the text, that shift is out. So the least shifts’ witnesses come first.`,
    invariant: (t) => html`each shift below ${t.code("d")} has a witness with a turn.`,
  },
  "last-first": () =>
    "The last symbol has the first turn. When it fails, another table gives the shift, so its entry here is 0.",
  witness: ({ d, j, taken }, t) =>
    html`${j < d ? html`A shift of ${d} differs nowhere, so its witness is the last position that it leaves, ${t.pattern(j)}` : html`The witness of a shift of ${d} is ${t.pattern(j)}`}. ${taken ? "It gets the next turn, with that shift." : "That has its turn already."}`,
  "no-witness": ({ j, d }, t) =>
    html`${t.pattern(j)} is no witness. By its turn only periods are left, and the least that moves past it is ${d}.`,

  "begin-after": {
    label: "build after",
    intro: () =>
      "Now the shifts for when the last symbol fails. Two text symbols are then known: that one, and the end of the window before, which the shift before had lined up.",
    invariant: (t) => html`no shift below ${t.code("d")} agrees with both symbols.`,
    table: {
      title: "When the last symbol fails",
      meaning: (t) =>
        html`${t.code("after[c][b]")} is the shift for the text’s symbol ${t.code("c")}, after a shift of ${t.code("b")}.`,
    },
  },
  "after-entry": ({ symbol, before, d }, t) =>
    html`After a shift of ${before}, with ${symbol === undefined ? "any other symbol" : t.symbol(symbol)} at the end, ${d < t.m ? `the least shift that agrees with both ends is ${d}` : `nothing short of the whole length agrees: ${d}`}.`,

  "begin-reverse-colussi": {
    label: "search",
    intro: () =>
      "The search compares in the order of the numbers on the pattern. If the last symbol fails, the shift also agrees with the end of the window before.",
    invariant: noMatchSkipped,
  },
  "by-both-ends": ({ i, before, overlaps, d }, t) =>
    html`The least shift that agrees with ${t.text(i)}${overlaps ? html`, and with ${t.text(i - before)}, where the window before ended,` : ""} is ${d}, as the table has it.`,
  "role:remembered": "remembered",
  "role:pair": "pair",
  "role:gap": "gap",
} satisfies SomeLessons;

declare module "../../completeness.ts" {
  interface WordFiles {
    "en/families/boyer-moore-relatives": typeof import("./boyer-moore-relatives.ts");
  }
}
