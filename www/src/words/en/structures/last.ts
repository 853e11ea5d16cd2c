import { html } from "lit";
import type { SomeLessons } from "../../lessons.ts";

export const lastOccurrence = {
  "begin-last": {
    label: "build last",
    intro: (t) =>
      html`First the table <strong>${t.name("last")}</strong>: where each symbol last occurs in the pattern. It will tell how far the pattern can slide when it meets that symbol in the text.`,
    invariant: (t) =>
      html`${t.code("last[c]")} is the last place of ${t.code("c")} among the symbols seen so far.`,
  },
  "all-absent": (_, t) =>
    `Every symbol starts at ${t.at(-1)}, the place just before the pattern. One that is not in the pattern will stay there.`,
  "last-entry": ({ j, earlier }, t) =>
    html`${t.pattern(j)} is ${earlier < 0 ? "the first of its kind" : `later than the one at ${t.at(earlier)}`}, so ${t.lookup("last", t.run.pattern.at(j), t.at(j))}.`,

  "table:last": {
    title: "Last occurrence",
    meaning: (t) => html`The last index of ${t.code("c")} in the pattern; ${t.at(-1)} if absent.`,
  },
  "hint:last": (_, t) =>
    `Look for the symbol from the pattern’s right end. The entry is the index of the first copy that you meet, or ${t.at(-1)} if there is none.`,
} satisfies SomeLessons;
