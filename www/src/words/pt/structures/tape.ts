import { count } from "../numbers.ts";

/** The row of symbols that an automaton reads. */
export const tape = {
  text: "Texto",
  describeTape: (length: number, place?: string) =>
    `Uma fila de ${count(length, "símbolo")}${place ? `, agora em ${place}` : ""}`,
  state: (state: number) => `estado ${state}`,
  from: (position: string) => `desde ${position}`,
};
