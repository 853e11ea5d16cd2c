// What can be asked of the main WebAssembly module.

import init, {
  dna,
  extremeCase,
  fibonacciWord,
  randomPrime,
  Session,
} from "../../wasm/bindings.js";
import type { Sample } from "../settings/settings.ts";
import { digitsOfPi } from "./pi.ts";
import { Pool, reportProgress } from "./protocol.ts";
import type { Look } from "./remote-run.ts";

type Of<Name extends "load" | "run" | "landmark"> = Parameters<Session[Name]>;

const SAMPLES: Record<Sample, () => string> = {
  pi: () => digitsOfPi(100_000),
  dna,
  fibonacci: fibonacciWord,
};

const sessions = new Pool<Session>();

export const service = {
  async start(module: WebAssembly.Module): Promise<void> {
    await init({ module_or_path: module });
  },
  extremeCase,
  randomPrime,
  sample: (name: Sample) => SAMPLES[name](),
  load: (id: number, ...rest: Of<"load">) => sessions.set(id, new Session()).load(...rest),
  run: (id: number, request: Of<"run">[0]) => sessions.get(id).run(request, reportProgress),
  scene: (id: number, step: number, { automaton, zeroEdges, base }: Look) =>
    sessions.get(id).scene(step, automaton && automaton === "dfa", zeroEdges, base === 1),
  landmark: (id: number, ...rest: Of<"landmark">) => sessions.get(id).landmark(...rest),
  release: (id: number) => sessions.release(id),
};
