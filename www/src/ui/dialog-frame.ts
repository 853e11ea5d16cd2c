import { html, nothing, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import styles from "./dialog-frame.css?inline";
import type { Dialog } from "./dialogs.ts";
import { icon } from "./icons.ts";
import { lateStyles } from "./late-styles.ts";
import type { Controls } from "./view.ts";

const adoptStyles = lateStyles(styles);

/** The `<dialog>` element around one opening of a dialog. */
export class DialogFrame {
  readonly #dialog: Dialog;
  readonly #onClosed: () => void;
  #element: HTMLDialogElement | undefined;

  constructor(dialog: Dialog, onClosed: () => void) {
    this.#dialog = dialog;
    this.#onClosed = onClosed;
  }

  readonly close = (): void => this.#element?.close();

  render(controls: Controls): TemplateResult {
    const dialog = this.#dialog;
    const onBackdrop = ({ target }: Event) => target === this.#element && this.close();
    // The `close` event of the dialog before may come when its element has been opened again.
    return html`<dialog class=${dialog.wide ? "wide" : nothing} aria-labelledby="dialog-title"
      ${ref(this.#appear)} @mousedown=${onBackdrop} @close=${() => this.#element?.open || this.#onClosed()}>
      <header>
        <h2 id="dialog-title">${dialog.title(controls)}</h2>
        <button class="square" aria-label=${controls.words.labels.notices.dismiss} @click=${this.close}>${icon("close")}</button>
      </header>
      <div class="body" tabindex="0">${dialog.body(controls)}</div>
    </dialog>`;
  }

  readonly #appear = (element: Element | undefined): void => {
    this.#element = element as HTMLDialogElement | undefined;
    // Lit puts the element into the page at the end of this drawing.
    queueMicrotask(() => {
      if (!this.#element?.isConnected) return;
      adoptStyles(this.#element);
      this.#dialog.adoptStyles?.(this.#element);
      this.#element.showModal();
    });
  };
}
