/**
 * Makes `host` show the SVG in `markup`, keeping every top-level group that is unchanged. A step
 * changes few of them, and styling all afresh would take most of a frame.
 */
export function patchSvg(host: Element, markup: string): SVGSVGElement {
  const template = document.createElement("template");
  template.innerHTML = markup;
  const next = template.content.firstElementChild as SVGSVGElement;
  const current = host.querySelector("svg");
  if (!current || current.getAttribute("viewBox") !== next.getAttribute("viewBox")) {
    current?.remove();
    return host.appendChild(next);
  }
  const wanted = new Set(Array.from(next.children, (group) => group.outerHTML));
  for (const group of [...current.children]) if (!wanted.has(group.outerHTML)) group.remove();
  let kept = current.firstElementChild;
  for (const group of [...next.children]) {
    if (kept?.isEqualNode(group)) kept = kept.nextElementSibling;
    else current.insertBefore(group, kept);
  }
  while (kept) {
    const stray = kept;
    kept = kept.nextElementSibling;
    stray.remove();
  }
  return current;
}
