// The lines of a plot: how each looks, and how it is told apart from those that it lies on.

import { html, svg, type TemplateResult } from "lit";

export type Spot = [x: number, y: number];

const SHAPES = [
  "m-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0",
  "m-3.2-3.2h6.4v6.4h-6.4z",
  "m0-4.5 4.2 7.5h-8.4z",
  "m0-4.7 4.2 4.7-4.2 4.7-4.2-4.7z",
  "m0 4.5 4.2-7.5h-8.4z",
];

/** So many have a colour that was picked for them. */
const PICKED_COLOURS = 9;
/** Going round the hues by this angle never comes back to one. */
const GOLDEN_ANGLE = 137.508;

/** The class and the style that give the `nth` line of a plot a colour that no other has. */
function colour(nth: number): [string, string] {
  return nth < PICKED_COLOURS ? [`colour-${nth}`, ""] : ["further", `--hue:${nth * GOLDEN_ANGLE}`];
}

/**
 * The `nth` line of a plot. Where it is one of several `twins` that coincide, they take turns along
 * the way, a dash each.
 */
export function line(nth: number, spots: Spot[], twins = [nth], marked = spots) {
  const [look, style] = colour(nth);
  const [turn, dash] = [twins.indexOf(nth), 9];
  const marks = marked.filter((_, at) => (marked.length - 1 - at) % twins.length === turn);
  return svg`<g class="series ${look}" .style=${style}>
    <polyline points=${spots.join(" ")} stroke-dasharray="${dash} ${dash * (twins.length - 1)}" stroke-dashoffset=${-dash * turn} />
    <path d=${marks.map((spot) => `M${spot}${SHAPES[nth % SHAPES.length]}`).join("")} />
  </g>`;
}

export function swatch(nth: number): TemplateResult {
  const ends: Spot[] = [
    [-12, 0],
    [12, 0],
  ];
  return html`<svg viewBox="-12 -6 24 12" aria-hidden="true">${line(nth, ends, [nth], [[0, 0]])}</svg>`;
}

/** For each of the `lines`, those that run within a stroke of it all the way, itself among them. */
export function twinsOf(lines: Spot[][]): number[][] {
  const groups: number[][] = [];
  return lines.map((spots, nth) => {
    const liesOn = (other: Spot[] = []) =>
      other.length === spots.length &&
      spots.every(([, y], at) => Math.abs(y - (other[at]?.[1] ?? 0)) < 2.5);
    const group = groups.find(([first = 0]) => liesOn(lines[first])) ?? [];
    if (group.push(nth) === 1) groups.push(group);
    return group;
  });
}

/** Moves the `heights` as little as will put them a `gap` apart, between `top` and `bottom`. */
export function spread(heights: number[], gap: number, [top, bottom]: [number, number]): number[] {
  const order = heights.map((height, nth) => ({ height, nth })).sort((a, b) => a.height - b.height);
  let limit = top;
  for (const each of order) {
    each.height = Math.max(each.height, limit);
    limit = each.height + gap;
  }
  limit = bottom;
  for (const each of [...order].reverse()) {
    each.height = Math.min(each.height, limit);
    limit = each.height - gap;
  }
  return order.sort((a, b) => a.nth - b.nth).map(({ height }) => height);
}

/** A line's name at the height `y`, with a thread back to its `end`. */
export function endLabel(nth: number, name: string, end: Spot, [x, y]: Spot) {
  const [look, style] = colour(nth);
  return svg`<g class="name ${look}" .style=${style}>
    <path d="M${end[0] + 6} ${end[1]}L${x - 3} ${y}" /><text x=${x} y=${y}>${name}</text>
  </g>`;
}
