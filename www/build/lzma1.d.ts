// The package points the type checker at its sources, which do not pass this project's stricter settings.

export function compress(data: Uint8Array, mode?: number): Uint8Array;
export function decompress(data: Uint8Array): Uint8Array<ArrayBuffer>;
