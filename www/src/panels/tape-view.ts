import type { TapeMoment } from "../engine/remote-run.ts";
import type { Controls } from "../ui/view.ts";
import type { TapeTerms } from "../words/tape-terms.ts";

/** What the panels of many patterns and of a regular expression are drawn from. */
export type TapeView = Controls & TapeMoment & { terms: TapeTerms };
