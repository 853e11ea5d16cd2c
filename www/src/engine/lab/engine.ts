import { Engine } from "../engine.ts";
import type { MainEngine } from "../main-engine.ts";
import type { service } from "./service.ts";
import LabWorker from "./worker.ts?worker&inline";

export type LabEngine = Engine<typeof service>;

let engine: LabEngine | undefined;

/** The engine that all players share for Compare and Practice. */
export function labOf(main: MainEngine): LabEngine {
  engine ??= new Engine(
    { load: () => import("./service.ts"), Worker: LabWorker },
    main.modules.lab,
  );
  return engine;
}
