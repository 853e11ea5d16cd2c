// What a teacher pastes into a course page.

import { writeLink } from "../../settings/link.ts";
import type { Settings } from "../../settings/settings.ts";
import { linkTo, siteFile } from "./share.ts";

/** The attributes that give a player these `settings`: the keys of their link, however long. */
export function attributes(settings: Settings): [name: string, value: string][] {
  const { fragment, omitted } = writeLink(settings);
  const keys = new URLSearchParams(fragment.slice(1));
  keys.delete("omitted");
  for (const key of omitted) keys.set(key, settings[key]);
  return [...keys];
}

/**
 * For HTML or XML. Line ends and the signs of Markdown and of template languages are written by
 * number too, since a site generator would otherwise act on them.
 */
export function escaped(value: string): string {
  return value.replace(/[\p{Cc}"&<>{}`$\\]/gu, (sign) =>
    sign < "\x80" ? `&#${sign.charCodeAt(0)};` : sign,
  );
}

const quoted = (value: string) => `"${escaped(value)}"`;

export function iframe(settings: Settings, title: string, height: number): string {
  // A link's own characters are already harmless, but for the ampersands between its keys.
  const source = linkTo("embed.html", settings).replaceAll("&", "&amp;");
  return `<iframe src="${source}" title=${quoted(title)} width="100%" height="${height}" style="border:0" loading="lazy"></iframe>`;
}

export function element(settings: Settings): string {
  const list = attributes(settings).map(([name, value]) => `${name}=${quoted(value)}`);
  return `<script src=${quoted(siteFile("needlework.js"))} defer></script>\n<needlework-player ${list.join(" ")}></needlework-player>`;
}
