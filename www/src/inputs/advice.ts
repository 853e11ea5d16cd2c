// Suggestions for an input that may not mean what it says. None changes anything without a click.

import { hasSequences } from "../base/file-notes.ts";
import { filesOf } from "../engine/full/engines.ts";
import { otherCount } from "../engine/other-count.ts";
import { catalogueEntry } from "../settings/catalogue.ts";
import type { Settings } from "../settings/settings.ts";
import type { Notice } from "../ui/notices.ts";
import type { Commands } from "../ui/view.ts";
import type { Leniency } from "../words/en/parts/advice.ts";

/** Gives the first suggestion that applies. */
export async function advise(
  controls: Commands,
  foundNothing: boolean,
  signal: AbortSignal,
): Promise<Notice | undefined> {
  return (
    (await pastedSequences(controls)) ??
    unreadSigns(controls) ??
    otherNotation(controls) ??
    (foundNothing ? leniency(controls, signal) : undefined)
  );
}

async function pastedSequences({
  settings: { text },
  engines,
  files,
}: Commands): Promise<Notice | undefined> {
  if (files.nameOf(text) || !/^(>|@|LOCUS |ID {3})/m.test(text.slice(0, 2000))) return undefined;
  const head = new Blob([text.slice(0, 1_000_000)]);
  const decoded = await filesOf(engines)
    .call("openFile", head, { encoding: "utf-8" })
    .catch(() => undefined);
  if (!decoded || !(hasSequences(decoded.notes) || decoded.notes.includes("maybe-sequences")))
    return undefined;
  return {
    text: (_, words) => words.part("advice").pastedSequences,
    action: {
      label: (_, words) => words.part("advice").takeSequences,
      run: (words) =>
        void files.open(new File([text], words.part("advice").pasted), { sequences: true }),
    },
  };
}

/** Signs of books that neither notation has, so that they would be searched for as they stand. */
function unreadSigns({ settings, edit }: Commands): Notice | undefined {
  if (catalogueEntry(settings.algorithm).takes !== "regex") return undefined;
  const changes = new Map<string, string>();
  // An escaped sign or a set is matched first, and left as it is. A Greek word is no alphabet.
  const signs =
    /\\.|\[.+?\]|(?<!\p{Script=Greek})[Σ∑](?!\p{Script=Greek})|(?<= )U(?= )|(?<=[^(|\s])\^\{?(\d+)\}?/gu;
  const pattern = settings.pattern.replace(signs, (sign, power?: string) => {
    const isUnion = sign === "U" && settings.notation === "textbook";
    const meant = power ? `{${power}}` : isUnion ? "∪" : "Σ∑".includes(sign) ? "." : sign;
    if (meant !== sign) changes.set(sign, meant);
    return meant;
  });
  if (changes.size === 0) return undefined;
  return {
    text: (_, words) => words.part("advice").unreadSigns([...changes]),
    action: { label: (_, words) => words.part("advice").rewrite, run: () => edit({ pattern }) },
  };
}

/** Signs that only books use, a spaced union, or a `+` with something on each side within a group. */
const LOOKS_LIKE_TEXTBOOK =
  /[εϵλ∅∪∗·∘⁺]|\^[*+]|\S [+|] \S|\([^()|]*[^()|+?*\]]\+[^()|+?*][^()|]*\)|^\w+[*]?(\+\w+[*]?)*\+\w+\*/;
/** A `+` with nothing on its right. */
const LOOKS_LIKE_GREP = /(?<!\^)\+\s*($|[)|])/;

function otherNotation({ settings, edit }: Commands): Notice | undefined {
  if (catalogueEntry(settings.algorithm).takes !== "regex") return undefined;
  const notation = settings.notation === "grep" ? "textbook" : "grep";
  // An escaped sign or a set is one symbol in either notation.
  const bare = settings.pattern.replace(/\\.|\[.+?\]/g, "]");
  if (!(notation === "grep" ? LOOKS_LIKE_GREP : LOOKS_LIKE_TEXTBOOK).test(bare)) return undefined;
  return {
    text: (_, words) => words.part("advice").looksLike[notation],
    action: {
      label: (_, words) => words.part("advice").use[notation],
      run: () => edit({ notation }),
    },
  };
}

/** The fewest ways of being lenient with which the search finds something. */
async function leniency(
  { settings, engines, edit }: Commands,
  signal: AbortSignal,
): Promise<Notice | undefined> {
  const { pattern, unit } = settings;
  const isList = catalogueEntry(settings.algorithm).takes === "patterns";
  const trimmed = isList
    ? pattern
        .split("\n")
        .map((line) => line.trim())
        .join("\n")
    : pattern.trim();
  const changes: Record<Leniency, Partial<Settings> | false> = {
    trim: trimmed !== pattern && trimmed !== "" && { pattern: trimmed },
    ignoreAccents: !settings.ignoreAccents && unit === "character" && { ignoreAccents: true },
    ignoreCase: !settings.ignoreCase && { ignoreCase: true },
  };
  const changed = (ways: Leniency[]): Partial<Settings> =>
    Object.assign({}, ...ways.map((way) => changes[way]));
  const count = async (ways: Leniency[]) =>
    ways.length > 0 && !signal.aborted
      ? otherCount(engines, { ...settings, ...changed(ways) }, signal)
      : 0;

  // Mostly nothing helps, and one search with all of them shows that.
  let ways = (Object.keys(changes) as Leniency[]).filter((way) => changes[way]);
  let matches = await count(ways);
  if (matches === 0) return undefined;
  for (const way of ways) {
    const fewer = ways.filter((other) => other !== way);
    const without = await count(fewer);
    if (without > 0) [ways, matches] = [fewer, without];
  }
  return {
    text: (_, words) => words.part("advice").wouldFind(ways, matches),
    action: {
      label: (_, words) => words.part("advice").apply(ways),
      run: () => edit(changed(ways)),
    },
  };
}
