// SPLICE, the protocol by which a textbook such as Runestone keeps the work done in its iframes.

import type { Log } from "../../engine/full/log.ts";
import { parse } from "../../settings/parse.ts";
import { course } from "../../settings/progress-keeper.ts";
import { DEFAULTS } from "../../settings/settings.ts";
import { isEntry, keyOf, restore, VERSION } from "./progress.ts";

/** Gives the message's id. Not a UUID, which a plain http page may not make. */
function post(subject: string, content = {}): string {
  const id = crypto.getRandomValues(new Uint32Array(2)).join("-");
  if (parent !== window) parent.postMessage({ subject, message_id: id, ...content }, "*");
  return id;
}

export function reportScoreAndState(score: number, state: unknown): void {
  post("SPLICE.reportScoreAndState", { score, state });
}

/** Asks the page around the frame for the state last reported. If that is news, `onRestored` is called. */
export function askForState(onRestored: () => void): void {
  if (parent === window || course.keeper) return;
  const id = post("SPLICE.getState");
  addEventListener("message", function take({ source, data }) {
    const answers = data?.subject === "SPLICE.getState.response" && data.message_id === id;
    if (source !== parent || !answers) return;
    removeEventListener("message", take);
    const work = readState(data.state);
    if (work && restore(...work)) onRestored();
  });
}

/** Runestone gives the state as JSON text, or nothing if it has none. */
function readState(state: unknown): [key: string, log: Log] | undefined {
  try {
    const { version, exercise, log } = typeof state === "string" ? JSON.parse(state) : state;
    const { settings, bad } = parse((key) => (key in exercise ? `${exercise[key]}` : null));
    if (version !== VERSION || bad.length > 0) return undefined;
    return [keyOf({ ...DEFAULTS, ...settings }), log.filter(isEntry)];
  } catch {
    return undefined;
  }
}
