// What Python may say. The student's code shares an interpreter with the harness and can forge any of it,
// so all is checked for its shape and its size, and is only ever drawn as text.

import * as v from "valibot";

export const MOST_STEPS = 5000;

const integer = v.pipe(v.number(), v.safeInteger());
const natural = v.pipe(integer, v.minValue(0), v.maxValue(2 ** 31));
const words = (longest: number) => v.pipe(v.string(), v.maxLength(2 * longest));
const list = <Item extends v.GenericSchema>(item: Item, most: number) =>
  v.pipe(v.array(item), v.maxLength(most));

const Reach = v.object({
  name: words(40),
  index: integer,
  length: natural,
  of: v.optional(v.picklist(["text", "pattern"])),
});

/** It `isLoaded` once `search` has been called. Before that, the input is not to blame. */
const of = <const Kind extends string, Fields extends v.ObjectEntries>(
  kind: Kind,
  fields: Fields,
) => v.object({ kind: v.literal(kind), isLoaded: v.boolean(), ...fields });

const Outcome = v.variant("kind", [
  of("starts", { starts: list(integer, 200_000) }),
  of("unreadable", { value: words(60) }),
  of("error", {
    name: words(60),
    message: words(300),
    line: v.nullable(natural),
    reach: v.nullable(Reach),
  }),
  of("endless", { from: natural, to: natural }),
  of("out-of-time", { from: natural, to: natural }),
  of("no-function", {}),
  of("swapped", {}),
  of("remembers", {}),
]);

export const Outcomes = v.pipe(list(Outcome, 1000), v.minLength(1));

const Table = v.tuple([v.nullable(list(words(1), 1000)), list(integer, 1000)]);

export const Trace = v.object({
  outcome: Outcome,
  /** Rust checks each of these against the input, which is quicker for so many. */
  touches: v.custom<number[]>((all) => Array.isArray(all) && all.every(Number.isSafeInteger)),
  /** A line, how many touches and characters of output there are so far, and each variable with its value. */
  steps: list(
    v.tuple([natural, natural, natural, list(v.tuple([natural, natural]), 16)]),
    MOST_STEPS + 1,
  ),
  variables: list(v.object({ name: words(200), isTable: v.boolean() }), 2000),
  values: list(v.tuple([words(60), v.nullable(Table)]), 100_000),
  /** The step at which each start was added to the answer, as far as that is known. */
  reportedAt: list(natural, 200_000),
  output: words(20_000),
  hidden: list(words(20), 30),
  isCut: v.boolean(),
});

/** Python itself says none of `stuck` and `broke`. */
export type Outcome =
  v.InferOutput<typeof Outcome> | { kind: "stuck" | "broke"; isLoaded: boolean };
export type Trace = v.InferOutput<typeof Trace>;
export type Reach = v.InferOutput<typeof Reach>;
export type Table = v.InferOutput<typeof Table>;
