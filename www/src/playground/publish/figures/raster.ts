/** Sharp enough for a projector, or for print. */
const BEST_SCALE = 3;
/** Any smaller, and its symbols could not be read. */
const LEAST_SCALE = 0.5;
/** A phone's browser gives no canvas with more pixels, or with a longer side. */
const [MOST_PIXELS, LONGEST_SIDE] = [16e6, 16_384];

export async function imageOf(svg: string): Promise<HTMLImageElement> {
  const image = Object.assign(new Image(), {
    src: `data:image/svg+xml,${encodeURIComponent(svg)}`,
  });
  await image.decode();
  return image;
}

/** Gives `undefined` for an image that is too large to be a PNG and still be read. */
export async function pngOf(image: HTMLImageElement): Promise<Blob | undefined> {
  const { naturalWidth: width, naturalHeight: height } = image;
  const scale = Math.min(
    BEST_SCALE,
    Math.sqrt(MOST_PIXELS / (width * height)),
    LONGEST_SIDE / Math.max(width, height),
  );
  if (scale < LEAST_SCALE) return undefined;
  const canvas = new OffscreenCanvas(width * scale, height * scale);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
