// The shape of what is said about algorithms. It follows from the Rust types, so a new algorithm,
// phase or reason does not compile until both languages have its words.

import type {
  CommonReason,
  LinkReason,
  ManyReason,
  NfaReason,
  Reason,
  RegexReason,
  Role,
  Rule,
  TrieReason,
} from "../../wasm/bindings.js";
import type { Algorithm, Family } from "../settings/catalogue.ts";
import type { Phrase, Terms } from "./terms.ts";

type MachineReason = TrieReason | LinkReason | ManyReason | NfaReason | RegexReason;

interface AlgorithmWords {
  name: string;
  /** One line for the picker: which variant it is, and who teaches it. */
  summary: string;
}

export interface PhaseWords<T = Terms> {
  /** A word or two, under the scrubber. */
  label: string;
  /** The sentence of the step that opens it. */
  intro(t: T): Phrase;
  /** What its loop keeps true. */
  invariant(t: T): Phrase;
  /** For a phase that fills a table: its heading, and what a cell means. */
  table?: { title: string; meaning(t: T): Phrase };
}

/** For each of the reasons `R`, its sentence or, if it opens a phase, that phase's words. */
type Sentences<R extends Reason, T> = {
  [Each in R as Each["kind"]]: Each["kind"] extends `begin-${string}`
    ? PhaseWords<T>
    : (reason: Each, t: T) => Phrase;
};

/** These are downloaded late, and have their own last sentence. */
export type MachineLessons<T> = Sentences<
  MachineReason | Extract<CommonReason, { kind: "end" }>,
  T
>;

export type Lessons = Sentences<Exclude<Reason, MachineReason>, Terms> &
  Record<`algorithm:${Algorithm["id"]}`, AlgorithmWords> &
  Record<`family:${Family}`, string> &
  Record<`role:${Role}`, string> &
  Record<`rule:${Rule["kind"]}`, string>;

/** One file's share of the lessons. */
export type Chapter = Partial<Lessons>;

/** The sentence that gives the reason for the step in `terms`. */
export function sentence(lessons: Lessons, terms: Terms): Phrase {
  const { reason } = terms.frame;
  // TypeScript cannot see that the entry and the reason are of the same kind.
  const entry = lessons[reason.kind as keyof Lessons] as
    | PhaseWords
    | ((reason: Reason, t: Terms) => Phrase);
  return typeof entry === "function" ? entry(reason, terms) : entry.intro(terms);
}

export function phaseWords(lessons: Lessons, opening: Reason): PhaseWords {
  return lessons[opening.kind as keyof Lessons] as PhaseWords;
}
