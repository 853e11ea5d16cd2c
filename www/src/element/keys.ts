import type { Playback } from "../ui/playback.ts";
import type { Commands } from "../ui/view.ts";
import { stopPresenting } from "./presenting.ts";

type Command = (playback: Playback, event: KeyboardEvent) => void;

const arrow =
  (direction: 1 | -1): Command =>
  (playback, { shiftKey }) =>
    shiftKey ? playback.byAlignment(direction) : playback.byStep(direction);

const COMMANDS = new Map<string, Command>([
  ["arrowright", arrow(1)],
  ["arrowleft", arrow(-1)],
  ["pagedown", arrow(1)],
  ["pageup", arrow(-1)],
  ["home", (playback) => playback.goTo(0)],
  ["end", (playback) => playback.goTo("end")],
  [" ", (playback) => playback.toggle()],
  ["n", (playback) => playback.byMatch(1)],
  ["p", (playback) => playback.byMatch(-1)],
  ["s", (playback) => playback.skipToSearch()],
  ["+", (playback) => playback.bySpeed(1)],
  ["=", (playback) => playback.bySpeed(1)],
  ["-", (playback) => playback.bySpeed(-1)],
]);

/** Whether the focused control has its own use for the key. */
function isTaken(key: string, target: EventTarget | undefined): boolean {
  if (!(target instanceof Element)) return false;
  if (target.closest("dialog, option")) return true;
  // A clicker must work wherever the lecturer left the focus.
  if (key.startsWith("page")) return false;
  if (
    target.matches("textarea, select, [contenteditable], input:not([type=range], [type=checkbox])")
  )
    return true;
  return key === " " && target.matches("button, summary, [type=checkbox]");
}

/** Carries out the key's command, if it has one here. */
export function handleKey(event: KeyboardEvent, controls: Commands): void {
  const key = event.key?.toLowerCase();
  const [target] = event.composedPath();
  if (key === "escape" && controls.settings.present) stopPresenting(controls);
  // The way to give the keys back to a slide deck. An open menu or dialog has its own use for it.
  else if (
    key === "escape" &&
    target instanceof HTMLElement &&
    !target.closest("dialog, details, select")
  )
    target.blur();
  const command = COMMANDS.get(key);
  const modified = event.ctrlKey || event.altKey || event.metaKey || event.isComposing;
  if (!command || modified || event.defaultPrevented) return;
  if (isTaken(key, target)) return;
  event.preventDefault();
  command(controls.playback, event);
}
