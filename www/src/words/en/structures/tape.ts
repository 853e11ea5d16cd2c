import { count } from "../numbers.ts";

/** The row of symbols that an automaton reads. */
export const tape = {
  text: "Text",
  describeTape: (length: number, place?: string) =>
    `A row of ${count(length, "symbol")}${place ? `, now at ${place}` : ""}`,
  state: (state: number) => `state ${state}`,
  from: (position: string) => `from ${position}`,
};
