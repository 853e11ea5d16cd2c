import type { MachineMoment } from "../engine/extras/moment.ts";
import type { Controls } from "../ui/view.ts";
import type { MachineTerms } from "../words/machine-terms.ts";

/** What the panels of many patterns and of a regular expression are drawn from. */
export type MachineView = Controls & MachineMoment & { terms: MachineTerms };
