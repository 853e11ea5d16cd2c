import { html, nothing, type TemplateResult } from "lit";
import { BOOKS } from "../settings/books.ts";
import { type Algorithm, CATALOGUE, FAMILIES } from "../settings/catalogue.ts";
import { switchTo } from "../settings/switching.ts";
import { bookChoice } from "../ui/book-choice.ts";
import { define, Part } from "../ui/part.ts";
import type { ReferenceView } from "./reference.ts";

/** Its words, without case or accents, each after a space. */
const plainWords = (text: string) =>
  ` ${text
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .replace(/[^\p{L}\d]+/gu, " ")
    .toLowerCase()}`;

/** Where the typed words are found: whole in its name or in a book's name for it, as starts of words in its name, or elsewhere. */
const RANKS = { wholeName: 4, wholeTitle: 3, name: 2, elsewhere: 1 };

/** Every algorithm by family, narrowed as one types a name, an author or a book. */
class Finder extends Part<ReferenceView & { typed: string }> {
  #query: string | undefined;

  protected override firstUpdated(): void {
    // The dialog opens just after this, and would give the focus to its first button.
    const box = this.querySelector("input");
    box?.toggleAttribute("autofocus", true);
    box?.focus();
  }

  protected override render(): TemplateResult {
    const { words, reference, settings } = this.view;
    const say = reference.labels;
    this.#query ??= this.view.typed;
    const ranks = new Map(CATALOGUE.map((each) => [each, this.#rank(each)]));
    const found = CATALOGUE.filter((each) => ranks.get(each));
    const card = ({
      id,
    }: Algorithm) => html`<button class="example" aria-current=${id === settings.algorithm} @click=${() => this.#choose(id)}>
      <b>${words.names[`algorithm:${id}`]}</b><span class="aside">${reference.about[id].summary}</span>
    </button>`;
    const section = (title: string, list: Algorithm[]) =>
      list.length > 0
        ? html`<h3>${title}</h3><div class="examples">${list.map(card)}</div>`
        : nothing;
    const rank = (each: Algorithm) => ranks.get(each) ?? 0;
    const byName = found
      .filter((each) => this.#query?.trim() && rank(each) >= RANKS.name)
      .sort((one, other) => rank(other) - rank(one));
    const rest = found.filter((each) => !byName.includes(each));
    const first = byName[0] ?? rest[0];
    const type = ({ target }: Event) => {
      this.#query = (target as HTMLInputElement).value;
      this.requestUpdate();
    };
    return html`<div class="finding">
        <div class="field">
          <input type="search" aria-label=${say.findBy} placeholder=${say.findBy} .value=${this.#query} @input=${type}
            @keydown=${(event: KeyboardEvent) => event.key === "Enter" && first && this.#choose(first.id, event)} />
        </div>
        ${bookChoice(this.view, say)}
      </div>
      <p class="aside" role="status">${say.found(found.length)}</p>
      ${section(say.byName, byName)}
      ${FAMILIES.map((family) =>
        section(
          words.names[`family:${family}`],
          rest.filter((each) => each.family === family),
        ),
      )}`;
  }

  #rank({ id, family }: Algorithm): number {
    const { words, reference } = this.view;
    const { summary, usedBy } = reference.about[id];
    const books = Object.entries(BOOKS).filter(([, { algorithms }]) => id in algorithms);
    const titles = books.map(([, { algorithms }]) => algorithms[id]?.title);
    const name = [id, words.names[`algorithm:${id}`]];
    const about = [
      words.names[`family:${family}`],
      summary,
      usedBy,
      ...books.flatMap(([key, { title, cover }]) => [key, title, cover]),
    ];
    const typed = plainWords(this.#query ?? "")
      .split(" ")
      .filter(Boolean);
    const isIn = (texts: (string | undefined)[], end = "") =>
      typed.every((word) => `${plainWords(texts.join(" "))} `.includes(` ${word}${end}`));
    if (isIn(name, " ")) return RANKS.wholeName;
    if (isIn(titles, " ")) return RANKS.wholeTitle;
    if (isIn(name)) return RANKS.name;
    return isIn([...name, ...titles, ...about]) ? RANKS.elsewhere : 0;
  }

  #choose(id: Algorithm["id"], event?: Event): void {
    const { edit, settings, dialogs, focus } = this.view;
    event?.preventDefault();
    edit(switchTo(settings, id));
    dialogs.close();
    focus();
  }
}

define("needlework-finder", Finder);
