import { html } from "lit";
import { type BookWords, follow } from "../../book.ts";
import type { Parts } from "../../words.ts";

const say: BookWords = {
  shifts: {
    title: "Valid shifts",
    at: (shift) => `at shift ${shift}`,
    jump: (shift) => `Go to the match at shift ${shift}`,
  },
  forms: {
    mpNext: [
      "Morris–Pratt’s table",
      (t) =>
        html`${t.code("π[j]")} is the length of the longest border of the first ${t.code("j")} symbols. The first entry is −1.`,
    ],
    next: [
      "Table next",
      (t) =>
        html`When ${t.code("pattern[j]")} fails, go on at ${t.code("π[j]")}: one more than the length of the longest border before ${t.code("j")}. The first entry is 0.`,
    ],
    nextval: [
      "Table nextval",
      (t) =>
        html`When ${t.code("pattern[j]")} fails, go on at ${t.code("next[j]")}: just after the longest border before ${t.code("j")} that is followed by another symbol, or 0.`,
    ],
    d: [
      "Shifts",
      (t) =>
        html`${t.code("last[c]")} is the distance from the last ${t.code("c")} to just past the pattern’s end: ${t.m + 1} if there is none.`,
    ],
    d2: [
      "Good-suffix shifts",
      (t) =>
        html`${t.code("goodSuffix[k]")} is the least shift that agrees with the ${t.code("k")} symbols matched, and changes the one before them.`,
    ],
  },
  allAbsent: (t) =>
    `Every symbol starts at ${t.m + 1}, one more than the pattern’s length. One that is not in the pattern will stay there.`,
  plusOne: "The book’s is one more.",
  countBack: (t) =>
    `Count the places from the symbol’s rightmost copy to just past the pattern’s end: 1 for the last symbol, and ${t.m + 1} if there is none.`,
  oneMore: "The last, which the book leaves out, is for after a match.",
  pastTheTable: (entry) =>
    html`The book’s table is complete. One more entry, ${entry}, would serve only to go on after a match.`,
  byIndex: {
    build: (t) =>
      html`the symbols before ${t.code("pattern[k]")} are the longest border before ${t.code("pattern[j]")} that may still grow.`,
    search: (t) =>
      html`at each test, the symbols before ${t.code("pattern[j]")} equal those just before ${t.code("text[i]")}.`,
  },
  shiftForLast: (t) =>
    html`The last index of ${t.code("c")}. The book has Horspool’s ${t.code("shift[c]")} here, and slides the same.`,
  notTheBooks: (name) => `${name} (not the book’s)`,
};

export const books: Parts["books"] = {
  follow: (words, following) => follow(words, following, say),
};

declare module "../../completeness.ts" {
  interface WordFiles {
    "en/parts/books": typeof import("./books.ts");
  }
}
