// A table as a book lays it out, and what is said of it then.

import { html } from "lit";
import type { Reason } from "../../wasm/full.js";
import type { Form } from "../settings/books.ts";
import type { BookWords, FollowedBook } from "./book.ts";
import type { CellAsk, Lessons } from "./lessons.ts";
import { plain } from "./numbers.ts";
import type { Phrase, Terms } from "./terms.ts";
import type { Following } from "./words.ts";

/** A column of a table in a book's form: its index there, and our own, if we have the column. */
export interface BookColumn {
  index: number;
  ours?: number;
}

/** Only a search for all matches goes on after one. But an exercise asks for every cell. */
const isLastUnused = ({ view, find }: Following) => find === "first" && view === "watch";

export function followed(form: Form, following: Following): FollowedBook["form"] {
  const { base } = following;
  const { column = (ours) => ours, scale = () => [1, 0], lead, lacksLast } = form;
  const hidesLast = lacksLast && isLastUnused(following);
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
  { id, of: [, , phase], lacksLast, indices }: Form,
  following: Following,
  lessons: Lessons,
  say: BookWords,
): Partial<Lessons> {
  const [title, rule] = say.forms[id];
  const hidesLast = lacksLast && isLastUnused(following);
  const meaning = lacksLast && !hidesLast ? (t: Terms) => html`${rule(t)} ${say.oneMore}` : rule;
  return {
    ...(hidesLast && withoutLastEntry(lessons, say)),
    ...(indices && { "begin-kmp": { ...lessons["begin-kmp"], invariant: say.byIndex.search } }),
    [phase]: {
      ...lessons[phase],
      intro: rule,
      table: { title, meaning },
      ...(id === "d" && { invariant: rule }),
      ...(indices && { invariant: say.byIndex.build }),
    },
    ...(id === "next" && {
      "hint:prefix": (cell: CellAsk, t: Terms) =>
        html`${lessons["hint:prefix"]?.(cell, t)} ${say.plusOne}`,
    }),
    ...(id === "d" && {
      "all-absent": (_: unknown, t: Terms) => say.allAbsent(t),
      "hint:last": (_: unknown, t: Terms) => say.countBack(t),
    }),
  };
}

type Sentence = (reason: Reason, t: Terms) => Phrase;

/** The step that writes the entry which is not shown says why, whichever its reason is. */
function withoutLastEntry(lessons: object, say: BookWords): object {
  const changed: Record<string, Sentence> = {};
  for (const [key, entry] of Object.entries(lessons) as [string, unknown][]) {
    // Keys with a colon are hints and the like.
    if (typeof entry !== "function" || key.includes(":")) continue;
    changed[key] = (reason, t) => {
      const last = lastEntryWritten(t);
      return last ? say.pastTheTable(last) : (entry as Sentence)(reason, t);
    };
  }
  return changed;
}

function lastEntryWritten(t: Terms): Phrase | undefined {
  for (const { marks, rows, firstColumn } of t.frame.tables) {
    for (const { row, column } of marks.filter(({ written }) => written)) {
      const [line, at] = [rows[row], firstColumn + column];
      const form = line && t.formOf(line.spec.id);
      if (!line || !form || form.column(at + t.base, t.m) < t.m + t.base) continue;
      const value = line.cells[column] ?? 0;
      return t.entry(form.of[1], at, line.spec.values === "border-lengths" ? value : t.at(value));
    }
  }
  return undefined;
}
