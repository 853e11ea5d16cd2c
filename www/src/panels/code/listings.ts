// The files of `www/listings`. A comment such as `@2.3` at a line's end says that the line does the work
// of the pseudocode's second phase, third line. Those marks are never shown.

const FILES = import.meta.glob<string>("../../../listings/*/*", {
  eager: true,
  query: "?raw",
  import: "default",
});

const MARKS = / +(?:#|\/\/) @([\d. ]+)$/;

export interface Listing {
  source: string;
  lines: { text: string; stands: string[] }[];
}

export function listingOf(language: string, algorithm: string): Listing | undefined {
  const file = Object.entries(FILES).find(([path]) => path.includes(`/${language}/${algorithm}.`));
  const lines = file?.[1].split(/\r?\n/).map((line) => ({
    text: line.replace(MARKS, ""),
    stands: line.match(MARKS)?.[1]?.split(" ") ?? [],
  }));
  return lines && { lines: lines.slice(0, -1), source: lines.map(({ text }) => text).join("\n") };
}
