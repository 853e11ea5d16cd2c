import { unsafeCSS } from "lit";

/** For styles that are downloaded with a part: a function that adds them to its player, once. */
export function lateStyles(...sources: string[]): (part: Element) => void {
  const sheet = unsafeCSS(sources.join("\n")).styleSheet;
  return (part) => {
    const { adoptedStyleSheets } = part.getRootNode() as ShadowRoot;
    if (sheet && !adoptedStyleSheets.includes(sheet)) adoptedStyleSheets.push(sheet);
  };
}
