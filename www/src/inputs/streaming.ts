import type { DecodeOptions } from "../../wasm/full.js";
import type { Commands } from "../ui/view.ts";

/** Opens the dialog that counts the matches in `bytes` without holding them. */
export function countByStreaming(
  { dialogs }: Commands,
  name: string,
  bytes: Blob,
  options: DecodeOptions,
): void {
  void dialogs.open(
    import("./stream-dialog.ts").then(({ streaming }) => streaming({ name, bytes, options })),
    "files",
  );
}
