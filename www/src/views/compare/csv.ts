import { MEASURES, VALUES } from "./columns.ts";
import type { Entry } from "./scoring.ts";
import { type CompareView, nameOf } from "./view.ts";

/**
 * The scoreboard for a spreadsheet. It holds nothing that the user typed, so no cell can be a
 * formula. Where a language has a decimal comma, spreadsheets expect semicolons between cells.
 */
export function csv(view: CompareView, entries: Entry[]): string {
  const { say, contest, words } = view;
  const { n, m } = contest.field;
  const [between, point] = words.number(0.5).includes(",") ? [";", ","] : [",", "."];
  const cell = (value: string | number | undefined) =>
    typeof value === "string"
      ? `"${value}"`
      : String(value === undefined ? "" : +value.toFixed(6)).replace(".", point);
  const { columns, complete, yes, no } = say.board;
  const headings = [
    "id",
    columns.name.title,
    "n",
    "m",
    ...MEASURES.map((key) => columns[key].title),
    complete,
  ];
  const rows = entries.map(({ id, score }) => [
    id,
    nameOf(view, id),
    n,
    m,
    ...MEASURES.map((key) => score && VALUES[key](score, n)),
    score?.complete ? yes : no,
  ]);
  // The byte-order mark tells Excel that it is UTF-8.
  return `\uFEFF${[headings, ...rows].map((row) => `${row.map(cell).join(between)}\r\n`).join("")}`;
}
