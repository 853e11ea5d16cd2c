// Tables to fill in. All that is typed is marked at once, and one cell at a time is explained.

import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { ref } from "lit/directives/ref.js";
import type { Question, TableView } from "../../../../wasm/full.js";
import type { Log } from "../../../engine/full/log.ts";
import { tableMarkup } from "../../../panels/table/markup.ts";
import { moreSigns, signalMore } from "../../../ui/scrolling.ts";
import { phaseWords } from "../../../words/lessons.ts";
import { plain } from "../../../words/numbers.ts";
import { isSettled } from "../answer-sheet.ts";
import { type ExerciseView, wholeNumber } from "../view.ts";
import { buttons, conditions, feedback, heading, onSubmit } from "./parts.ts";

/** The index of the question about a cell. */
export function questionAt(
  questions: Question[],
  table: number,
  place: { row: number; column: number },
): number {
  return questions.findIndex(
    ({ ask }) =>
      ask.kind === "cell" &&
      ask.table === table &&
      ask.row === place.row &&
      ask.column === place.column,
  );
}

/** What the reader's index base adds to an answer. */
function offset({ settings }: ExerciseView, { ask }: Question): number {
  return ask.kind === "cell" && ask.position ? settings.base : 0;
}

/** Such as `π[3]` or `dfa[a][2]`. */
function cellName({ paper, words, terms, run }: ExerciseView, { ask }: Question): string {
  const spec = ask.kind === "cell" && paper.tables[ask.table]?.rows[ask.row]?.spec;
  if (!spec) return "";
  const symbol = `[${ask.symbol === undefined ? words.labels.table.other : run.pattern.glyph(ask.symbol)}]`;
  const position = `[${terms.at(ask.column)}]`;
  const indices: Partial<Record<typeof spec.shape, string>> = {
    symbols: symbol,
    transitions: `${symbol}[${ask.column}]`,
    masks: symbol + position,
  };
  const name = words.translateCode(spec.name);
  return spec.shape === "single"
    ? name
    : name.replace(/[[ :].*/, "") + (indices[spec.shape] ?? position);
}

export function cellsTask(view: ExerciseView): TemplateResult {
  const { say, paper, drafts, question, mark } = view;
  const typedAt = (index: number, each: Question) => {
    const typed = wholeNumber(drafts.get(`${index} from ${offset(view, each)}`));
    return typed === undefined ? undefined : typed - offset(view, each);
  };
  const submit = onSubmit((form) => {
    const attempts: Log = paper.questions.flatMap((each, index): Log => {
      const [typed, old] = [typedAt(index, each), paper.marks[index]];
      return typed === undefined || typed === old?.given || isSettled(old) ? [] : [[index, typed]];
    });
    [view.answerSheet.cursor, view.answerSheet.movesFocus] = [
      undefined,
      form.querySelector("input:focus") !== null,
    ];
    view.act({
      attempts,
      motion: "jump",
      wantsNumber:
        attempts.length === 0 && paper.marks.every(({ standing }) => standing === "open"),
    });
  });

  const signalSoon = (scroller?: Element) =>
    scroller && requestAnimationFrame(() => signalMore(scroller));
  const table = (blank: TableView, nth: number) => {
    const opening = view.run.phases[blank.phase]?.opening;
    const about = opening && phaseWords(view.words.lessons, opening).table;
    const cell = (_: unknown, place: { row: number; column: number }) => {
      const index = questionAt(paper.questions, nth, place);
      const [each, its] = [paper.questions[index], paper.marks[index]];
      if (!each || !its) return html`<td></td>`;
      const [box, base] = [`${index} from ${offset(view, each)}`, offset(view, each)];
      const known = isSettled(its) ? each.answer : its.given;
      const value =
        (isSettled(its) ? undefined : drafts.get(box)) ??
        (known === undefined ? "" : `${known + base}`);
      const standing =
        its.standing === "wrong" && wholeNumber(value) !== (its.given ?? 0) + base
          ? "open"
          : its.standing;
      return html`<td class="blank ${standing} ${index === view.cursor ? "at-hand" : ""}">
        <input type="number" inputmode=${each.range[0] + base < 0 ? nothing : "numeric"} aria-label=${cellName(view, each)}
          aria-invalid=${standing === "wrong" ? "true" : nothing} ?readonly=${isSettled(its)} .value=${live(value)}
          @input=${({ target }: Event) => view.draft(box, (target as HTMLInputElement).value)}
          @focus=${() => index === view.answerSheet.cursor || view.act({ cursor: index, motion: "jump" })} />
      </td>`;
    };
    const hasIndices = paper.questions.some(
      ({ ask }) => ask.kind === "cell" && ask.table === nth && ask.position,
    );
    const digits = `--digits:${String(Math.max(10, ...paper.questions.map(({ range }) => range[1]))).length};--quoted:0`;
    return html`<div class="values">
      <p class="aside">${about?.meaning(view.terms)} ${hasIndices ? say.withIndices : ""}</p>
      <div class="framed">
        <div class="scroller" @scroll=${signalMore} ${ref(signalSoon)}><table .style=${digits}>${tableMarkup(view, blank, cell)}</table></div>
        ${moreSigns}
      </div>
    </div>`;
  };

  const done = paper.marks.every(isSettled);
  const name = question ? html`<code>${cellName(view, question)}</code>` : "";
  const answer = question ? plain(question.answer + offset(view, question)) : "";
  const reason =
    question &&
    mark?.why &&
    html`${name}: ${say.why(mark.why, question.ask, mark.given ?? 0, view.terms)}`;
  const verdict = isSettled(mark)
    ? html`${name}: ${say.settled(mark?.standing === "right", answer)} ${done ? say.finished(paper.marks) : ""}`
    : reason;
  return html`
    ${heading(view, say.settledCells(paper.marks.filter(isSettled).length, paper.marks.length))}
    <p class="question">${question && say.ask(question.ask, view.terms)}</p>
    ${conditions(view)}
    <div class="answer" @click=${submit} @keydown=${submit}>
      ${paper.tables.map(table)}
      <div>${buttons(view, say.check)}</div>
    </div>
    ${feedback(view, verdict)}`;
}
