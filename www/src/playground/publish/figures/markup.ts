// The small pieces that a picture of the screen is written with.

export type Attributes = Record<string, string | number | undefined>;

const pen = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });
const colours = new Map<string, [hex: string, alpha: number]>();

/** What XML cannot hold at all, a control character or half a surrogate pair, becomes U+FFFD. */
export function xmlText(text: string): string {
  return text
    .replace(/(?![\t\n])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, "\uFFFD")
    .replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

export const rounded = (value: number) => Math.round(100 * value) / 100;

/** `content` is markup. Attributes that are `undefined` are left out. */
export function tag(name: string, attributes: Attributes, content?: string): string {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(
      ([key, value]) =>
        ` ${key}="${typeof value === "number" ? rounded(value) : xmlText(value ?? "")}"`,
    );
  return `<${name}${written.join("")}${content === undefined ? "/>" : `>${content}</${name}>`}`;
}

/** Slide programs do not read the newer notations of CSS, so a canvas turns each colour into plain RGB. */
export function colourOf(css: string): [hex: string, alpha: number] {
  if (css === "none" || !pen) return ["none", 0];
  let colour = colours.get(css);
  if (!colour) {
    pen.clearRect(0, 0, 1, 1);
    pen.fillStyle = css;
    pen.fillRect(0, 0, 1, 1);
    const [red = 0, green = 0, blue = 0, alpha = 0] = pen.getImageData(0, 0, 1, 1).data;
    const digits = [red, green, blue].map((part) => part.toString(16).padStart(2, "0"));
    colour = [`#${digits.join("")}`, alpha / 255];
    colours.set(css, colour);
  }
  return colour;
}

export function paint(property: "fill" | "stroke", css: string): Attributes {
  const [hex, alpha] = colourOf(css);
  if (alpha === 0) return { [property]: "none" };
  return { [property]: hex, [`${property}-opacity`]: alpha < 1 ? alpha : undefined };
}

export function fontOf(style: CSSStyleDeclaration): Attributes {
  return {
    "font-family": style.fontFamily.replaceAll('"', "'"),
    "font-size": Number.parseFloat(style.fontSize),
    "font-weight": style.fontWeight === "400" ? undefined : style.fontWeight,
    "font-style": style.fontStyle === "normal" ? undefined : style.fontStyle,
    "text-decoration": style.textDecorationLine === "none" ? undefined : style.textDecorationLine,
  };
}

/** How far under the middle of a line of this font its baseline lies. */
export function baselineDrop({
  fontStyle,
  fontWeight,
  fontSize,
  fontFamily,
}: CSSStyleDeclaration): number {
  if (!pen) return 0;
  pen.font = `${fontStyle} ${fontWeight} ${fontSize} ${fontFamily}`;
  const { fontBoundingBoxAscent, fontBoundingBoxDescent } = pen.measureText("x");
  return (fontBoundingBoxAscent - fontBoundingBoxDescent) / 2;
}
