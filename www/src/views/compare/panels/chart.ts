import { html, nothing, svg, type TemplateResult } from "lit";
import type { AlgorithmId, Point } from "../../../../wasm/full.js";
import { CATALOGUE } from "../../../settings/catalogue.ts";
import { Measure } from "../../../ui/measure.ts";
import { define, Part } from "../../../ui/part.ts";
import { linearScale, logScale, type Scale } from "../scale.ts";
import type { CompareView } from "../view.ts";

/** An algorithm keeps its colour and its shape, and no other of the first 45 has both. */
const COLOURS = 9;
const SHAPES = [
  "m-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0",
  "m-3.2-3.2h6.4v6.4h-6.4z",
  "m0-4.5 4.2 7.5h-8.4z",
  "m0-4.7 4.2 4.7-4.2 4.7-4.2-4.7z",
  "m0 4.5 4.2-7.5h-8.4z",
];

const GUIDES: [name: string, reads: (point: Point) => number][] = [
  ["n/m", ({ n, m }) => n / m],
  ["n", ({ n }) => n],
  ["n·m", ({ n, m }) => n * m],
];

type Spot = [x: number, y: number];

function line(id: AlgorithmId, spots: Spot[], marked = spots) {
  const place = CATALOGUE.findIndex((each) => each.id === id);
  return svg`<g class="series colour-${place % COLOURS}">
    <polyline points=${spots.join(" ")} />
    <path d=${marked.map((spot) => `M${spot}${SHAPES[place % SHAPES.length]}`).join("")} />
  </g>`;
}

export function swatch(id: AlgorithmId): TemplateResult {
  return html`<svg viewBox="-12 -6 24 12" aria-hidden="true">${line(
    id,
    [
      [-12, 0],
      [12, 0],
    ],
    [[0, 0]],
  )}</svg>`;
}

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
    const x = settings.log
      ? logScale(least, most, doubling ? 2 : 10)
      : linearScale(most, width / (6 * em));

    const short = (value: number, { ticks }: Scale) =>
      value.toLocaleString(words.tag, {
        notation: Math.max(...ticks) < 1e5 ? "standard" : "compact",
      });
    const [left, right, top, bottom] = [4 * em, width - 2.4 * em, 1.7 * em, height - 2.7 * em];
    const across = (value: number) => left + x.at(value) * (right - left);
    const up = (value: number) => bottom - y.at(value) * (bottom - top);
    const guide = ([name, reads]: (typeof GUIDES)[number]) => {
      const spots = cutOffAbove(
        top,
        points.map((point) => [across(point.x), up(reads(point))]),
      );
      if (spots.length === 0)
        return svg`<text class="guide" x=${left + 7} y=${top - 8}>${name} ↑</text>`;
      const end = spots.at(-1);
      const offTheTop = end?.[1] === top && end[0] < across(most);
      if (!end || spots.length < 2) return nothing;
      return svg`<g class="guide"><polyline points=${spots.join(" ")} />
        <text x=${end[0] + 7} y=${end[1] - (offTheTop ? 8 : 0)}>${name}</text></g>`;
    };
    return html`<svg width=${width} height=${height}>
      <g class="axis">
        ${y.ticks.map((tick) => svg`<path d="M${left} ${up(tick)}H${right}" /><text class="y" x=${left - 6} y=${up(tick)}>${short(tick, y)}</text>`)}
        ${x.ticks.map((tick) => svg`<path d="M${across(tick)} ${bottom}v4" /><text x=${across(tick)} y=${bottom + em}>${short(tick, x)}</text>`)}
        <text x=${(left + right) / 2} y=${height - 0.6 * em}>${say.growth.axisTitles[settings.plot]}</text>
        <text class="y" x=${left - 6} y=${0.5 * em}>${say.growth.reads}</text>
      </g>
      ${GUIDES.map(guide)}
      ${growth.map(({ id, series }) =>
        line(
          id,
          series.points.flatMap(({ x }, at): Spot[] => {
            const reads = series.reads[at];
            return reads === undefined ? [] : [[across(x), up(reads)]];
          }),
        ),
      )}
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
