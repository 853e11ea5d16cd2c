// Makes `tsc` fail when a language lacks a file, a name or a sentence, and name what is lacking.
// The files are found by glob, which types cannot follow, so each one adds itself to `WordFiles`.

import type { Family } from "../settings/catalogue.ts";
import type { Language } from "../settings/languages.ts";
import type { About, Lessons, Names } from "./lessons.ts";
import type { PartName, Parts, Shell } from "./words.ts";

/** The exports of each file, by a path such as `en/families/two-way`. */
// biome-ignore lint/suspicious/noEmptyInterface: the files declare its members.
export interface WordFiles {}

/** What each file of a language must export. */
type Expected = { shell: Shell } & {
  [Name in PartName as `parts/${Name}`]: Pick<Parts, Name>;
} & { [F in Family as `families/${F}`]: { names: Names<F>; about: About<F>; lessons: object } };

type Exports<Path> = Path extends keyof WordFiles ? WordFiles[Path] : undefined;

type BadFiles<L extends Language> = {
  [File in keyof Expected]: Exports<`${L}/${File}`> extends Expected[File] ? never : `${L}/${File}`;
}[keyof Expected];

type KeysOf<File> = File extends { lessons: infer Some } ? keyof Some : never;

/** A glossary has what its own language needs, so no entry of one is required. */
type Mandatory<Key> = Exclude<Key & string, `code:${string}`>;

/** What the Rust types call for, and no file of the language has. */
type Unsaid<L extends Language> = `${L}: ${Exclude<
  Exclude<Mandatory<keyof Lessons>, `${"hint" | "table" | "tables"}:${string}`>,
  KeysOf<Exports<`${L}/${keyof Expected}`>>
>}`;

/** What a file has in another language, and not in this one. */
type Untranslated<L extends Language> = {
  [File in keyof Expected]: `${L}/${File}: ${Exclude<
    Mandatory<KeysOf<Exports<`${Language}/${File}`>>>,
    KeysOf<Exports<`${L}/${File}`>>
  >}`;
}[keyof Expected];

type None<Lacking extends never> = Lacking;

export type NoFileIsMissingOrIncomplete = None<{ [L in Language]: BadFiles<L> }[Language]>;
export type NoSentenceIsMissing = None<{ [L in Language]: Unsaid<L> }[Language]>;
export type NoTranslationIsMissing = None<{ [L in Language]: Untranslated<L> }[Language]>;
