import { decompress } from "lzma1";
import { fromBase64 } from "../settings/packing.ts";

/** A module's bytes from inside the script, where the build has put them packed and in Base64. */
export function inlineWasm(encoded: string): () => Promise<BufferSource> {
  return async () => new Uint8Array(decompress(fromBase64(encoded)));
}
