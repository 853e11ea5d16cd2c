// For boxes that show a part of what they hold.

import { html } from "lit";

/** Room left for a scrollbar, whether or not one shows, so that its coming moves nothing. */
export const SCROLLBAR = 10;

const SIDES = ["left", "right", "up", "down"] as const;

/** They go beside a scroller, in its parent. Each shows where there is more on that side. */
export const moreSigns = SIDES.map((side) => html`<i class="more ${side}" aria-hidden="true"></i>`);

/** The value of a scroller's `data-more`, which turns the signs on. */
export function sidesWithMore(sides: Partial<Record<(typeof SIDES)[number], boolean>>): string {
  return SIDES.filter((side) => sides[side]).join(" ");
}

/** For the scroller's `scroll` events, and to be called when what it holds has changed. */
export function signalMore(scroller: Element | Event): void {
  const box = scroller instanceof Event ? (scroller.target as Element) : scroller;
  const { scrollLeft: left, scrollTop: up } = box;
  const right = box.scrollWidth - box.clientWidth - left;
  const beyond = { left, right, up, down: box.scrollHeight - box.clientHeight - up };
  const sides = SIDES.filter((side) => beyond[side] > 3).join(" ");
  if (box.getAttribute("data-more") !== sides) box.setAttribute("data-more", sides);
}

/**
 * Scrolls `box` alone, never the page, so that the `targets` are inside it, clear of its `inset`s.
 * If they do not all fit, the first are preferred.
 */
export function reveal(
  box: Element,
  targets: Iterable<Element>,
  inset = { left: 0, top: 0 },
): void {
  const outer = box.getBoundingClientRect();
  // A slide deck may have scaled the player.
  const scale = outer.width / (box as HTMLElement).offsetWidth || 1;
  const rects = Array.from(targets, (target) => target.getBoundingClientRect());
  const offset = (near: "left" | "top", far: "right" | "bottom", room: number) => {
    let [start, end] = [Infinity, -Infinity];
    for (const rect of rects) {
      const from = Math.min(start, (rect[near] - outer[near]) / scale);
      const to = Math.max(end, (rect[far] - outer[near]) / scale);
      if (start === Infinity || to - from <= room - inset[near]) [start, end] = [from, to];
    }
    return start >= inset[near] && end <= room ? 0 : (start + end - room - inset[near]) / 2;
  };
  const [x, y] = [
    offset("left", "right", box.clientWidth),
    offset("top", "bottom", box.clientHeight),
  ];
  if (x || y) box.scrollBy(x, y);
  signalMore(box);
}
