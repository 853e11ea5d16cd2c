import type { Plugin } from "vite";
import { BOOKS } from "../src/settings/books.ts";

const ID = "virtual:book-defaults";

/** Gives each book's defaults alone, which a link cannot be read without. The rest of a book comes later. */
export function bookDefaults(): Plugin {
  const defaults = Object.entries(BOOKS).map(([id, book]) => [id, book.defaults]);
  return {
    name: "book-defaults",
    resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
    load: (id) =>
      id === `\0${ID}`
        ? `export default ${JSON.stringify(Object.fromEntries(defaults))}`
        : undefined,
  };
}
