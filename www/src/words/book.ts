// Puts a book's names and forms into the words. Nothing else knows which book is followed.

import { BOOKS, type Book, type Form, type Names } from "../settings/books.ts";
import { type Algorithm, CATALOGUE } from "../settings/catalogue.ts";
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
  /** For hints: after ours, where the book adds 1; and for a table of shifts. */
  plusOne: string;
  countBack(t: Terms): Phrase;
  /** Of the entry that a book lacks: under the table that shows it, and as the step that writes it unseen. */
  oneMore: string;
  pastTheTable(entry: Phrase): Phrase;
  /** KMP's invariants, where its variables are indices. */
  byIndex: Record<"build" | "search", (t: Terms) => Phrase>;
  /** Under `last`, where the book has Horspool's table. */
  shiftForLast(t: Terms): Phrase;
  /** For an algorithm whose name the book gives to another. */
  notTheBooks(name: string): string;
}

export interface FollowedBook {
  title: string;
  algorithms: Algorithm["id"][];
  /** Whether windows are counted from 0, whatever the indices, and the variable that then is too. */
  byShift: boolean;
  shiftVariable: string | undefined;
  stateFirst: boolean;
  /** The table that is in the book's form. Indices and values, ours too, are as the reader counts. */
  form:
    | (Pick<Form, "of" | "index" | "lead" | "indices"> & {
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

/** A phase's label, such as "build π", may end in the name of its table, and a title may have one. */
function relabelled(lessons: object, translate: (code: string) => string): Lessons {
  const theirs = (name: string) => translate(`${name}[`).slice(0, -1);
  const retitled = <Table extends { title: string }>(table: Table) => ({
    ...table,
    title: table.title.replace(/(?<= )(π|next\b)/, theirs),
  });
  const entries = Object.entries(lessons).map(([key, entry]) => {
    if (entry?.title && entry.meaning) return [key, retitled(entry)];
    if (!entry?.label) return [key, entry];
    const label = entry.label.replace(/(?<= )\S+$/, theirs);
    return [key, { ...entry, label, table: entry.table && retitled(entry.table) }];
  });
  return Object.fromEntries(entries);
}

function glossaryWith(words: Words, names: Names, tables: Names): Record<`code:${string}`, string> {
  const glossary: Record<`code:${string}`, string> = { ...words.lessons };
  const rename = (ours: string, theirs: string) => {
    // A sentence may have the name in its own language.
    for (const each of [ours, words.translateCode(ours)]) glossary[`code:${each}`] = theirs;
  };
  for (const [ours, theirs] of Object.entries(tables)) rename(`${ours}[`, `${theirs}[`);
  for (const [ours, theirs] of Object.entries(names)) {
    rename(ours, theirs);
    // After an article it is a plain word, as in "if the pattern fits".
    glossary[`code:the ${ours}`] = words.translateCode(`the ${ours}`);
  }
  return glossary;
}

function algorithmNames(
  { algorithms }: Book,
  ours: Words["names"],
  say: BookWords,
): Words["names"] {
  const titles = Object.values(algorithms).map(({ title }) => title);
  const names = { ...ours };
  for (const { id } of CATALOGUE) {
    const [name, usage] = [ours[`algorithm:${id}`], algorithms[id]];
    names[`algorithm:${id}`] =
      usage?.title ?? (!usage && titles.includes(name) ? say.notTheBooks(name) : name);
  }
  return names;
}

function lastInPlaceOfShift(lessons: Lessons, say: BookWords): Partial<Lessons> {
  const ours = lessons["table:last"];
  return ours ? { "table:last": { ...ours, meaning: say.shiftForLast } } : {};
}

export function follow(words: Words, following: Following, say: BookWords): Words {
  const book = BOOKS[following.book];
  const usage = book.algorithms[following.algorithm];
  const hasOwnBase = following.base === (book.defaults.base ?? 0);
  const [form, byShift] = [
    hasOwnBase ? usage?.form : undefined,
    hasOwnBase && book.byShift === true,
  ];

  const glossary = glossaryWith(
    words,
    { ...book.names, ...usage?.names },
    { ...book.tables, ...usage?.tables, ...(form && { [form.of[1]]: form.id }) },
  );
  const reports = {
    "report i − m + 1": "report i − m",
    ...(usage?.withShift ?? { "report s": "report s − 1" }),
  };
  const [rewrite, translate] = [
    rewriter({ ...form?.code, ...(byShift && reports) }),
    translator(glossary),
  ];

  const renamed = relabelled(words.lessons, translate);
  const lessons = {
    ...renamed,
    ...(form && formLessons(form, following, renamed, say)),
    ...(usage?.hasShiftForLast && lastInPlaceOfShift(renamed, say)),
  };
  return {
    ...words,
    names: algorithmNames(book, words.names, say),
    labels: { ...words.labels, matches: { ...words.labels.matches, ...(byShift && say.shifts) } },
    lessons: lessons as Lessons,
    translateCode: (code, isLine) => translate(isLine ? rewrite(code) : code),
    book: {
      title: book.title,
      algorithms: Object.keys(book.algorithms) as Algorithm["id"][],
      stateFirst: book.stateFirst === true,
      byShift,
      shiftVariable: byShift && usage?.withShift ? "s" : undefined,
      form: form && followed(form, following),
    },
  };
}
