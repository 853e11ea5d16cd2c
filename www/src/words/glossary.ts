const PREFIX = "code:";

/** Makes a function that translates pseudocode by the `code:` entries of `lessons`, longest first. */
export function translator(
  lessons: Partial<Record<`code:${string}`, string>>,
): (code: string) => string {
  const phrases = Object.keys(lessons)
    .filter((key) => key.startsWith(PREFIX))
    .sort((one, other) => other.length - one.length)
    .map((key) => key.slice(PREFIX.length).replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  // Whole words only, in any alphabet.
  const anyPhrase = new RegExp(
    `(?<!\\p{L})(?:${phrases.join("|") || "$^"})(?!(?<=\\p{L})\\p{L})`,
    "gu",
  );
  return (code) => code.replace(anyPhrase, (phrase) => lessons[`${PREFIX}${phrase}`] ?? phrase);
}
