import { applyPalette, GIFEncoder, quantize } from "gifenc/dist/gifenc.esm.js";

/** The colour of a frame that lets the frame before show through. */
const UNCHANGED = 255;
const KEEP_FRAME = 1;

/**
 * The flat colours, each with its index. They are kept exactly: were a background rounded anew in each
 * frame, old letters would show in it as ghosts.
 */
function commonest(pixels: Uint32Array): Map<number, number> {
  const counts = new Map<number, number>();
  // A prime stride meets every stripe.
  for (let at = 0; at < pixels.length; at += 7)
    counts.set(pixels[at] ?? 0, (counts.get(pixels[at] ?? 0) ?? 0) + 1);
  const ranked = [...counts].sort((one, other) => other[1] - one[1]).slice(0, 64);
  return new Map(ranked.map(([colour], index) => [colour, index]));
}

/** An animation that is encoded frame by frame, so that only one is ever held as pixels. */
export class Gif {
  readonly #encoder = GIFEncoder();
  #pen: OffscreenCanvasRenderingContext2D | null = null;
  #before: Uint32Array | undefined;

  /** All frames take the first one's size. */
  add(image: HTMLImageElement, milliseconds: number): void {
    this.#pen ??= new OffscreenCanvas(image.naturalWidth, image.naturalHeight).getContext("2d", {
      willReadFrequently: true,
    });
    if (!this.#pen) throw new Error("the browser gives no canvas");
    const { width, height } = this.#pen.canvas;
    this.#pen.drawImage(image, 0, 0, width, height);
    const { data } = this.#pen.getImageData(0, 0, width, height);
    const [pixels, before] = [new Uint32Array(data.buffer), this.#before];
    const exact = commonest(pixels);
    const palette = [...exact.keys()].map((colour) => [
      ...new Uint8Array(Uint32Array.of(colour).buffer, 0, 3),
    ]);
    palette.push(...quantize(data, UNCHANGED - palette.length));
    const indices = applyPalette(data, palette);
    // A step changes little of the screen, and long runs of one index take next to no room.
    pixels.forEach((pixel, at) => {
      indices[at] = pixel === before?.[at] ? UNCHANGED : (exact.get(pixel) ?? indices[at] ?? 0);
    });
    this.#before = pixels;
    while (palette.length <= UNCHANGED) palette.push([0, 0, 0]);
    this.#encoder.writeFrame(indices, width, height, {
      palette,
      delay: milliseconds,
      transparent: before !== undefined,
      transparentIndex: UNCHANGED,
      dispose: KEEP_FRAME,
    });
  }

  finish(): Blob {
    this.#encoder.finish();
    return new Blob([this.#encoder.bytes()], { type: "image/gif" });
  }
}
