import { html } from "lit";
import { live } from "lit/directives/live.js";
import type { DecodeOptions } from "../../wasm/full.js";
import { troubleOf } from "../base/trouble.ts";
import { filesOf } from "../engine/full/engines.ts";
import { ENCODINGS, encodingMenu } from "../ui/encodings.ts";
import type { Notice } from "../ui/notices.ts";
import { replaceInput } from "../ui/replace-input.ts";
import type { Commands } from "../ui/view.ts";
import { countByStreaming } from "./streaming.ts";

/** A player, and the file that it opened last. */
export interface Opener {
  controls(): Commands;
  opened?: { file: File; text: string };
}

/** Makes the `file` the text, says what was done to it, and lets the user overrule that. */
export async function openFile(
  opener: Opener,
  file: File,
  options: DecodeOptions = {},
): Promise<void> {
  const { engines, notices } = opener.controls();
  const refuse = (notice: Notice) =>
    notices.set("file", {
      error: true,
      about: { text: opener.controls().settings.text },
      ...notice,
    });
  const reread = (changed: DecodeOptions) => openFile(opener, file, changed);
  try {
    const decoded = await filesOf(engines).call("openFile", file, options);
    if (!decoded) return refuse({ text: (say) => say.unreadable(file.name) });
    const { text, encoding, notes } = decoded;
    const notice: Notice = {
      about: { text },
      text: (say) =>
        [say.opened(file.name, ENCODINGS[encoding]), ...notes.map((note) => say.notes[note])].join(
          " ",
        ),
      controls: (say) => html`${encodingMenu(say.encoding, { ...options, encoding }, reread)}
          <label><input type="checkbox" .checked=${live(options.asIs ?? false)}
            @change=${() => openFile(opener, file, { ...options, asIs: !options.asIs })} />${say.asIs}</label>`,
    };
    notices.set("file", undefined);
    const again = opener.opened?.text === opener.controls().settings.text;
    opener.opened = { file, text };
    // One file after another keeps the Undo that leads to the user's own text.
    if (again) {
      notices.reword("replaced", notice);
      opener.controls().edit({ text });
    } else replaceInput(opener.controls(), { text }, notice);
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
              run: () => countByStreaming(opener.controls(), file.name, file, options),
            }
          : undefined,
    });
  }
}
