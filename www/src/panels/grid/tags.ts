// What is drawn beside an alignment: the shifts on offer, a cut, a hash.

import { nothing, svg } from "lit";
import type { Offer } from "../../../wasm/full.js";
import { clamp } from "../../base/sequences.ts";
import { plain } from "../../words/numbers.ts";
import { type Sheet, strip } from "./shapes.ts";

/**
 * A label after the pattern at `window` in this `row`, or before it if there is more room there.
 * It takes the first of its `forms` that covers no symbols, or else the last.
 */
export function tag(
  { view, geometry, x, y }: Sheet,
  row: number,
  window: number,
  forms: string[],
  look: string,
) {
  const { gutter, scale } = geometry;
  // The winner may be tied to the empty place just before it.
  const { tie } = view.frame.grid.marks;
  const first = look === "won" && tie ? Math.min(window, tie.start) : window;
  const [start, end] = [x(first) - 4, x(window + view.run.pattern.length) + 4];
  if (end <= gutter + 4 || geometry.row < 16 * scale) return nothing;
  const [before, after] = [start - gutter, geometry.width - end];
  const widthOf = (text: string) => (text.length * 7.1 + 10) * scale;
  // On a small screen a long label before the pattern would hide the whole of its arrow.
  const room = look === "won" && geometry.width < 500 ? after : Math.max(before, after);
  const text = forms.find((form) => widthOf(form) <= room) ?? forms.at(-1) ?? "";
  const [width, height] = [widthOf(text), 19 * scale];
  const goesAfter = after >= width || after >= before;
  const left = clamp(goesAfter ? end : start - width, gutter, geometry.width - width);
  return svg`<g class="tag ${look}" transform="translate(${left} ${y(row) + (geometry.row - height) / 2})">
    <rect width=${width} height=${height} rx=${height / 2} />
    <text x=${width / 2} y=${height / 2}>${text}</text>
  </g>`;
}

/** The places that the shift rules offer, and which of them the pattern took. */
export function ghosts(sheet: Sheet) {
  const { run, frame, words } = sheet.view;
  const { marks, rows } = frame.grid;
  const name = ({ rule, shift }: Offer, mark = ""): [string, string] => {
    const signed = `${shift > 0 ? "+" : ""}${plain(shift)}`;
    return [`${mark}${words.lessons[`rule:${rule.kind}`]} ${signed}`, mark + signed];
  };
  const drawn = marks.ghosts.map(({ window, offer }, place) => {
    const row = rows.length + place;
    const cells = strip(sheet, [window, window + run.pattern.length], sheet.y(row), (column) => [
      run.pattern.at(column - window),
      "ghost",
    ]);
    return svg`${cells}${tag(sheet, row, window, name(offer), "offer")}`;
  });
  const window = rows.at(-1)?.window ?? 0;
  return svg`${drawn}${marks.winner && tag(sheet, rows.length - 1, window, name(marks.winner, "✓ "), "won")}`;
}

export function cutLine({ view, geometry, x, y }: Sheet, index: number) {
  const { marks, rows } = view.frame.grid;
  if (marks.cut === undefined) return nothing;
  const at = x((rows[index]?.window ?? 0) + marks.cut);
  return svg`<path class="cut" d="M${at} ${y(index)}v${geometry.row}" />`;
}

/** Such as `31415 → 508 ≠ 613`: the window, its hash, and the pattern's. */
export function hashTag(sheet: Sheet, index: number) {
  const { run, frame, variables, words } = sheet.view;
  const { hash, window = 0 } = frame.grid.rows[index] ?? {};
  if (!hash) return nothing;
  const wanted = variables.find(({ name }) => name === "p")?.value;
  const test = `${hash.value} ${hash.equal ? "=" : "≠"} ${wanted}`;
  const verdict = hash.spurious ? `, ${words.lessons["panel:hashing"].spuriousTag}` : "";
  const symbols = run.text.quote(window, window + run.pattern.length).join("");
  const letter = words.translateCode("h");
  const forms = [
    `${symbols} → ${test}${verdict}`,
    `${symbols} → ${test}`,
    `${letter} ${test}`,
    `${letter} ${hash.value}`,
  ];
  return tag(sheet, index, window, forms, hash.spurious ? "spurious" : hash.equal ? "hit" : "");
}

/** The pattern waits at 0 until a filter sends it somewhere, and that place may never be tried. */
export function untriedTag(sheet: Sheet, index: number) {
  const { frame, words } = sheet.view;
  const [waited, next] = frame.grid.rows;
  // Only the families that have such a filter have the words.
  const say: string | undefined = words.lessons["panel:untried"];
  if (!say || index > 0 || !next || waited?.window !== 0) return nothing;
  const wasTried = waited.runs.length > 0 || waited.walked || waited.matched;
  return wasTried || !frame.grid.overText ? nothing : tag(sheet, 0, 0, [say], "offer");
}
