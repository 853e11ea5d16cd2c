import { html } from "lit";
import type { SomeLessons } from "../../lessons.ts";

export const masks = {
  "begin-ones": {
    label: "build masks",
    intro: () =>
      html`First a <strong>mask</strong> for each symbol, with one bit for each position of the pattern. Here 1 means “matches”, and the first position is the top bit.`,
    invariant: (t) =>
      html`up to ${t.code("j")}, each mask has a 1 exactly where the pattern has its symbol.`,
    table: { title: "Masks", meaning: () => "A 1 wherever the pattern has that symbol." },
  },
  "set-bit": ({ j }, t) =>
    html`${t.pattern(j)}, so the mask of ${t.piece(j, j + 1)} gets a 1 at ${t.at(j)}.`,
  "hint:ones": ({ column }, t) =>
    html`Here 1 means yes. Is the symbol of this row the same as ${t.pattern(column)}?`,
} satisfies SomeLessons;
