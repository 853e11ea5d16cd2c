import { html } from "lit";
import type { About, Names, SomeLessons } from "../../lessons.ts";
import type { Terms } from "../../terms.ts";
import { predict, untried } from "../structures/filters.ts";
import { masks } from "../structures/masks.ts";

export const names: Names<"other"> = {
  "family:other": "Other ideas",
  "algorithm:z": "Z algorithm",
  "algorithm:shift-or": "Shift-Or",
  "algorithm:shift-and": "Shift-And",
  "algorithm:packed-pair": "Packed pair (SIMD)",
};

export const about: About<"other"> = {
  z: {
    summary: "Copies match lengths from inside a box (Gusfield)",
    idea: "For each position, measure how far the text equals the pattern’s start. Inside a stretch already measured, copy the answer from the same place in the pattern.",
    choose:
      "When you want the simplest proof of linear time, or the length of every partial match.",
    usedBy:
      "Programming contests, and Gusfield’s book, which derives the tables of KMP and Boyer–Moore from it.",
  },
  "shift-or": {
    summary: "Every partial match at once, one bit each (Charras and Lecroq)",
    idea: "Keep one bit for each prefix of the pattern, saying whether it ends here. A shift and an OR move all of them on by one symbol.",
    choose:
      "For patterns that fit in a machine word, above all if they have wildcards or may have errors.",
    usedBy:
      "Baeza-Yates and Gonnet published it in 1992. agrep builds its approximate search on it, under the name bitap.",
  },
  "shift-and": {
    summary: "Shift-Or with 1 for a match (Ziviani)",
    idea: "Keep one bit for each prefix of the pattern, set if it ends here. The first symbol has the top bit, so a right shift that brings in a 1, and an AND, move all of them on.",
    choose:
      "To learn bit-parallel search: it is easier to read than Shift-Or, for one more operation.",
    usedBy: "Ziviani’s book, which goes on to allow errors.",
  },
  "packed-pair": {
    summary: "Two rare symbols, at 16 windows at once: how libraries do it (Muła; memchr)",
    idea: "It skips nothing: every window costs at least two comparisons. But one SIMD instruction makes 16 of them, with no branch to mispredict, so it leads in Compare’s real times. A block’s test counts as one comparison for each window; only a window that passes both tests is an alignment.",
    choose: "For speed on real text. Keep a linear search at hand for the inputs that defeat it.",
    usedBy: "memchr’s memmem, and so ripgrep. Muła described the method.",
  },
};

const invariant = (t: Terms) =>
  html`the box, from ${t.code("l")} to just before ${t.code("r")}, equals a prefix of the pattern; none so far ends later.`;

const ones = (bits: number) => bits.toString(2).replaceAll("0", "").length;

