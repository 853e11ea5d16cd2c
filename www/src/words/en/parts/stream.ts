export const stream = {
  about:
    "KMP never backs up, so it can search what it cannot hold. The text is read a piece at a time, and only the pattern’s table is kept. The pattern is taken literally.",
  count: "Count",
  symbols: "symbols read",
  stopped: "Stopped. The counts are those so far.",
  done: "The whole text has been read.",
  firstStarts: "The first matches start at",
};

export type StreamWords = typeof stream;

declare module "../../completeness.ts" {
  interface WordFiles {
    "en/parts/stream": typeof import("./stream.ts");
  }
}
