import type { ReactiveController, ReactiveElement } from "lit";

/** Keeps its host's size at hand, so that drawing never has to ask the browser for a layout. */
export class Measure implements ReactiveController {
  width = 0;
  height = 0;
  /** The font size, by which figures scale. */
  em = 15;
  /** Whether the page has the player fill a box, by `--needlework-fill`. */
  fills = false;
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
    const style = getComputedStyle(host);
    this.em = Number.parseFloat(style.fontSize) || this.em;
    this.fills = Number(style.getPropertyValue("--needlework-fill")) === 1;
    host.requestUpdate();
  }
}

const beforeNextPaint = new Set<() => void>();

/**
 * Makes a function that has `work` done before the next paint, once. Scrolling needs a layout, and
 * then the one that the paint needs anyway serves, after every panel has been drawn.
 */
export function beforePaint(work: () => void): () => void {
  return () => {
    if (beforeNextPaint.size === 0) requestAnimationFrame(finishForPaint);
    beforeNextPaint.add(work);
  };
}

/** Does that work now, for a caller that is about to look. */
export function finishForPaint(): void {
  for (const work of beforeNextPaint) {
    beforeNextPaint.delete(work);
    work();
  }
}
