import { applyPalette, GIFEncoder, quantize } from "gifenc/dist/gifenc.esm.js";

/** The colour of a frame that lets the frame before show through. */
const UNCHANGED = 255;
const KEEP_FRAME = 1;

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
    const palette = quantize(data, UNCHANGED);
    const indices = applyPalette(data, palette);
    // A step changes little of the screen, and long runs of one index take next to no room.
    const [pixels, before] = [new Uint32Array(data.buffer), this.#before];
    for (let at = 0; before && at < pixels.length; at++)
      if (pixels[at] === before[at]) indices[at] = UNCHANGED;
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
