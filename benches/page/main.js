// Measures the built site in Chromium, and prints each figure beside its target.
// Arguments, if any, name the parts to run: engine, packed, response, playing.

import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";
import { chromium } from "@playwright/test";
import { launchOptions } from "../../tests/chromium.js";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };
const SERVED = /^(dist|www\/wasm|benches\/page|docs)\//;

const server = createServer(async (request, response) => {
  const path = normalize(new URL(request.url, "http://localhost").pathname).slice(1);
  const body = SERVED.test(path) && (await readFile(join(".", path)).catch(() => undefined));
  response.writeHead(body ? 200 : 404, {
    "content-type": TYPES[extname(path)] ?? "application/octet-stream",
    // An isolated page has a finer clock.
    "cross-origin-opener-policy": "same-origin",
    "cross-origin-embedder-policy": "require-corp",
  });
  response.end(body || "");
});
await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));

const flags = ["--js-flags=--expose-gc", "--enable-precise-memory-info"];
const browser = await chromium.launch({
  ...launchOptions,
  args: [...launchOptions.args, ...flags],
});
console.log(`Chromium ${browser.version()}`);
const parts =
  process.argv.length > 2 ? process.argv.slice(2) : ["engine", "packed", "response", "playing"];
for (const part of parts) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, locale: "en" });
  await page.goto(`http://127.0.0.1:${server.address().port}/dist/index.html`);
  const rows = await page.evaluate(
    async (file) => (await import(file)).measure(),
    `/benches/page/${part}.js`,
  );
  for (const [work, value, most, unit, remark = ""] of rows) {
    const figure = `${value.toFixed(2)} ${unit}`.padEnd(16);
    console.log(
      `${value <= most ? "met " : "MISS"}  ${work.padEnd(46)}${figure}target ≤ ${most}  ${remark}`,
    );
  }
  await page.close();
}
await browser.close();
server.close();
