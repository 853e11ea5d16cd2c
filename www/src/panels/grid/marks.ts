// What a step draws over the alignments, to show what its sentence speaks of.

import { nothing, svg } from "lit";
import type { Lane, Offer } from "../../../wasm/full.js";
import { clamp } from "../../base/sequences.ts";
import { plain } from "../../words/numbers.ts";
import { type Sheet, strip, tag } from "./shapes.ts";

/** From under the last alignment's first symbol to the newest one's, with the distance. */
export function slideArrow({ view, geometry, x, y }: Sheet) {
  const { rows, moved, marks } = view.frame.grid;
  const [from, to] = [rows.at(-2), rows.at(-1)];
  if (!moved || !from || !to || to.window <= from.window) return nothing;
  const { column, row, scale, gutter, width } = geometry;
  const top = y(rows.length - 1);
  const [middle, tip] = [top + row / 2, x(to.window) - 1];
  const start = Math.max(-width, x(from.window) + 0.25 * column);
  const bend = Math.min(12 * scale, tip - start - 7);
  const labelX = (Math.max(start, gutter) + tip) / 2;
  // Under the arrow there may be a ghost, and the sentence has the number too.
  const crowded = marks.ghosts.length > 0;
  return svg`<g class="slide">
    <path d="M${start} ${top}Q${start} ${middle} ${start + bend} ${middle}H${tip - 6}" />
    <polygon points="${tip},${middle} ${tip - 8},${middle - 4} ${tip - 8},${middle + 4}" />
    <text x=${labelX} y=${middle + 12 * scale}>${crowded ? "" : `+${to.window - from.window}`}</text>
  </g>`;
}

/** A bracket and a name under each stretch that the step points at in this `lane`. */
export function spans({ view, geometry, x, y }: Sheet, lane: Lane) {
  const { marks, rows } = view.frame.grid;
  const { topRow, row, scale, gutter, width } = geometry;
  const top = (lane === "top" ? topRow + row : y(rows.length)) + 1;
  return marks.spans
    .filter((span) => span.lane === lane)
    .map(({ role, start, end }) => {
      const [left, right] = [Math.max(-width, x(start) + 3), Math.min(2 * width, x(end) - 3)];
      const name = view.words.lessons[`role:${role}`];
      const half = 3.3 * scale * name.length;
      const centre = (clamp(left, gutter, width) + clamp(right, gutter, width)) / 2;
      const middle = clamp(centre, gutter + half, width - half);
      if (right < gutter || left > width) return nothing;
      return svg`<g class="span ${role}">
        <path d="M${left} ${top - 1}v3H${right}v-3" />
        <text x=${middle} y=${top + 9 * scale}>${name}</text>
      </g>`;
    });
}

/** An outline from the top row down to a lower one. Its sides run in the gaps between cells. */
export function tie({ view, geometry, x, y }: Sheet) {
  const { marks, rows } = view.frame.grid;
  if (!marks.tie) return nothing;
  const { lane, start, end } = marks.tie;
  const { topRow, firstRow, row, width } = geometry;
  const lower = y(rows.length - 1 + (lane === "ghost" ? marks.ghosts.length : 0));
  const [left, right] = [Math.max(-width, x(start)), Math.min(2 * width, x(end))];
  if (right <= left || lower < firstRow) return nothing;
  const box = (top: number) =>
    svg`<rect x=${left} y=${top} width=${right - left} height=${row} rx="6" />`;
  return svg`<g class="tie">
    ${box(topRow)}${box(lower)}
    <path d="M${left} ${firstRow}V${lower + 4}M${right} ${firstRow}V${lower + 4}" />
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
  const forms = [
    `${symbols} → ${test}${verdict}`,
    `${symbols} → ${test}`,
    `h ${test}`,
    `h ${hash.value}`,
  ];
  return tag(sheet, index, window, forms, hash.spurious ? "spurious" : hash.equal ? "hit" : "");
}
