import { LitElement, type PropertyDeclarations } from "lit";
import type { View } from "./view.ts";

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
