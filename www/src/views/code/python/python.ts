// Python as the Code view uses it: fetched once, started when needed, and again after it was ended.

import * as v from "valibot";
import type { Case } from "../../../../wasm/homework.js";
import { fetchPython, type PythonFiles } from "./files.ts";
import { type Outcome, Outcomes, Trace } from "./replies.ts";
import { Sandbox, SandboxEnded } from "./sandbox.ts";

export class Python {
  /** How much is downloaded, while it is not ready. At 1 it is starting. */
  progress: number | undefined;
  readonly #onChange: () => void;
  #files: PythonFiles | undefined;
  #sandbox: Sandbox | undefined;
  #starting: Promise<Sandbox> | undefined;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  async ready(): Promise<Sandbox> {
    if (!this.#starting && this.#sandbox?.isClosed === false) return this.#sandbox;
    this.#starting ??= this.#start().finally(() => {
      this.#starting = undefined;
      this.#report(undefined);
    });
    return this.#starting;
  }

  /** Ends whatever runs, and forgets whatever that did to the interpreter. */
  close(): void {
    if (!this.#starting) this.#sandbox?.close();
  }

  /** The outcomes of the first of the `cases`, and of some more. */
  answer(code: string, cases: Case[], signal: AbortSignal): Promise<Outcome[]> {
    return this.#ask(Outcomes, { code, cases }, signal);
  }

  /** With no steps, it has only what is needed for the counts. */
  record(code: string, input: Case, mostSteps: number, signal: AbortSignal): Promise<Trace> {
    return this.#ask(Trace, { code, ...input, mostSteps }, signal);
  }

  async #ask<Shape extends v.GenericSchema>(shape: Shape, request: object, signal: AbortSignal) {
    const sandbox = await this.ready();
    const reply = await sandbox.ask(request, signal).finally(() => signal.throwIfAborted());
    const checked = v.safeParse(shape, reply, { abortEarly: true });
    if (checked.success) return checked.output;
    sandbox.close();
    throw new SandboxEnded("broke");
  }

  async #start(): Promise<Sandbox> {
    this.#report(0);
    this.#files ??= await fetchPython((fraction) => this.#report(Math.min(fraction, 0.99)));
    this.#report(1);
    this.#sandbox = new Sandbox(this.#files);
    await this.#sandbox.start();
    return this.#sandbox;
  }

  #report(progress: number | undefined): void {
    const percent = progress && Math.floor(100 * progress) / 100;
    if (percent === this.progress) return;
    this.progress = percent;
    this.#onChange();
  }
}

/** What stands for an outcome where Python had to be ended. Any other `error` is thrown on. */
export function endedBy(error: unknown): Outcome {
  if (!(error instanceof SandboxEnded) || error.why === "not-start") throw error;
  return { kind: error.why, isLoaded: true };
}
