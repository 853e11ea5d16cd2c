import { html, nothing, svg, type TemplateResult } from "lit";
import type { Point } from "../../../../wasm/full.js";
import { Measure } from "../../../ui/measure.ts";
import { define, Part } from "../../../ui/part.ts";
import { linearScale, logScale, type Scale } from "../scale.ts";
import { type CompareView, nameOf } from "../view.ts";
import { endLabel, line, type Spot, spread, twinsOf } from "./series.ts";

const GUIDES: [name: string, reads: (point: Point) => number][] = [
  ["n/m", ({ n, m }) => n / m],
  ["n", ({ n }) => n],
  ["n·m", ({ n, m }) => n * m],
];

/** Reads against the chosen axis, one line for each algorithm in the race. */
class Chart extends Part<CompareView> {
  readonly #size = new Measure(this);

  protected override render(): TemplateResult | typeof nothing {
    const { growth, settings, words, say } = this.view;
    const { width, height, em } = this.#size;
    const points = growth[0]?.series.points ?? [];
    if (width === 0 || points.length < 2) return nothing;

    const measured = growth.flatMap(({ series }) =>
      series.reads.filter((reads) => reads !== undefined),
    );
    const guided = points.flatMap((point) => GUIDES.map(([, reads]) => reads(point)));
    const xs = points.map(({ x }) => x);
    const [least, most] = [Math.min(...xs), Math.max(...xs)];
    // On a linear scale n·m would flatten every line under it, so it may run off the top.
    const y = settings.log
      ? logScale(Math.min(...measured, ...guided), Math.max(...measured, ...guided), 10)
      : linearScale(Math.max(...measured, ...points.map(({ n }) => n)), 5);
    const doubling = settings.plot !== "n";
    const x =
      settings.log || settings.plot === "alphabet"
        ? logScale(least, most, doubling ? 2 : 10)
        : linearScale(most, width / (6 * em));

    const short = (value: number, { ticks }: Scale) =>
      value.toLocaleString(words.tag, {
        notation: Math.max(...ticks) < 1e5 ? "standard" : "compact",
      });
    // The names stand at the lines' ends. A phone has room for only their first letters.
    const letters = Math.floor((0.3 * width) / (0.44 * em));
    const names = growth
      .map(({ id }) => nameOf(this.view, id))
      .map((name) => (name.length > letters ? `${name.slice(0, letters - 1)}…` : name));
    const margin = (2 + 0.44 * Math.max(3, ...names.map(({ length }) => length))) * em;
    const [left, right, top, bottom] = [4 * em, width - margin, 1.7 * em, height - 2.7 * em];
    const across = (value: number) => left + x.at(value) * (right - left);
    const up = (value: number) => bottom - y.at(value) * (bottom - top);
    const lines = growth.map(({ series }) =>
      series.points.flatMap(({ x }, at): Spot[] => {
        const reads = series.reads[at];
        return reads === undefined ? [] : [[across(x), up(reads)]];
      }),
    );
    const guides = GUIDES.map(([, reads]) =>
      cutOffAbove(
        top,
        points.map((point) => [across(point.x), up(reads(point))]),
      ),
    );
    // A guide that reaches the right edge is named there, among the lines.
    const atEdge = guides.filter((spots) => spots.at(-1)?.[0] === across(most));
    const ends = [...lines, ...atEdge].map((spots): Spot => spots.at(-1) ?? [left, top]);
    const gap = Math.min(em, (height - em) / ends.length);
    const heights = spread(
      ends.map(([, y]) => y),
      gap,
      [0.5 * em, Math.max(bottom, gap * ends.length)],
    );
    const labelAt = (nth: number): Spot => [right + 1.6 * em, heights[nth] ?? top];
    const twins = twinsOf(lines);
    const guide = (spots: Spot[], nth: number) => {
      const [name, end] = [GUIDES[nth]?.[0], spots.at(-1)];
      if (!end) return svg`<text class="guide" x=${left + 7} y=${top - 8}>${name} ↑</text>`;
      if (spots.length < 2) return nothing;
      const [x, y] = atEdge.includes(spots)
        ? labelAt(lines.length + atEdge.indexOf(spots))
        : [end[0] + 7, end[1] - 8];
      return svg`<g class="guide"><polyline points=${[...spots, atEdge.includes(spots) ? [x - 3, y] : end].join(" ")} />
        <text x=${x} y=${y}>${name}</text></g>`;
    };
    return html`<svg width=${width} height=${height}>
      <g class="axis">
        ${y.ticks.map((tick) => svg`<path d="M${left} ${up(tick)}H${right}" /><text class="y" x=${left - 6} y=${up(tick)}>${short(tick, y)}</text>`)}
        ${x.ticks.map((tick) => svg`<path d="M${across(tick)} ${bottom}v4" /><text x=${across(tick)} y=${bottom + em}>${short(tick, x)}</text>`)}
        <text x=${(left + right) / 2} y=${height - 0.6 * em}>${say.growth.axisTitles[settings.plot]}</text>
        <text class="y" x=${left - 6} y=${0.5 * em}>${say.growth.reads}</text>
      </g>
      ${guides.map(guide)}
      ${lines.map((spots, nth) => line(nth, spots, twins[nth]))}
      ${names.map((name, nth) => endLabel(nth, name, ends[nth] ?? [left, top], labelAt(nth)))}
    </svg>`;
  }
}

/** The part of a line before it first rises past `top`. */
function cutOffAbove(top: number, spots: Spot[]): Spot[] {
  const out = spots.findIndex(([, y]) => y < top - 0.01);
  const [before, after] = [spots[out - 1], spots[out]];
  if (!after) return spots;
  if (!before) return [];
  const share = (before[1] - top) / (before[1] - after[1]);
  return [...spots.slice(0, out), [before[0] + share * (after[0] - before[0]), top]];
}

define("needlework-chart", Chart);
