// Puts a book's names and forms into the words. Nothing else knows which book is followed.

import { BOOKS, type Form } from "../settings/books.ts";
import type { Algorithm } from "../settings/catalogue.ts";
import { type BookColumn, followed, formLessons } from "./book-forms.ts";
import { translator } from "./glossary.ts";
import type { Lessons } from "./lessons.ts";
import type { Phrase, Terms } from "./terms.ts";
import type { Following, Words } from "./words.ts";

/** What a language says about books. */
export interface BookWords {
  shifts: Pick<Words["labels"]["matches"], "title" | "at" | "jump">;
  /** For each form: its title, and what a cell means. */
  forms: Record<Form["id"], [title: string, meaning: (t: Terms) => Phrase]>;
  /** The first step of a table of shifts. */
  allAbsent(t: Terms): Phrase;
}

export interface FollowedBook {
  title: string;
  algorithms: Algorithm["id"][];
  /** Whether windows are counted from 0, whatever the indices, and the variable that then is too. */
  byShift: boolean;
  shiftVariable: string | undefined;
  /** The table that is in the book's form. Indices and values, ours too, are as the reader counts. */
  form:
    | (Pick<Form, "of" | "index" | "lead"> & {
        column(ours: number, m: number): number;
        value(ours: number | string, m: number): string;
        scale(m: number): [times: number, plus: number];
        columns(ours: number[], m: number): BookColumn[];
      })
    | undefined;
}

/** Replaces all the `stretches` at once, so that none is replaced twice. */
function rewriter(stretches: Record<string, string>): (code: string) => string {
  const literal = Object.keys(stretches).map((stretch) => stretch.replace(/[[\]+]/g, "\\$&"));
  const any = new RegExp(literal.join("|") || "$^", "g");
  return (code) => code.replace(any, (stretch) => stretches[stretch] ?? stretch);
}

/** A phase's label, such as "build π", may end in the name of its table. */
function relabelled(lessons: object, translate: (code: string) => string): Lessons {
  const renamed = (label: string) =>
    label.replace(/(?<= )\S+$/, (name) => translate(`${name}[`).slice(0, -1));
  const entries = Object.entries(lessons).map(([key, entry]) => [
    key,
    entry?.label ? { ...entry, label: renamed(entry.label) } : entry,
  ]);
  return Object.fromEntries(entries);
}

export function follow(words: Words, following: Following, say: BookWords): Words {
  const book = BOOKS[following.book];
  const usage = book.algorithms[following.algorithm];
  const hasOwnBase = following.base === (book.defaults.base ?? 0);
  const [form, byShift] = [
    hasOwnBase ? usage?.form : undefined,
    hasOwnBase && book.byShift === true,
  ];

  const glossary: Record<`code:${string}`, string> = { ...words.lessons };
  for (const [ours, theirs] of Object.entries({
    ...book.names,
    ...usage?.names,
    ...(form && { [form.of[1]]: form.id }),
  })) {
    // `next` is a verb too, as in "next i". A sentence may have the name in its own language.
    const after = ours === "next" ? "[" : "";
    for (const each of [ours + after, words.translateCode(ours + after)])
      glossary[`code:${each}`] = theirs + after;
  }
  const reports = {
    "report i − m + 1": "report i − m",
    ...(usage?.withShift ?? { "report s": "report s − 1" }),
  };
  const [rewrite, translate] = [
    rewriter({ ...form?.code, ...(byShift && reports) }),
    translator(glossary),
  ];

  const names = { ...words.names };
  const algorithms = Object.keys(book.algorithms) as Algorithm["id"][];
  for (const id of algorithms)
    names[`algorithm:${id}`] = book.algorithms[id]?.title ?? names[`algorithm:${id}`];
  return {
    ...words,
    names,
    labels: { ...words.labels, matches: { ...words.labels.matches, ...(byShift && say.shifts) } },
    lessons: relabelled(
      { ...words.lessons, ...(form && formLessons(form, words.lessons, say)) },
      translate,
    ),
    translateCode: (code, isLine) => translate(isLine ? rewrite(code) : code),
    book: {
      title: book.title,
      algorithms,
      byShift,
      shiftVariable: byShift && usage?.withShift ? "s" : undefined,
      form: form && followed(form, following),
    },
  };
}
