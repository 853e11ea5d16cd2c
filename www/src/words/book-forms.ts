// A table as a book lays it out, and what is said of it then.

import type { Form } from "../settings/books.ts";
import type { BookWords, FollowedBook } from "./book.ts";
import type { Lessons } from "./lessons.ts";
import { plain } from "./numbers.ts";
import type { Terms } from "./terms.ts";
import type { Following } from "./words.ts";

/** A column of a table in a book's form: its index there, and our own, if we have the column. */
export interface BookColumn {
  index: number;
  ours?: number;
}

export function followed(form: Form, { view, find, base }: Following): FollowedBook["form"] {
  const { column = (ours) => ours, scale = () => [1, 0], lead, lacksLast } = form;
  // An exercise asks for every cell.
  const hidesLast = lacksLast && find === "first" && view === "watch";
  return {
    ...form,
    column,
    scale,
    value(ours, m) {
      const [times, plus] = scale(m);
      return plain(times * Number(`${ours}`.replace("−", "-")) + plus);
    },
    columns(ours, m) {
      const all: BookColumn[] = ours.map((each) => ({ index: column(each, m), ours: each }));
      if (lead !== undefined && ours[0] === base) all.push({ index: base });
      return all
        .filter(({ index }) => !hidesLast || index < m + base)
        .sort((one, other) => one.index - other.index);
    },
  };
}

export function formLessons(
  { id, of: [table, , phase] }: Form,
  lessons: Lessons,
  say: BookWords,
): Partial<Lessons> {
  const [title, meaning] = say.forms[id];
  return {
    [phase]: {
      ...lessons[phase],
      intro: meaning,
      table: { title, meaning },
      ...(id === "d" && { invariant: meaning }),
    },
    [`hint:${table}`]: (_: unknown, t: Terms) => meaning(t),
    ...(id === "d" && { "all-absent": (_: unknown, t: Terms) => say.allAbsent(t) }),
  };
}
