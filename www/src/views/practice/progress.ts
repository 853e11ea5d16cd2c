// What a student has done, as it is saved and as it is reported to a course page.

import { COSTS } from "../../../wasm/costs.ts";
import type { Log } from "../../engine/full/log.ts";
import { catalogueEntry } from "../../settings/catalogue.ts";
import { course } from "../../settings/progress-keeper.ts";
import { DEFAULTS, pick, type Settings } from "../../settings/settings.ts";
import { lastingStore } from "../../settings/storage.ts";
import { readShort, shortened, writeShort } from "./short-log.ts";

const FIRST_KEYS = [
  "algorithm",
  "exercise",
  "pattern",
  "text",
  "find",
  "unit",
  "ignoreCase",
  "radix",
  "modulus",
] as const;

/** These came later. They are left out at their defaults, so that what was saved before keeps its key. */
const LATER_KEYS = ["ignoreAccents", "stopEarly"] as const;

/** The settings that decide an exercise's questions. */
export function exerciseOf(settings: Settings) {
  const later = LATER_KEYS.filter((key) => settings[key] !== DEFAULTS[key]);
  return pick([...FIRST_KEYS, ...later], settings);
}

export const VERSION = 1;
const MOST_EXERCISES = 200;

/** From the least recently worked on. */
type Saved = [key: string, log: Log][];

/**
 * The key under which an exercise is saved. Settings that do not change its questions are given
 * fixed values, so that changing one does not lose the student's answers.
 */
export function keyOf(settings: Settings): string {
  const { hashes } = catalogueEntry(settings.algorithm);
  const tablesDependOnText =
    hashes || COSTS[settings.algorithm].complexity.preprocessingTime.includes("n");
  const idle: Partial<Settings> = {
    ...(!hashes && { radix: undefined, modulus: undefined }),
    ...(!tablesDependOnText &&
      settings.exercise === "table" && { text: "", find: "all", stopEarly: false }),
  };
  const exercise = exerciseOf({ ...settings, ...idle });
  return JSON.stringify([
    ...FIRST_KEYS.map((key) => exercise[key]),
    ...LATER_KEYS.filter((key) => exercise[key]),
  ]);
}

export function isEntry(entry: unknown): entry is Log[number] {
  if (!Array.isArray(entry) || !Number.isInteger(entry[0])) return false;
  const [, attempt] = entry;
  const isInput = typeof attempt?.pattern === "string" && typeof attempt?.text === "string";
  return isInput || typeof attempt === "number" || attempt === "hint" || attempt === "reveal";
}

/** Gives `undefined` for what a later release has written, which must then be left alone. */
function read(): Saved | undefined {
  try {
    const { version, exercises } = JSON.parse(lastingStore.get("practice") ?? "");
    if (version > VERSION) return undefined;
    return (exercises as Saved).map(([key, log]) => [key, log.filter(isEntry)]);
  } catch {
    return [];
  }
}

/** So that moving between exercises loses nothing where there is no storage. */
const remembered = new Map<string, Log>();

/** Counts the logs that came from a course page. An answer sheet that was loaded before one is stale. */
export const restored = { count: 0 };

export function load(key: string): Log {
  if (course.keeper) return readShort(key, course.keeper.read());
  return read()?.find(([each]) => each === key)?.[1] ?? remembered.get(key) ?? [];
}

export function save(key: string, log: Log): void {
  if (course.keeper) return;
  remembered.set(key, log);
  const others = read()?.filter(([each]) => each !== key);
  const exercises = others && [...others, [key, log]].slice(-MOST_EXERCISES);
  if (exercises) lastingStore.set("practice", JSON.stringify({ version: VERSION, exercises }));
}

/** Saves a log that a course page kept, unless this browser has all of it and perhaps more. */
export function restore(key: string, log: Log): boolean {
  if (JSON.stringify(load(key).slice(0, log.length)) === JSON.stringify(log)) return false;
  save(key, log);
  restored.count++;
  return true;
}

/** Saves in the course, if one keeps the progress. Gives the log as it was saved. */
export async function saveInCourse(
  key: string,
  log: Log,
  marksOf: (log: Log) => Promise<string>,
): Promise<Log> {
  const { keeper } = course;
  if (!keeper) return log;
  const fits = (kept: Log) => writeShort(key, kept).length <= keeper.capacity;
  const kept = await shortened(log, fits, marksOf);
  if (fits(kept)) keeper.write(writeShort(key, kept));
  return kept;
}
