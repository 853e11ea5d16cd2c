import type { Plugin } from "vite";
import { BOOK_DEFAULTS } from "../src/settings/book-defaults.ts";

/** Replaces `settings/book-defaults.ts` by its value, which keeps the books out of the first download. */
export function bookDefaults(): Plugin {
  return {
    name: "book-defaults",
    enforce: "pre",
    load: (id) =>
      id.endsWith("/settings/book-defaults.ts")
        ? `export const BOOK_DEFAULTS = ${JSON.stringify(BOOK_DEFAULTS)}`
        : undefined,
  };
}
