import { html, render, type TemplateResult } from "lit";
import { type Trouble, troubleOf } from "../../../base/trouble.ts";
import { labOf } from "../../../engine/full/engines.ts";
import type { Dialog } from "../../../ui/dialogs.ts";
import { define, Part } from "../../../ui/part.ts";
import { exerciseOf } from "../progress.ts";
import type { ExerciseView } from "../view.ts";
import styles from "./pages.css?inline";
import { pages } from "./pages.ts";
import { printInstead } from "./print-copy.ts";

export function worksheet(view: ExerciseView): Dialog {
  return {
    wide: true,
    title: () => view.say.worksheet.title,
    body: () => html`<needlework-worksheet .view=${view}></needlework-worksheet>`,
  };
}

/** The pages are a document of their own, so that printing them prints nothing of the page around. */
class Worksheet extends Part<ExerciseView> {
  #trouble: Trouble | "forbidden" | undefined;

  #stopPrintingInstead: (() => void) | undefined;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopPrintingInstead?.();
  }

  protected override render(): TemplateResult {
    const { say, words } = this.view;
    const trouble = this.#trouble;
    if (trouble) {
      return html`<p role="alert">${trouble === "forbidden" ? say.worksheet.forbidden : words.labels.notices.trouble(trouble)}</p>`;
    }
    return html`<p>
        <button class="primary" @click=${() => this.querySelector("iframe")?.contentWindow?.print()}>${say.worksheet.print}</button>
        <span class="aside">${say.worksheet.about}</span>
      </p>
      <iframe title=${say.worksheet.title} srcdoc="<!doctype html><title>Needlework</title>" @load=${this.#fill}></iframe>`;
  }

  async #fill({ target }: Event): Promise<void> {
    const { engines, settings, words } = this.view;
    const page = (target as HTMLIFrameElement).contentDocument;
    const ask = (exercise: "table" | "count") =>
      labOf(engines).call("practise", { ...exerciseOf(settings), exercise }, []);
    try {
      if (page?.defaultView) {
        const sheet = new page.defaultView.CSSStyleSheet();
        sheet.replaceSync(styles);
        page.adoptedStyleSheets = [sheet];
        page.documentElement.lang = words.tag;
        // With the focus in there, the dialog would not hear it.
        page.onkeydown = ({ key }) => void (key === "Escape" && this.view.dialogs.close());
        const content = pages(this.view, await ask("table"), await ask("count"));
        render(content, page.body);
        // The browser's own Print, from its menu or its keys, knows only the outer page.
        this.#stopPrintingInstead?.();
        if (this.isConnected) this.#stopPrintingInstead = printInstead(content, styles, words.tag);
      } else this.#trouble = "forbidden";
    } catch (error) {
      this.#trouble = troubleOf(error);
    }
    if (this.#trouble) this.requestUpdate();
  }
}

define("needlework-worksheet", Worksheet);
