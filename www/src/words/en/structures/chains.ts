import { html } from "lit";
import type { SomeLessons } from "../../lessons.ts";
import { lastOccurrence } from "./last.ts";

export const chains = {
  ...lastOccurrence,

  "begin-chains": {
    label: "positions",
    intro: (t) =>
      html`First, every position of each symbol, as a chain from the right: <strong>${t.name("last")}</strong> has the first link, and <strong>${t.name("previous")}</strong> leads from each to the next.`,
    invariant: (t) => html`the chain of each symbol has its positions before ${t.code("j")}.`,
  },
  "table:list": {
    title: "Previous copy",
    meaning: (t) =>
      html`${t.code("previous[j]")} is the nearest earlier index with the same symbol; ${t.at(-1)} if none.`,
  },
  "chain-entry": ({ j, earlier }, t) =>
    html`${t.pattern(j)} ${earlier < 0 ? "is the first of its kind" : `has its previous copy at ${t.at(earlier)}`}: ${t.entry("previous", j, t.at(earlier))}. It now heads its chain.`,
  "hint:list": ({ column }, t) =>
    html`Look leftward from ${t.pattern(column)} for the same symbol. The entry is the index of the first that you meet, or ${t.at(-1)}.`,
  "role:gap": "gap",
} satisfies SomeLessons;
