import { html, nothing, type TemplateResult } from "lit";
import type { View } from "../../ui/view.ts";
import { plain } from "../../words/numbers.ts";

/** Such as `i = 3  j = 3 → 1`, where this step changed `j`. */
export function variables({ variables, run, terms, words }: View): TemplateResult {
  const items = variables.map(({ name, value, was, isIndex }) => {
    if (value === undefined) return nothing;
    const { shiftVariable, form } = words.book ?? {};
    const isPlace = isIndex ? name !== shiftVariable : form?.indices?.includes(name);
    const shown = (number: number) => (isPlace ? terms.at(number) : plain(number));
    const now = was === undefined ? shown(value) : html`${shown(was)} → <b>${shown(value)}</b>`;
    return html`<code data-variable=${name}>${words.translateCode(name)} = ${now}</code> `;
  });
  // Room for the widest that they can be, so that nothing moves.
  const largest = Math.max(terms.n, run.hashes?.hashing.modulus ?? 0);
  return html`<p class="variables ${largest > 9999 ? "long" : ""}">${items}</p>`;
}
