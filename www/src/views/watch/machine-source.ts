import { html } from "lit";
import type { MachineScene } from "../../../wasm/extras.js";
import { extrasOf } from "../../engine/extras/engine.ts";
import type { MachineSummary } from "../../engine/extras/moment.ts";
import type { MainEngine } from "../../engine/main-engine.ts";
import { type Moment, RemoteRun } from "../../engine/remote-run.ts";
import type { Source } from "../../engine/source.ts";
import type { Drawable } from "../../ui/view.ts";
import "./machine.ts";

export function source(main: MainEngine): Source<Moment & Drawable> {
  const remote = new RemoteRun<MachineSummary, MachineScene>(extrasOf(main));
  return {
    async show(request) {
      const moment = await remote.show(request);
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