export const lessons = {
  ...masks,
  "begin-z-values": {
    label: "build Z",
    intro: () =>
      html`First the <strong>Z values</strong>: for each position of the pattern, how many symbols from there on equal the pattern’s start. Such a stretch is a box.`,
    invariant,
    table: {
      title: "Z values",
      meaning: (t) =>
        html`${t.code("Z[s]")} is the length of the longest prefix of the pattern that also starts at ${t.code("s")}.`,
    },
  },
  "whole-z": (_, t) => html`The whole pattern equals its own start, so ${t.entry("Z", 0, t.m)}.`,
  "fresh-z": ({ s }, t) =>
    `Position ${t.at(s)} is in no box, so nothing is known of it. Comparing starts from the pattern’s first symbol.`,
  "copy-z": ({ s, l, r, copied }, t) =>
    html`Position ${t.at(s)} is in the box ${t.piece(0, r - l)}, a copy of the pattern’s start, where its twin has ${t.entry("Z", s - l, copied)}. ${
      copied < r - s
        ? "That stops inside the box, so it holds here too, with no comparison."
        : `That reaches the box’s edge: ${t.count(r - s, "symbol")} for certain.`
    }`,
  "z-entry": ({ s, length }, t) =>
    html`${length ? html`The longest prefix that starts at ${t.at(s)} is ${t.piece(0, length)}` : `No prefix of the pattern starts at ${t.at(s)}`}, so ${t.entry("Z", s, length)}.`,
  "begin-z": {
    label: "search",
    intro: (t) =>
      `The search measures the same for each position of the text, with the pattern’s Z values to copy from. A length of ${t.m} is a match.`,
    invariant,
  },

  "begin-masks": {
    label: "build masks",
    intro: () =>
      html`First a <strong>mask</strong> for each symbol, with one bit for each position of the pattern. Here 0 means “matches”, so every mask starts as all 1s.`,
    invariant: (t) =>
      html`up to ${t.code("j")}, each mask has a 0 exactly where the pattern has its symbol.`,
    table: { title: "Masks", meaning: () => "A 0 wherever the pattern has that symbol." },
  },
  "clear-bit": ({ j }, t) =>
    html`${t.pattern(j)}, so bit ${t.at(j)} of the mask of ${t.piece(j, j + 1)} becomes 0.`,

  "begin-shift-or": {
    label: "search",
    intro: () =>
      "The search keeps a vector D, with a 0 for each prefix of the pattern that ends the text read so far. One shift and one OR update all of them at once.",
    invariant: (t) =>
      html`${t.code("D[j]")} is 0 exactly when the pattern up to ${t.code("j")} ends the text read so far.`,
    table: {
      title: "Bit vector D",
      meaning: () => "The lowest bit is on the left, so a shift moves the bits right.",
    },
  },
  update: ({ i, longest }, t) =>
    html`The shift moves each partial match on, and starts a new one. The mask of ${t.text(i)} ${
      longest
        ? html`keeps those that it continues: the longest is ${t.piece(0, longest)}`
        : "continues none of them, so D is all 1s"
    }.`,
  "lower-word": ({ i, word }, t) =>
    html`D takes more than one word of 32 bits. The word from bit ${t.at(32 * word.number)} gets the same shift, and the same OR for ${t.text(i)}.`,
  "last-bit": ({ start }, t) =>
    html`The last bit of D is 0, so the whole pattern ends here: <strong>a match ${t.where(start)}</strong>.`,

  "hint:z": ({ column: s }, t) =>
    html`Lay the pattern under ${t.piece(s, t.m)}, with their first symbols together. Count the equal pairs from the left, up to the first that differs.`,
  "hint:mask": ({ column: j }, t) =>
    html`Here 0 means yes. Is the symbol of this row the same as ${t.pattern(j)}?`,

  "begin-shift-and": {
    label: "search",
    intro: () =>
      "The search keeps a vector D, with a 1 for each prefix of the pattern that ends the text read so far. A shift, which brings in a 1, and an AND update all of them at once.",
    invariant: (t) =>
      html`${t.code("D[j]")} is 1 exactly when the pattern up to ${t.code("j")} ends the text read so far.`,
    table: {
      title: "Bit vector D",
      meaning: () => "The top bit is on the left, and stands for the pattern’s first symbol.",
    },
  },
  inverted: ({ step }, t) =>
    step.kind === "last-bit"
      ? html`The last bit of D is 1, so the whole pattern ends here: <strong>a match ${t.where(step.start)}</strong>.`
      : step.kind === "lower-word"
        ? html`D takes more than one word of 32 bits. The word from bit ${t.at(32 * step.word.number)} gets the same shift, and the same AND for ${t.text(step.i)}.`
        : step.kind === "update" && step.longest === 0
          ? html`The shift moves each partial match on, and starts a new one. The mask of ${t.text(step.i)} continues none of them, so D is all 0s.`
          : t.sentence(step),

  "begin-rare-pair": {
    label: "pick a pair",
    intro: () =>
      html`First it picks the two symbols of the pattern that should be <strong>rarest</strong> in a text. It does not look at this text: it goes by English prose.`,
    invariant: (t) => html`each symbol before ${t.code("j")} has been rated.`,
  },
  "table:usual": {
    title: "How usual each symbol is",
    meaning: () => "From 27 for a space down to 1 for z. All else is 0.",
  },
  "table:a": {
    title: "The pair",
    meaning: () => "The two positions that every window is tested at.",
  },
  rate: ({ j, usual }, t) =>
    html`${t.pattern(j)} ${usual ? `is number ${28 - usual} by frequency` : "is not a space or one of a to z, and is taken to be rare"}: ${t.entry("usual", j, usual)}.`,
  "pick-rarest": ({ j }, t) =>
    html`No symbol is less usual than ${t.pattern(j)}, so that is the first to test.`,
  "pick-second": ({ j, isOther }, t) =>
    isOther
      ? html`Of the other symbols, none is less usual than ${t.pattern(j)}. Few windows should have both.`
      : html`The pattern has no other symbol, so the second test is of its last, ${t.pattern(j)}.`,

  "begin-packed": {
    label: "search",
    predict,
    intro: () =>
      "The search takes 16 windows at a time. One instruction tests them all for a symbol, and only those that have both symbols are compared.",
    invariant: (t) => html`every match that starts before ${t.code("i")} has been reported.`,
    table: {
      title: "Lanes",
      meaning: (t) =>
        html`Lane ${t.code("k")} is the window at ${t.code("i + k")}. A 1 means that it has the symbol.`,
    },
  },
  "first-lanes": ({ block, j }, t) =>
    html`One instruction compares ${t.pattern(j)} with its place in ${t.count(block.lanes, "window")}, from ${t.at(block.i)} on. Equal: ${ones(block.first)}. Each lane counts as a comparison.`,
  "second-lanes": ({ block, j }, t) =>
    html`A second instruction tests the windows for ${t.pattern(j)}, and an AND keeps the lanes that have both: ${block.first & block.second ? `${t.count(ones(block.first & block.second), "window")} to compare` : "none, so the whole block is done with"}.`,
  survivor: ({ block, s }, t) =>
    `Lane ${s - block.i} has both symbols, so the window at ${t.at(s)} is compared in full.`,
  "panel:untried": untried,
  "role:lanes": "at once",
} satisfies SomeLessons;

declare module "../../completeness.ts" {
  interface WordFiles {
    "en/families/other": typeof import("./other.ts");
  }
}
