import { render, type TemplateResult, unsafeCSS } from "lit";

const ALONE_ON_PAPER = `
  [data-needlework-print] { display: none }
  @media print {
    @page { margin: 15mm }
    html, body { background: white !important; color-scheme: light !important; overflow: visible !important }
    body > :not([data-needlework-print]) { display: none !important }
    [data-needlework-print] { display: block; max-width: 180mm; margin: auto }
  }`;

/** Has the browser print `content` in place of the page, until the function that it gives is called. */
export function printInstead(content: TemplateResult, styles: string, lang: string): () => void {
  const [outer, inner] = [ALONE_ON_PAPER, styles].map((source) => unsafeCSS(source).styleSheet);
  if (!outer || !inner) return () => undefined;
  const copy = document.createElement("div");
  [copy.dataset.needleworkPrint, copy.lang] = ["", lang];
  const root = copy.attachShadow({ mode: "closed" });
  root.adoptedStyleSheets = [inner];
  render(content, root);
  document.adoptedStyleSheets.push(outer);
  document.body.append(copy);
  return () => {
    copy.remove();
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((sheet) => sheet !== outer);
  };
}
