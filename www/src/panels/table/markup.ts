// A table's headings and rows, around cells that may show a value or ask for one.

import { html, nothing, type TemplateResult } from "lit";
import type { TableRow, TableSpec, TableView } from "../../../wasm/full.js";
import { range } from "../../base/sequences.ts";
import type { View } from "../../ui/view.ts";
import { plain } from "../../words/numbers.ts";
import { glyphs, type Terms } from "../../words/terms.ts";

const POSITIONS: TableSpec["values"][] = ["positions", "border-ends", "suffix-starts"];

/** The first `length` symbols of the pattern, which are also those before `end`. */
export interface Border {
  length: number;
  end: number;
}

/** A cell's value, as the reader counts. */
export function printed(terms: Terms, { values }: TableSpec, value: number): string {
  return POSITIONS.includes(values) ? terms.at(value) : plain(value);
}

/** The `thead` and the `tbody`. `cell` gives each `td`, and the `border` is lit in the pattern. */
export function tableMarkup(
  { run, words, terms }: View,
  table: TableView,
  cell: (row: TableRow, place: { row: number; column: number }) => TemplateResult,
  border?: Border,
): TemplateResult | typeof nothing {
  const [first] = table.rows;
  if (!first) return nothing;
  const { shape, index } = first.spec;
  const columns = range(table.firstColumn, table.firstColumn + first.cells.length);
  const symbol = (place: number) => {
    const each = table.symbols[place];
    return each === undefined ? words.labels.table.other : glyphs([run.pattern.glyph(each)]);
  };
  const heading = (column: number, place: number) =>
    shape === "symbols"
      ? html`<th scope="col" class="key">${symbol(place)}</th>`
      : html`<th scope="col">${shape === "transitions" ? column : terms.at(column)}</th>`;
  const patternCell = (j: number) => {
    const prefix = border && j < border.length ? "prefix" : "";
    const suffix = border && j >= border.end - border.length && j < border.end ? "suffix" : "";
    return html`<td class="symbol ${prefix} ${suffix}">${glyphs([run.pattern.at(j)])}</td>`;
  };
  const bySymbol = shape === "transitions" || shape === "masks";
  const line = (each: TableRow, row: number) => {
    const [start] = each.cells;
    return html`<tr>
      <th scope="row" class=${bySymbol ? "key" : nothing}>${bySymbol ? symbol(row) : words.translateCode(each.spec.name)}</th>
      ${each.cells.map((_, column) => cell(each, { row, column }))}
      ${each.spec.values === "suffix-starts" ? html`<td class="rest">${start === undefined ? "" : terms.piece(start, terms.m)}</td>` : nothing}
    </tr>`;
  };
  const hasPattern = shape !== "single" && shape !== "symbols";
  return html`
    <thead>${shape === "single" ? nothing : html`<tr><th scope="row">${index}</th>${columns.map(heading)}</tr>`}</thead>
    <tbody>
      ${hasPattern ? html`<tr><th scope="row">${words.translateCode("pattern")}</th>${columns.map(patternCell)}</tr>` : nothing}
      ${table.rows.map(line)}
    </tbody>`;
}
