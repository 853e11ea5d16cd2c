import type { TemplateResult } from "lit";
import { DEFAULTS, same } from "../settings/settings.ts";
import { menu } from "../ui/menu.ts";
import { define, Part } from "../ui/part.ts";
import type { Controls } from "../ui/view.ts";

/** The menu of options. What is in it is downloaded when a pointer or the focus first comes near. */
class Options extends Part<Controls> {
  #sheet: typeof import("./options-sheet.ts") | undefined;

  constructor() {
    super();
    for (const type of ["pointerenter", "focusin", "click"])
      this.addEventListener(type, this.#fetch);
  }

  async #fetch(): Promise<void> {
    if (this.#sheet) return;
    this.#sheet = await this.view.dialogs.fetch(import("./options-sheet.ts"), "options");
    this.requestUpdate();
  }

  protected override render(): TemplateResult {
    const { settings, words } = this.view;
    // An option that is folded away still changes the counts, so the button shows that one is set.
    const isSet = !same(
      ["book", "stopEarly", "find", "base", "unit", "ignoreCase", "ignoreAccents", "notation"],
      settings,
      DEFAULTS,
    );
    return menu(words.labels.input.options, this.#sheet?.optionsSheet(this.view), isSet);
  }
}

define("needlework-options", Options);
