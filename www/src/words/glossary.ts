import type { SomeLessons } from "./lessons.ts";

const PREFIX = "code:";

/** Makes a function that translates pseudocode by the `code:` entries of `lessons`, longest first. */
export function translator(lessons: SomeLessons): (code: string) => string {
  const phrases = Object.keys(lessons)
    .filter((key) => key.startsWith(PREFIX))
    .sort((one, other) => other.length - one.length)
    .map((key) => key.slice(PREFIX.length).replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  if (phrases.length === 0) return (code) => code;
  const anyPhrase = new RegExp(`\\b(?:${phrases.join("|")})\\b`, "g");
  return (code) => code.replace(anyPhrase, (phrase) => lessons[`${PREFIX}${phrase}`] ?? phrase);
}
