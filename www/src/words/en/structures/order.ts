import { html } from "lit";
import type { SomeLessons } from "../../lessons.ts";

export const order = {
  "table:order": {
    title: "Order of comparing",
    meaning: (t) =>
      html`Turn ${t.code("k")} compares ${t.code("order[k]")}. If it fails, the pattern may move by ${t.code("slide[k]")}.`,
  },
  "last-slide": ({ period }, t) =>
    html`The last entry is for after a match: the pattern’s least period, ${t.entry("slide", t.m, period)}.`,
  "other-turn": ({ j, isEarlier }, t) =>
    html`${t.pattern(j)} has its turn ${isEarlier ? "earlier" : "later"} than this one.`,
  "hint:slide": ({ column }, t) =>
    column < t.m
      ? `Suppose that turn ${t.at(column)} failed, and those before it matched. Slide a copy until it agrees with them, and no longer has the same symbol where that turn failed.`
      : "After a match, slide a copy until it agrees with the pattern wherever they overlap.",
  "hint:order": () =>
    "Sort the positions as this algorithm does: About says how. The entry is the index that comes at this turn.",
  "role:period": "period",
} satisfies SomeLessons;
