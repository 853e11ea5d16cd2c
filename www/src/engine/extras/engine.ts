import { Engine } from "../engine.ts";
import type { MainEngine } from "../main-engine.ts";
import type { service } from "./service.ts";
import ExtrasWorker from "./worker.ts?worker&inline";

type ExtrasEngine = Engine<typeof service>;

let engine: ExtrasEngine | undefined;

/** The engine that all players share for what the first view can do without. */
export function extrasOf(main: MainEngine): ExtrasEngine {
  engine ??= new Engine(
    { load: () => import("./service.ts"), Worker: ExtrasWorker },
    main.modules.extras,
  );
  return engine;
}
