/** A number as an index or in a formula: no separators, and a true minus sign. */
export function plain(value: number): string {
  return String(value).replace("-", "−");
}

export interface Numerals {
  /** An amount, with the language's separators. */
  number(amount: number): string;
  /** Such as "1 place" or "4 places". */
  count(amount: number, one: string, many?: string): string;
}

/** Writes numbers as the language `tag` does, and chooses a noun's form as `pluralTag` does. */
export function numerals(tag: string, pluralTag = tag): Numerals {
  const number = new Intl.NumberFormat(tag).format;
  const rules = new Intl.PluralRules(pluralTag);
  return {
    number,
    count: (amount, one, many = `${one}s`) =>
      `${number(amount)} ${rules.select(amount) === "one" ? one : many}`,
  };
}
