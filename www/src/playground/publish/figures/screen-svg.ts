// Writes what an element shows as an SVG of plain shapes and text. The libraries that do this wrap
// the HTML in a `foreignObject`, which slide programs leave blank and Safari bars from a canvas.

import { box, frame, textLines } from "./boxes.ts";
import { type Attributes, baselineDrop, fontOf, paint, rounded, tag, xmlText } from "./markup.ts";

const GEOMETRY = [
  "x",
  "y",
  "width",
  "height",
  "rx",
  "cx",
  "cy",
  "r",
  "d",
  "points",
  "x1",
  "y1",
  "x2",
  "y2",
];

const meets = (one: DOMRect, other: DOMRect) =>
  one.left < other.right &&
  other.left < one.right &&
  one.top < other.bottom &&
  other.top < one.bottom;

export function screenSvg(root: Element): string {
  const bounds = root.getBoundingClientRect();
  const definitions: string[] = [];

  function define(name: string, attributes: Attributes, content: string): string {
    const id = `d${definitions.length}`;
    definitions.push(tag(name, { id, ...attributes }, content));
    return `url(#${id})`;
  }

  /** `sights` are the boxes around it that cut off what leaves them. */
  function draw(element: Element, sights: DOMRect[]): string {
    const style = getComputedStyle(element);
    if (style.display === "none" || style.visibility === "hidden") return "";
    const rect = element.getBoundingClientRect();
    const isInSight = (part: DOMRect) => sights.every((sight) => meets(part, sight));
    const faded = (markup: string) =>
      style.opacity === "1" ? markup : tag("g", { opacity: style.opacity }, markup);
    if (element instanceof SVGGeometryElement || element instanceof SVGTextElement) {
      // A straight line has a box with no area.
      const reach = new DOMRect(rect.x - 1, rect.y - 1, rect.width + 2, rect.height + 2);
      return isInSight(reach) ? faded(shape(element, style)) : "";
    }
    if (element instanceof HTMLCanvasElement)
      return tag("image", {
        ...frame(rect),
        href: element.toDataURL(),
        preserveAspectRatio: "none",
        style: "image-rendering:pixelated",
      });

    const clips =
      style.overflow !== "visible" &&
      style.display !== "inline" &&
      !(element instanceof SVGGElement);
    const inside = clips ? [...sights, rect] : sights;
    const children = inPaintOrder(element).map((child) => {
      if (child instanceof Element) return draw(child, inside);
      return child instanceof Text
        ? textLines(child, style, (line) => inside.every((sight) => meets(line, sight)))
        : "";
    });
    const content = children.join("");
    const own =
      element instanceof HTMLElement ? [...element.getClientRects()].filter(isInSight) : [];
    const clipped =
      clips && content
        ? tag("g", { "clip-path": define("clipPath", {}, tag("rect", frame(rect))) }, content)
        : content;
    return faded(own.map((part) => box(part, style, define)).join("") + clipped);
  }

  const picture = draw(root, [bounds]);
  const [width, height] = [Math.round(bounds.width), Math.round(bounds.height)];
  const moved = tag(
    "g",
    { transform: `translate(${rounded(-bounds.x)} ${rounded(-bounds.y)})` },
    picture,
  );
  return tag(
    "svg",
    {
      xmlns: "http://www.w3.org/2000/svg",
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
      "xml:space": "preserve",
    },
    tag("defs", {}, definitions.join("")) + moved,
  );
}

/** As a table's headings stay above the cells that scroll under them. */
function inPaintOrder(parent: Element): Node[] {
  const level = (node: Node) =>
    (node instanceof HTMLElement && Number(getComputedStyle(node).zIndex)) || 0;
  return [...parent.childNodes].sort((one, other) => level(one) - level(other));
}

/** A shape of an SVG on the page, with its styles and its place on the screen written into it. */
function shape(element: SVGGraphicsElement, style: CSSStyleDeclaration): string {
  const { a = 1, b = 0, c = 0, d = 1, e = 0, f = 0 } = element.getScreenCTM() ?? {};
  const unlessPlain = (value: string, plain: string) =>
    value === plain ? undefined : value.replaceAll("px", "");
  const look: Attributes = {
    transform: `matrix(${[a, b, c, d].map((part) => +part.toFixed(4))},${rounded(e)},${rounded(f)})`,
    ...paint("fill", style.fill),
    ...(style.stroke !== "none" && {
      ...paint("stroke", style.stroke),
      "stroke-width": unlessPlain(style.strokeWidth, "1px"),
      "stroke-dasharray": unlessPlain(style.strokeDasharray, "none"),
      "stroke-linecap": unlessPlain(style.strokeLinecap, "butt"),
      "stroke-linejoin": unlessPlain(style.strokeLinejoin, "miter"),
    }),
  };
  const place: Attributes = Object.fromEntries(
    GEOMETRY.map((name) => [name, element.getAttribute(name) ?? undefined]),
  );
  if (!(element instanceof SVGTextElement)) {
    // A length may be a percentage, of an SVG that is no longer around it.
    const { width, height } = element.getBBox();
    return tag(element.localName, {
      ...place,
      ...(element instanceof SVGRectElement && { width, height }),
      ...look,
    });
  }
  // Slide programs know neither `dominant-baseline` nor `paint-order`.
  const y =
    Number(place.y ?? 0) +
    (/central|middle/.test(style.dominantBaseline) ? baselineDrop(style) : 0);
  const written = (over: Attributes) =>
    tag(
      "text",
      { ...place, y, "text-anchor": style.textAnchor, ...fontOf(style), ...look, ...over },
      xmlText(element.textContent.replace(/[ \n]+/g, " ").trim()),
    );
  return written({}) + (style.stroke === "none" ? "" : written({ stroke: "none" }));
}
