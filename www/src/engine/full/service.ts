import * as wasm from "../../../wasm/full.js";
import { sessionsOf } from "../watch/sessions.ts";
import { files } from "./files.ts";
import { lab } from "./lab.ts";

/** What can be asked of the module that has everything. */
export const service = { ...sessionsOf(wasm, wasm.default), ...lab, ...files };
