// What the page says about how it read a file, and the controls that overrule it.

import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { DecodeOptions, Note } from "../../wasm/full.js";
import { hasSequences } from "../base/file-notes.ts";
import type { Engines } from "../engine/engines.ts";
import { filesOf } from "../engine/full/engines.ts";
import type { FileWords } from "../words/en/parts/files.ts";

/** Those that people's files come in, the likeliest first. `decode` takes any that the browser has. */
const ENCODINGS: Record<string, string> = {
  "utf-8": "UTF-8",
  "windows-1252": "Windows-1252",
  "iso-8859-15": "ISO-8859-15",
  macintosh: "Mac Roman",
  "utf-16le": "UTF-16 LE",
  "utf-16be": "UTF-16 BE",
  "utf-32le": "UTF-32 LE",
  "utf-32be": "UTF-32 BE",
  "windows-1250": "Windows-1250",
  "iso-8859-2": "ISO-8859-2",
  "windows-1251": "Windows-1251",
  "koi8-r": "KOI8-R",
  "koi8-u": "KOI8-U",
  ibm866: "DOS 866",
  "iso-8859-5": "ISO-8859-5",
  "windows-1253": "Windows-1253",
  "windows-1254": "Windows-1254",
  "windows-1255": "Windows-1255",
  "windows-1256": "Windows-1256",
  "windows-1257": "Windows-1257",
  "windows-1258": "Windows-1258",
  "windows-874": "Windows-874",
  shift_jis: "Shift-JIS",
  "euc-jp": "EUC-JP",
  "iso-2022-jp": "ISO-2022-JP",
  gbk: "GBK",
  gb18030: "GB18030",
  big5: "Big5",
  "euc-kr": "EUC-KR",
};

const PREVIEW_LENGTH = 26;

/** Each encoding's name, with a line of the `file` as it would read. */
export async function encodingChoices(
  engines: Engines,
  file: Blob,
): Promise<[id: string, label: string][]> {
  const lines = await filesOf(engines).call("previews", file, Object.keys(ENCODINGS));
  return Object.entries(ENCODINGS).map(([id, name], nth) => {
    const line = (lines[nth] ?? "")
      .trimStart()
      .replace(/[\n\r].*/s, "")
      .replace(/\p{C}/gu, "�");
    return [id, line ? `${name} · ${[...line].slice(0, PREVIEW_LENGTH).join("")}` : name];
  });
}

export function whatWasDone(say: FileWords, name: string, encoding: string, notes: Note[]): string {
  return [
    say.opened(name, ENCODINGS[encoding] ?? encoding),
    ...notes.map((note) => say.notes[note]),
  ].join(" ");
}

/** A file that has been read with these `options`, and the way to read it again with others. */
export interface Reading {
  options: DecodeOptions;
  choices: [id: string, label: string][];
  reread(options: DecodeOptions): void;
}

export function encodingMenu(
  label: string,
  { options, choices, reread }: Reading,
  current?: string,
): TemplateResult {
  const choose = ({ target }: Event) =>
    reread({ ...options, encoding: (target as HTMLSelectElement).value });
  return html`<select class="small encodings" aria-label=${label} @change=${choose}>
    ${current ? nothing : html`<option selected disabled>${label}</option>`}
    ${choices.map(([id, name]) => html`<option value=${id} .selected=${live(id === current)}>${name}</option>`)}
  </select>`;
}

/** `mayHaveSequences` offers that reading for a file that was taken for prose. */
export function readingSwitches(
  say: FileWords,
  { options, reread }: Reading,
  notes: Note[],
  mayHaveSequences: boolean,
): TemplateResult {
  const tick = (label: string, isOn: boolean, changes: DecodeOptions) =>
    html`<label><input type="checkbox" .checked=${live(isOn)} @change=${() => reread({ ...options, ...changes })} />${label}</label>`;
  const isOn = hasSequences(notes);
  const isOffered =
    isOn ||
    mayHaveSequences ||
    notes.includes("maybe-sequences") ||
    options.sequences !== undefined;
  return html`${isOffered ? tick(say.sequencesOnly, isOn, { sequences: !isOn, asIs: false }) : nothing}
    ${tick(say.asIs, options.asIs ?? false, { asIs: !options.asIs, sequences: undefined })}`;
}
