import type { MachineFacts, MachineScene, RunSummary } from "../../../wasm/extras.js";
import type { Moment } from "../remote-run.ts";

export type MachineSummary = RunSummary & { facts: MachineFacts };

/** One step of a search for many patterns or for a regular expression. */
export type MachineMoment = Moment<MachineSummary, MachineScene>;
