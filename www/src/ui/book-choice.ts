import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { BOOKS, type BookId } from "../settings/books.ts";
import { BOOK_KEYS, defaultsOf } from "../settings/parse.ts";
import { pick } from "../settings/settings.ts";
import { switchTo } from "../settings/switching.ts";
import type { Controls } from "./view.ts";

/** Choosing a book sets its defaults. The algorithm stays if the book has it. */
export function bookChoice(
  { settings, edit }: Controls,
  say: { book: string; noBook: string },
): TemplateResult {
  const choose = ({ target }: Event) => {
    const book = ((target as HTMLSelectElement).value || undefined) as BookId | undefined;
    const { algorithm, ...defaults } = pick(BOOK_KEYS, defaultsOf(book));
    const stays = !book || settings.algorithm in BOOKS[book].algorithms;
    edit({ book, ...defaults, ...(!stays && switchTo(settings, algorithm)) });
  };
  const option = (id: string, title: string) =>
    html`<option value=${id} .selected=${live(id === (settings.book ?? ""))}>${title}</option>`;
  return html`<label class="option">${say.book}<select @change=${choose}>
    ${option("", say.noBook)}${Object.entries(BOOKS).map(([id, { title }]) => option(id, title))}
  </select></label>`;
}
