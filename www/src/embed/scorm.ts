// The player inside a SCORM 1.2 package: it tells the course its score, and keeps its progress there.

import type { Player } from "../element/player.ts";
import { course } from "../settings/progress-keeper.ts";

/** What a course puts in a window above the package's. All goes as strings. */
interface Runtime {
  LMSInitialize(nothing: ""): string;
  LMSGetValue(name: string): string;
  LMSSetValue(name: string, value: string): string;
  LMSCommit(nothing: ""): string;
  LMSFinish(nothing: ""): string;
}

const SUSPEND_DATA_CAPACITY = 4096;
const STATUS = "cmi.core.lesson_status";

/** In this window or one around it, or else around the window that opened it. */
function findRuntime(): Runtime | undefined {
  for (const start of [window, top?.opener] as (Window | null)[]) {
    for (let frame = start; frame; frame = frame.parent === frame ? null : frame.parent) {
      try {
        if ("API" in frame) return frame.API as Runtime;
      } catch {
        // A window of another origin cannot be looked into.
      }
    }
  }
  return undefined;
}

/** As `HHHH:MM:SS`. */
function timeSpent(): string {
  const seconds = Math.round(performance.now() / 1000);
  const parts = [seconds / 3600, (seconds / 60) % 60, seconds % 60];
  return parts.map((part) => `${Math.floor(part)}`.padStart(2, "0")).join(":");
}

/** Where there is no course, as when the package is unzipped and opened, the player works as any other. */
export function joinCourse(player: Player): void {
  const runtime = findRuntime();
  if (!runtime || `${runtime.LMSInitialize("")}` !== "true") return;
  const get = (name: string) => `${runtime.LMSGetValue(name)}`;
  // Each change is sent at once, since a closing page may not get to send anything.
  const send = (values: Record<string, string>) => {
    for (const [name, value] of Object.entries(values)) runtime.LMSSetValue(name, value);
    runtime.LMSCommit("");
  };
  const complete = () => get(STATUS) === "incomplete" && send({ [STATUS]: "completed" });

  let progress = get("cmi.suspend_data");
  course.keeper = {
    capacity: SUSPEND_DATA_CAPACITY,
    read: () => progress,
    write(next) {
      if (next !== progress) send({ "cmi.suspend_data": next });
      progress = next;
    },
  };
  const isNew = ["not attempted", ""].includes(get(STATUS));
  send({ "cmi.core.exit": "suspend", ...(isNew && { [STATUS]: "incomplete" }) });

  player.addEventListener("needlework-score", ({ detail: { score, done } }) => {
    send({
      "cmi.core.score.min": "0",
      "cmi.core.score.max": "100",
      "cmi.core.score.raw": `${Math.round(10_000 * score) / 100}`,
    });
    if (done) complete();
  });
  // What is only to be watched is complete at its last step.
  player.addEventListener("needlework-step", ({ detail: { step, stepCount } }) => {
    if (player.controls.settings.view !== "practice" && step === stepCount) complete();
  });
  const finish = () => {
    runtime.LMSSetValue("cmi.core.session_time", timeSpent());
    runtime.LMSFinish("");
  };
  addEventListener("pagehide", finish, { once: true });
}
