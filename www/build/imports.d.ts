declare module "*.wasm?packed" {
  const base64: string;
  export default base64;
}

/** The package has no types. These are of the part that is used. */
declare module "gifenc/dist/gifenc.esm.js" {
  type Palette = number[][];
  interface Frame {
    palette: Palette;
    delay: number;
    transparent: boolean;
    transparentIndex: number;
    dispose: number;
  }
  export function quantize(rgba: Uint8ClampedArray, mostColours: number): Palette;
  export function applyPalette(rgba: Uint8ClampedArray, palette: Palette): Uint8Array;
  export function GIFEncoder(): {
    writeFrame(indices: Uint8Array, width: number, height: number, frame: Frame): void;
    finish(): void;
    bytes(): Uint8Array<ArrayBuffer>;
  };
}

declare module "*?sized" {
  const file: { url: string; size: number };
  export default file;
}
