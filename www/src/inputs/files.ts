import type { DecodeOptions } from "../../wasm/full.js";
import type { Commands, FileOpener } from "../ui/view.ts";
import type { Opener } from "./open-file.ts";

/** Takes the files that are picked or dropped. The code that reads them comes with the first. */
export class Files implements FileOpener {
  readonly #opener: Opener;

  constructor(controls: () => Commands) {
    this.#opener = { controls };
  }

  nameOf(text: string): string | undefined {
    const { opened } = this.#opener;
    return opened?.text === text ? opened.file.name : undefined;
  }

  /** For `dragover` and `drop`. Dragged text is left to the boxes. */
  handleEvent(event: DragEvent): void {
    if (event.defaultPrevented || !event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    const [file] = event.dataTransfer.files;
    if (event.type === "drop" && file && !this.#opener.controls().settings.readonly)
      void this.open(file);
  }

  async open(file: File, options?: DecodeOptions): Promise<void> {
    const reader = await this.#opener.controls().dialogs.fetch(import("./open-file.ts"), "files");
    await reader?.openFile(this.#opener, file, options);
  }
}
