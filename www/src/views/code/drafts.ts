// The student's code, kept in this browser. Each starting code has a draft of its own, so that opening a
// teacher's link costs nobody their work.

import * as v from "valibot";
import { lastingStore } from "../../settings/storage.ts";

const MOST_DRAFTS = 12;

/** `from` is the code that the link had, or empty. The latest comes first. */
const Drafts = v.array(v.object({ from: v.string(), code: v.string() }));

export type Draft = v.InferOutput<typeof Drafts>[number];

function stored(): Draft[] {
  try {
    return v.parse(Drafts, JSON.parse(lastingStore.get("code") ?? "[]"));
  } catch {
    return [];
  }
}

/** The address follows the typing, so after a reload the link's code is itself a draft. */
export function draftFor(linked = ""): Draft | undefined {
  const drafts = stored();
  return (
    drafts.find(({ code }) => linked && code === linked) ??
    drafts.find(({ from }) => from === linked)
  );
}

export function keep(draft: Draft): void {
  const others = stored().filter(({ from }) => from !== draft.from);
  const kept = draft.code === draft.from ? others : [draft, ...others];
  lastingStore.set("code", JSON.stringify(kept.slice(0, MOST_DRAFTS)));
}

/** What the student had written when they last chose other code to start from. */
export const setAside = {
  get: () => lastingStore.get("code-set-aside") ?? undefined,
  set: (code: string) => lastingStore.set("code-set-aside", code),
};
