import { html, type TemplateResult } from "lit";

/** Amounts as bars, to one scale. */
export function contrast(
  label: string,
  rows: [name: string, amount: number, printed: string][],
): TemplateResult {
  const most = Math.max(1, ...rows.map(([, amount]) => amount));
  return html`<table class="contrast" aria-label=${label}>
    ${rows.map(
      ([name, amount, printed]) => html`<tr>
        <th scope="row">${name}</th>
        <td><i .style=${`width:${(100 * amount) / most}%`}></i></td>
        <td>${printed}</td>
      </tr>`,
    )}
  </table>`;
}
