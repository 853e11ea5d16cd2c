import { algorithms, init } from "../dist/api.js";

await init();

/** From the API, so that no test changes when one is added. */
export const ALGORITHMS = algorithms();

/** Those for one literal pattern. */
export const LITERAL = ALGORITHMS.filter(({ takes }) => takes === "pattern");
