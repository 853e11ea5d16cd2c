import { html, type TemplateResult } from "lit";
import { icon } from "./icons.ts";

/** A button that unfolds a panel, which Escape or a move elsewhere folds again. */
export function menu(title: string, content: unknown, marked = false): TemplateResult {
  return html`<details class="menu" @keydown=${closeOnEscape} @focusout=${closeOnLeaving}>
    <summary class=${marked ? "marked" : ""}>${title}${icon("down")}</summary>
    <div class="sheet" tabindex="-1">${content}</div>
  </details>`;
}

function closeOnEscape(event: KeyboardEvent): void {
  const details = event.currentTarget as HTMLDetailsElement;
  if (event.key !== "Escape" || !details.open) return;
  // It must not end Present too.
  event.stopPropagation();
  details.open = false;
  details.querySelector("summary")?.focus();
}

function closeOnLeaving({ currentTarget, relatedTarget }: FocusEvent): void {
  const details = currentTarget as HTMLDetailsElement;
  if (!(relatedTarget instanceof Node && details.contains(relatedTarget))) details.open = false;
}

/**
 * For controls that only a small screen folds away, behind a sibling button of the class `unfold`.
 * A click on that button opens them, and a click on any of them folds them again.
 */
export function toggleUnfolded({ currentTarget }: Event): void {
  const button = (currentTarget as Element).parentElement?.querySelector(".unfold");
  const opens = button === currentTarget && button?.getAttribute("aria-expanded") !== "true";
  button?.setAttribute("aria-expanded", String(opens));
}
