// Each book's defaults alone, which a link cannot be read without. The build puts this file's value in
// its place, so that the rest of a book is downloaded only when one is followed.

import { BOOKS, type BookId } from "./books.ts";
import type { Settings } from "./settings.ts";

export const BOOK_DEFAULTS = Object.fromEntries(
  Object.entries(BOOKS).map(([id, book]) => [id, book.defaults]),
) as Record<BookId, Partial<Settings>>;
