import { html } from "lit";
import { live } from "lit/directives/live.js";
import type { DecodeOptions } from "../../wasm/extras.js";
import { downloaded, troubleOf } from "../base/trouble.ts";
import { ENCODINGS, encodingMenu } from "../ui/encodings.ts";
import type { Notice } from "../ui/notices.ts";
import { replaceInput } from "../ui/replace-input.ts";
import type { Commands, FileOpener } from "../ui/view.ts";

/** Opens files as a player's text, says what was done to them, and lets the user overrule it. */
export class Files implements FileOpener {
  readonly #controls: () => Commands;
  #opened: { file: File; text: string } | undefined;

  constructor(controls: () => Commands) {
    this.#controls = controls;
  }

  nameOf(text: string): string | undefined {
    return this.#opened?.text === text ? this.#opened.file.name : undefined;
  }

  /** For `dragover` and `drop`. Dragged text is left to the boxes. */
  handleEvent(event: DragEvent): void {
    if (event.defaultPrevented || !event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    const [file] = event.dataTransfer.files;
    if (event.type === "drop" && file && !this.#controls().settings.readonly) void this.open(file);
  }

  async open(file: File, options: DecodeOptions = {}): Promise<void> {
    const { engine, notices } = this.#controls();
    const refuse = (notice: Notice) =>
      notices.set("file", {
        error: true,
        about: { text: this.#controls().settings.text },
        ...notice,
      });
    const reread = (changed: DecodeOptions) => this.open(file, changed);
    try {
      const { extrasOf } = await downloaded(import("../engine/extras/engine.ts"));
      const decoded = await extrasOf(engine).call("openFile", file, options);
      if (!decoded) return refuse({ text: (say) => say.unreadable(file.name) });
      const { text, encoding, notes } = decoded;
      const notice: Notice = {
        about: { text },
        text: (say) =>
          [
            say.opened(file.name, ENCODINGS[encoding]),
            ...notes.map((note) => say.notes[note]),
          ].join(" "),
        controls: (say) => html`${encodingMenu(say.encoding, { ...options, encoding }, reread)}
          <label><input type="checkbox" .checked=${live(options.asIs ?? false)}
            @change=${() => this.open(file, { ...options, asIs: !options.asIs })} />${say.asIs}</label>`,
      };
      notices.set("file", undefined);
      const again = this.#opened?.text === this.#controls().settings.text;
      this.#opened = { file, text };
      // One file after another keeps the Undo that leads to the user's own text.
      if (again) {
        notices.reword("replaced", notice);
        this.#controls().edit({ text });
      } else replaceInput(this.#controls(), { text }, notice);
    } catch (error) {
      const trouble = troubleOf(error);
      const mayBeText = trouble.kind === "not-text" && trouble.format === "binary";
      refuse({
        text: (say) => `${file.name}: ${say.trouble(trouble)}`,
        controls: mayBeText ? (say) => encodingMenu(say.readAnyway, {}, reread) : undefined,
        action:
          trouble.kind === "file-too-large"
            ? {
                label: (say) => say.stream,
                run: () => countByStreaming(this.#controls(), file.name, file, options),
              }
            : undefined,
      });
    }
  }
}

/** Opens the dialog that counts the matches in `bytes` without holding them. */
export function countByStreaming(
  { dialogs }: Commands,
  name: string,
  bytes: Blob,
  options: DecodeOptions,
): void {
  void dialogs.open(
    import("../dialogs/stream.ts").then(({ streaming }) => streaming({ name, bytes, options })),
    "stream",
  );
}
