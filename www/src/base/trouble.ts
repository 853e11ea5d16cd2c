import type { Problem } from "../../wasm/full.js";

/** Why there is no run to show: the input was refused, the engine failed, or the user stopped it. */
export type Trouble =
  | Problem
  | {
      kind:
        | "no-wasm"
        | "old-browser"
        | "bad-packing"
        | "not-downloaded"
        | "crash"
        | "stopped"
        | "one-pattern-only";
    };

export class TroubleError extends Error {
  readonly trouble: Trouble;

  constructor(trouble: Trouble, cause?: unknown) {
    super(trouble.kind, { cause });
    this.trouble = trouble;
  }
}

/** Why the WebAssembly refused an input, if that is what it threw. */
export function problemOf(error: unknown): Problem | undefined {
  return error instanceof Error && "problem" in error ? (error.problem as Problem) : undefined;
}

export function troubleOf(error: unknown): Trouble {
  if (error instanceof TroubleError) return error.trouble;
  const problem = problemOf(error);
  if (problem) return problem;
  reportError(error);
  return { kind: "crash" };
}

/** For an `import()` of a part of the page. */
export function downloaded<T>(download: Promise<T>): Promise<T> {
  return download.catch((error) => {
    throw new TroubleError({ kind: "not-downloaded" }, error);
  });
}
