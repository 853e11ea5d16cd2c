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

function parse(file: string): Listing {
  const lines = file.split(/\r?\n/).map((line) => ({
    text: line.replace(MARKS, ""),
    stands: line.match(MARKS)?.[1]?.split(" ") ?? [],
  }));
  return { lines: lines.slice(0, -1), source: lines.map(({ text }) => text).join("\n") };
}

/** By a name such as `python/kmp`. They are asked for at each step, and so are read once. */
const LISTINGS = new Map(
  Object.entries(FILES).map(([path, file]) => [
    path.match(/(\w+\/[\w-]+)\.\w+$/)?.[1],
    parse(file),
  ]),
);

export function listingOf(language: string, algorithm: string): Listing | undefined {
  return LISTINGS.get(`${language}/${algorithm}`);
}
