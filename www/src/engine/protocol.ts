// How the page talks to a service, whether that runs in a Worker or on the page itself.

import type { Problem } from "../../wasm/full.js";
import { problemOf } from "../base/trouble.ts";

export type Methods = Record<string, (...args: never[]) => unknown>;

export interface Call {
  name: string;
  args: unknown[];
}

/** An error loses its own fields on the way out of a Worker, so it travels as plain data. */
export type Reply = { value: unknown } | { problem: Problem } | { crash: string };

export type Message = Reply | { progress: number };

let listener: ((fraction: number) => void) | undefined;

/** Tells the page how far the current call has come. On the page itself, nobody could draw it. */
export function reportProgress(fraction: number): void {
  listener?.(fraction);
}

export async function answer(methods: Methods, { name, args }: Call): Promise<Reply> {
  try {
    return { value: await methods[name]?.(...(args as never[])) };
  } catch (error) {
    const problem = problemOf(error);
    return problem ? { problem } : { crash: String(error) };
  }
}

/** The typed arrays in a reply are fresh copies, so they can be handed over rather than cloned. */
function buffers(value: unknown, depth: number): ArrayBuffer[] {
  if (ArrayBuffer.isView(value)) return [value.buffer as ArrayBuffer];
  if (depth === 0 || typeof value !== "object" || !value || Array.isArray(value)) return [];
  return Object.values(value).flatMap((inner) => buffers(inner, depth - 1));
}

/** Makes this Worker answer calls. */
export function serve(methods: Methods): void {
  listener = (progress) => self.postMessage({ progress });
  self.onmessage = async ({ data }: MessageEvent<Call>) => {
    const reply = await answer(methods, data);
    self.postMessage(reply, { transfer: buffers(reply, 3) });
  };
  self.onmessageerror = () => self.postMessage({ crash: "a message could not be read" });
}

/** Objects in the WebAssembly's memory, one for each player that asks. */
export class Pool<T extends { free(): void }> {
  readonly #members = new Map<number, T>();

  set(id: number, member: T): T {
    this.release(id);
    this.#members.set(id, member);
    return member;
  }

  get(id: number): T {
    const member = this.#members.get(id);
    if (!member) throw new Error("nothing was loaded");
    return member;
  }

  release(id: number): void {
    this.#members.get(id)?.free();
    this.#members.delete(id);
  }
}
