import type { SearchResult } from "../../wasm/full.js";

/**
 * `<needlework-player>`: one search, step by step. Its attributes are the keys of a link, and they
 * are live.
 */
export interface NeedleworkPlayer extends HTMLElement {
  /** The step shown, from 0 to `stepCount`. It can be set, also to `"end"`. */
  get step(): number;
  set step(step: number | "end");
  /** The number of the last step; 0 while there is no run. */
  readonly stepCount: number;
  /** What `search` gives for the current input; `undefined` while there is no run, and outside Watch. */
  readonly result: SearchResult | undefined;
  /** Plays from the current step, or from the start if it is at the end. */
  play(): void;
  pause(): void;
  /** Resolves when the screen shows the current attributes, or the reason why it cannot. */
  settled(): Promise<void>;
}

/** How a student is doing on an exercise. */
export interface ScoreReport {
  /** From 0 to 1. */
  score: number;
  /** Whether every question has been answered rightly or shown. */
  done: boolean;
  /** The exercise and every attempt at it, as plain JSON. */
  state: {
    version: number;
    exercise: Record<string, unknown>;
    log: [question: number, attempt: unknown][];
  };
}

declare global {
  interface HTMLElementTagNameMap {
    "needlework-player": NeedleworkPlayer;
  }
  interface GlobalEventHandlersEventMap {
    /** A step has been drawn. */
    "needlework-step": CustomEvent<{ step: number; stepCount: number }>;
    /** In Practice, an answer has been marked or shown. */
    "needlework-score": CustomEvent<ScoreReport>;
  }
}
