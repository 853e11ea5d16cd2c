/** Each has a folder of its key's name in `words`. The `tag` is for `lang` attributes. */
export const LANGUAGES = {
  en: { name: "English", tag: "en" },
  pt: { name: "Português", tag: "pt-BR" },
} as const;

export type Language = keyof typeof LANGUAGES;

export const LANGUAGE_KEYS = Object.keys(LANGUAGES) as Language[];

/** Takes any language tag, so that `pt-BR` is Portuguese. */
export function readLanguage(tag: string): Language | undefined {
  const key = tag.toLowerCase().replace(/[-_].*/s, "");
  return LANGUAGE_KEYS.find((each) => each === key);
}

/** The language of the page around a player if Needlework speaks it, or else the browser's. */
export function preferredLanguage(tagOfPage = ""): Language {
  return [tagOfPage, ...navigator.languages].map(readLanguage).find(Boolean) ?? "en";
}
