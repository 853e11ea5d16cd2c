import { type Algorithm, catalogueEntry } from "../settings/catalogue.ts";
import type { Compiled } from "./compiled.ts";
import type { Backend } from "./connection.ts";
import { Engine } from "./engine.ts";
import type { Sessions } from "./watch/sessions.ts";

export type WatchEngine = Engine<Sessions>;

/** Where the modules come from: files beside the page, or the script itself. */
export interface Modules {
  /** The module for Watch that the catalogue calls `name`, or else `full`. */
  watch(name: Algorithm["module"]): Compiled;
  full: Compiled;
}

/** The engines that all players on a page share. Each is started when it is first needed. */
export class Engines {
  readonly modules: Modules;
  readonly #backend: Backend<Sessions>;
  readonly #forWatch = new Map<Compiled, WatchEngine>();

  /** The `backend` is that of whatever `modules.watch` gives. */
  constructor(modules: Modules, backend: Backend<Sessions>) {
    this.modules = modules;
    this.#backend = backend;
  }

  /** The engine that can replay this algorithm. */
  watch(algorithm: Algorithm["id"]): WatchEngine {
    const module = this.modules.watch(catalogueEntry(algorithm).module);
    const engine = this.#forWatch.get(module) ?? new Engine(this.#backend, module);
    this.#forWatch.set(module, engine);
    return engine;
  }
}
