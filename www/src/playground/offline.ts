import { inlineEngines } from "../engine/inline-engines.ts";
import { startPlayground } from "./playground.ts";

startPlayground(inlineEngines());
