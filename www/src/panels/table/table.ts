import { html, nothing, type TemplateResult } from "lit";
import type { TableRow, TableView } from "../../../wasm/full.js";
import { beforePaint, reveal } from "../../ui/measure.ts";
import { define, Part } from "../../ui/part.ts";
import type { View } from "../../ui/view.ts";
import { phaseWords } from "../../words/lessons.ts";
import type { Phrase } from "../../words/terms.ts";
import { type Border, printed, tableMarkup } from "./markup.ts";

export function tablePanels(view: View): TemplateResult[] {
  return view.frame.tables.map(
    (table) => html`<needlework-table class="card" .view=${{ ...view, table }}></needlework-table>`,
  );
}

class Table extends Part<View & { table: TableView }> {
  /** The column under the pointer, counted among those shown. */
  #pointed: number | undefined;
  #revealed: TableView | undefined;

  protected override render(): TemplateResult | typeof nothing {
    const { table, run, words, terms } = this.view;
    const [first] = table.rows;
    const opening = run.phases[table.phase]?.opening;
    const about = opening && phaseWords(words.lessons, opening).table;
    if (!first || !about) return nothing;
    const say = words.labels.table;
    const { values } = first.spec;
    const border = this.#border(first);
    const hint = table.partial ? say.partial : values.startsWith("border-") ? say.point : "";
    // As wide from the start as its widest value can be, so that filling it moves nothing.
    const widest = values === "residues" ? run.hashes?.hashing.modulus : terms.m;
    const digits = values === "bits" ? 1 : Math.max(2, String(widest).length);
    const leave = ({ pointerType }: PointerEvent) => pointerType === "touch" || this.#point();
    return html`
      <header><h2>${about.title}</h2><span class="aside">${hint}</span></header>
      <div class="scroller" tabindex="0" role="group" aria-label=${about.title}>
        <table .style=${`--digits:${digits};--quoted:${Math.min(terms.m, 16)}`} @pointerleave=${leave}>
          ${tableMarkup(this.view, table, (row, place) => this.#cell(row, place), border)}
        </table>
      </div>
      <p class="aside caption">${border ? this.#explain(border) : about.meaning(terms)}</p>`;
  }

  protected override updated(): void {
    if (this.#revealed === this.view.table) return;
    this.#revealed = this.view.table;
    this.#revealMarked();
  }

  readonly #revealMarked = beforePaint(() => {
    const [scroller, corner] = [this.querySelector(".scroller"), this.querySelector("th")];
    const marked = this.querySelector(".written") ?? this.querySelector(".used");
    if (!scroller || !corner || !marked) return;
    const top = this.querySelector("thead")?.offsetHeight ?? 0;
    reveal(scroller, marked, { left: corner.offsetWidth, top });
  });

  #cell(
    { spec, cells }: TableRow,
    { row, column }: { row: number; column: number },
  ): TemplateResult {
    const { table, terms } = this.view;
    const mark = table.marks.find((each) => each.row === row && each.column === column);
    const value = cells[column];
    const bit = spec.values === "bits" ? (value === 0 ? "zero" : "one") : "";
    return html`<td class="${bit} ${mark ? (mark.written ? "written" : "used") : ""}"
      @pointerenter=${() => this.#point(column)}>${value === undefined ? "" : printed(terms, spec, value)}</td>`;
  }

  #point(column?: number): void {
    this.#pointed = column;
    this.requestUpdate();
  }

  /** The border that the cell under the pointer stands for. */
  #border({ spec, cells }: TableRow): Border | undefined {
    if (this.#pointed === undefined || !spec.values.startsWith("border-")) return undefined;
    const length = cells[this.#pointed];
    const column = this.view.table.firstColumn + this.#pointed;
    const end = spec.values === "border-lengths" ? column + 1 : column;
    return length === undefined ? undefined : { length, end };
  }

  #explain({ length, end }: Border): Phrase {
    const { terms, words } = this.view;
    const say = words.labels.table;
    if (length <= 0) return length === 0 ? say.emptyBorder : say.noBorder;
    return html`${terms.piece(0, length)} ${say.border} ${terms.piece(0, end)}.`;
  }
}

define("needlework-table", Table);
