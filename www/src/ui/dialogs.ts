import { html, nothing, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import { loadWords } from "../words/load.ts";
import type { PartName } from "../words/words.ts";
import { icon } from "./icons.ts";
import type { Commands, Controls } from "./view.ts";

export interface Dialog {
  wide?: boolean;
  title(controls: Controls): string;
  body(controls: Controls): TemplateResult;
}

/** A player's dialog, if one is open. Each is downloaded when it is first asked for. */
export class Dialogs {
  /** The words of those opened so far. They stay needed, since a dialog may leave a notice behind. */
  readonly parts = new Set<PartName>();
  readonly #controls: () => Commands;
  readonly #onChange: () => void;
  #open: Dialog | undefined;
  #element: HTMLDialogElement | undefined;

  constructor(controls: () => Commands, onChange: () => void) {
    this.#controls = controls;
    this.#onChange = onChange;
  }

  /** `part` names its words. */
  async open(download: Promise<Dialog>, part: PartName): Promise<void> {
    const { playback, notices, language } = this.#controls();
    playback.pause();
    try {
      const [dialog] = await Promise.all([download, loadWords(language, { parts: [part] })]);
      this.parts.add(part);
      this.#set(dialog);
      // A dialog that has just been closed keeps its element until its `close` event comes, and
      // that element is used again.
      if (this.#element?.isConnected) this.#element.showModal();
    } catch {
      notices.set("download", {
        error: true,
        text: (say) => say.trouble({ kind: "not-downloaded" }),
      });
    }
  }

  readonly close = (): void => this.#element?.close();

  render(controls: Controls): TemplateResult | typeof nothing {
    const dialog = this.#open;
    if (!dialog) return nothing;
    const onBackdrop = ({ target }: Event) => target === this.#element && this.close();
    return html`<dialog class=${dialog.wide ? "wide" : nothing} aria-labelledby="dialog-title"
      ${ref(this.#appear)} @mousedown=${onBackdrop} @close=${() => this.#element?.open || this.#set(undefined)}>
      <header>
        <h2 id="dialog-title">${dialog.title(controls)}</h2>
        <button class="square" aria-label=${controls.words.labels.notices.dismiss} @click=${this.close}>${icon("close")}</button>
      </header>
      <div class="body" tabindex="0">${dialog.body(controls)}</div>
    </dialog>`;
  }

  #set(dialog: Dialog | undefined): void {
    this.#open = dialog;
    this.#onChange();
  }

  readonly #appear = (element: Element | undefined): void => {
    this.#element = element as HTMLDialogElement | undefined;
    // `showModal` needs the element in the page, where Lit puts it at the end of this drawing.
    queueMicrotask(() => this.#element?.isConnected && this.#element.showModal());
  };
}
