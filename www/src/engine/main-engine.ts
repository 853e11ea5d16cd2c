import { type Bytes, Engine } from "./engine.ts";
import type { service } from "./service.ts";
import InlineWorker from "./worker.ts?worker&inline";

/** Where the modules come from: files beside the page, or the script itself. */
export interface Modules {
  main: Bytes;
  lab: Bytes;
  extras: Bytes;
}

/** The engine of Watch, which the other views also use. */
export class MainEngine extends Engine<typeof service> {
  /** The others get engines of their own when they are first needed. */
  readonly modules: Modules;

  constructor(modules: Modules) {
    super({ load: () => import("./service.ts"), Worker: InlineWorker }, modules.main);
    this.modules = modules;
  }
}
