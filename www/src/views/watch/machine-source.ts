import { html } from "lit";
import type { MachineFacts, MachineScene, RunSummary } from "../../../wasm/extras.js";
import { extrasOf } from "../../engine/extras/engine.ts";
import type { MainEngine } from "../../engine/main-engine.ts";
import { type Moment, RemoteRun } from "../../engine/remote-run.ts";
import type { Source } from "../../engine/source.ts";
import "./machine.ts";

type Summary = RunSummary & { facts: MachineFacts };

/** One step of a search for many patterns or for a regular expression. */
export type MachineMoment = Moment<Summary, MachineScene>;

export function source(main: MainEngine): Source<Moment> {
  const remote = new RemoteRun<Summary, MachineScene>(extrasOf(main));
  return {
    async show(wish) {
      const moment = await remote.show(wish);
      return {
        ...moment,
        // A larger budget would not take such a run any further.
        cutAt: moment.run.facts.overflowed ? undefined : moment.cutAt,
        draw: (controls) =>
          html`<needlework-machine .view=${{ ...controls, ...moment }}></needlework-machine>`,
      };
    },
    release: () => remote.release(),
  };
}
