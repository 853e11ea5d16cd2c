import { pick, SEARCH_KEYS, type Settings, TEXT_KEYS } from "../settings/settings.ts";
import type { Engines } from "./engines.ts";

/**
 * How many matches there would be with other `settings`, or 0 if they are refused. The `signal` ends
 * the work, so that it never holds up what the user asks for.
 */
export function otherCount(
  engines: Engines,
  settings: Settings,
  signal: AbortSignal,
): Promise<number> {
  const request = {
    ...pick(["algorithm", ...TEXT_KEYS, ...SEARCH_KEYS], settings),
    find: "all" as const,
  };
  const counted = engines
    .watch(settings.algorithm)
    .turn((connection) => connection.call("count", request), signal);
  return counted.catch(() => 0);
}
