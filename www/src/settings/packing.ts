// A text as `packedText`: its UTF-8, deflated, in the URL-safe form of Base64.

import { TroubleError } from "../base/trouble.ts";

/** The limit on a text's symbols, and the most bytes that so many can take. */
const MOST_SYMBOLS = 16_000_000;
const MOST_BYTES = 4 * MOST_SYMBOLS;

export function fromBase64(encoded: string): Uint8Array<ArrayBuffer> {
  const binary = atob(encoded.replaceAll("-", "+").replaceAll("_", "/"));
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < binary.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

export async function pack(text: string): Promise<string> {
  const deflated = new Blob([text]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(deflated).arrayBuffer());
  const encoded = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return encoded.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** A short link can unpack to gigabytes, so it is fed in little by little, and stopped at the limit. */
export async function unpack(packed: string): Promise<string> {
  const PIECE = 4096;
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  let [text, size, fed] = ["", 0, 0];
  try {
    const bytes = fromBase64(packed);
    const pieces = new ReadableStream<BufferSource>({
      pull(feed) {
        if (fed >= bytes.length) return feed.close();
        feed.enqueue(bytes.subarray(fed, fed + PIECE));
        fed += PIECE;
      },
    });
    const reader = pieces.pipeThrough(new DecompressionStream("deflate")).getReader();
    for (let read = await reader.read(); !read.done; read = await reader.read()) {
      size += read.value.length;
      if (size > MOST_BYTES) {
        await reader.cancel();
        break;
      }
      text += decoder.decode(read.value, { stream: true });
    }
  } catch (error) {
    throw new TroubleError({ kind: "bad-packing" }, error);
  }
  if (size > MOST_BYTES) throw new TroubleError({ kind: "text-too-large", limit: MOST_SYMBOLS });
  return text + decoder.decode();
}
