import { LitElement, type PropertyDeclarations } from "lit";
import type { MainEngine } from "../engine/main-engine.ts";
import type { Moment } from "../engine/remote-run.ts";
import type { Files } from "../inputs/files.ts";
import type { Overlay } from "../panels/grid/shapes.ts";
import type { Settings } from "../settings/settings.ts";
import type { Words } from "../words/index.ts";
import type { Terms } from "../words/terms.ts";
import type { Dialogs } from "./dialogs.ts";
import type { Notices } from "./notices.ts";
import type { Playback } from "./playback.ts";

/** What the controls are drawn from and act on, whether or not there is a run. */
export interface Controls {
  engine: MainEngine;
  files: Files;
  dialogs: Dialogs;
  /** The view to offer a way back to, where the page has no tabs. */
  wayBack: Settings["view"] | undefined;
  settings: Settings;
  words: Words;
  playback: Playback;
  notices: Notices;
  /** Gives the focus, and so the keys, to the player as a whole. */
  focus(): void;
  /** Makes a change as the user's own: one that changes the run starts it over. */
  edit(changes: Partial<Settings>): void;
}

/** What the panels are drawn from. All get the same, so all show the same step. */
export type View = Controls & Moment & { terms: Terms; overlay?: Overlay | undefined };

/** A part of the player that keeps state of its own. It shares the player's shadow root and styles. */
export class Part<V = View> extends LitElement {
  static override properties: PropertyDeclarations = { view: { attribute: false } };
  declare view: V;

  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}

/** Does nothing the second time, so that the script can be loaded twice. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (!customElements.get(tag)) customElements.define(tag, element);
}
