// `packed-pair` beside memchr's `memmem`, both in the module that Compare times them in.

import init, { Stopwatch } from "/www/wasm/full.js";
import { input, medians } from "./yardstick.js";

const [N, TIMES] = [10_000_000, 3];

export async function measure() {
  await init({ module_or_path: "/www/wasm/full_bg.wasm" });
  const rows = [];
  for (const kind of ["English", "DNA", "digits"]) {
    const { text } = await input(kind, N);
    for (const m of [4, 16, 64]) {
      const watch = new Stopwatch({ pattern: text.slice(N / 2, N / 2 + m), text });
      const ours = () => watch.search("packed-pair", TIMES);
      const theirs = () => watch.memmem(TIMES);
      if (ours() !== theirs()) throw new Error("the two searches disagree");
      const time = await medians(11, { ours, theirs });
      const remark = `${(time.ours / TIMES).toFixed(1)} ms`;
      rows.push([
        `packed-pair, ${kind}, m = ${m}`,
        time.ours / time.theirs,
        1.2,
        "of memmem",
        remark,
      ]);
      watch.free();
    }
  }
  return rows;
}
