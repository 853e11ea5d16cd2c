import type { ReactiveController, ReactiveElement } from "lit";

/** Keeps its host's size at hand, so that drawing never has to ask the browser for a layout. */
export class Measure implements ReactiveController {
  width = 0;
  height = 0;
  /** The font size, by which figures scale. */
  em = 15;
  readonly #host: ReactiveElement;
  readonly #observer = new ResizeObserver(() => this.#measure());

  constructor(host: ReactiveElement) {
    this.#host = host;
    host.addController(this);
  }

  hostConnected(): void {
    this.#measure();
    this.#observer.observe(this.#host);
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
  }

  #measure(): void {
    const host = this.#host;
    [this.width, this.height] = [host.clientWidth, host.clientHeight];
    this.em = Number.parseFloat(getComputedStyle(host).fontSize) || this.em;
    host.requestUpdate();
  }
}

/**
 * Makes a function that has `work` done before the next paint, once. Scrolling needs a layout, and
 * then the one that the paint needs anyway serves, after every panel has been drawn.
 */
export function beforePaint(work: () => void): () => void {
  let frame = 0;
  return () => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(work);
  };
}

/** Scrolls `box` alone, never the page, so that `target` is inside it, clear of its `inset`s. */
export function reveal(box: Element, target: Element, inset = { left: 0, top: 0 }): void {
  const [outer, inner] = [box.getBoundingClientRect(), target.getBoundingClientRect()];
  const offset = (start: number, size: number, room: number, covered: number) =>
    start >= covered && start + size <= room ? 0 : start + (size - room - covered) / 2;
  box.scrollBy(
    offset(inner.left - outer.left, inner.width, box.clientWidth, inset.left),
    offset(inner.top - outer.top, inner.height, box.clientHeight, inset.top),
  );
}
