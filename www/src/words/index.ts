import type { Language } from "../settings/languages.ts";
import { en } from "./en/index.ts";
import type { Labels } from "./en/labels.ts";
import type { Lessons } from "./lessons.ts";
import type { Numerals } from "./numbers.ts";
import { pt } from "./pt/index.ts";

/** Everything that the page says, in one language. */
export interface Words extends Numerals {
  language: Language;
  /** Its tag, for `lang` attributes. */
  tag: string;
  labels: Labels;
  lessons: Lessons;
  /** Pseudocode comes from Rust in English. */
  translateCode(code: string): string;
}

export const WORDS: Record<Language, Words> = { en, pt };
