// What a student's phone has to download, in bytes after gzip.

import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { LANGUAGE_KEYS } from "../../www/src/settings/languages.ts";
import { ALGORITHMS } from "../algorithms.js";
import { expect, test } from "./playground.js";

const sizes = new Map();

function gzipped(file) {
  if (!sizes.has(file)) sizes.set(file, gzipSync(readFileSync(`dist/${file}`)).length);
  return sizes.get(file);
}

/** All that the page asks for, from opening a link until it has made a step. */
async function weigh(playground, keys) {
  const files = new Set();
  const note = (request) => {
    const { protocol, pathname } = new URL(request.url());
    if (protocol === "http:") files.add(pathname.slice(1) || "index.html");
  };
  playground.page.on("request", note);
  await playground.open(keys);
  await playground.press("ArrowRight");
  expect(await playground.player.evaluate(({ step, result }) => [step, Boolean(result)])).toEqual([
    1,
    true,
  ]);
  playground.page.off("request", note);
  // The browser's cache must hide nothing.
  expect([...files].map((file) => file.split(".").at(-1))).toEqual(
    expect.arrayContaining(["html", "css", "js", "wasm"]),
  );
  return [...files].reduce((sum, file) => sum + gzipped(file), 0);
}

for (const lang of LANGUAGE_KEYS) {
  test(`the opening page is at most 120 kB in ${lang}`, async ({ playground }) => {
    expect(await weigh(playground, { lang })).toBeLessThanOrEqual(120_000);
  });
}

for (const { id: algorithm } of ALGORITHMS) {
  // Portuguese is the heavier, since it also translates the pseudocode.
  test(`a Watch link to ${algorithm} is at most 200 kB`, async ({ sharedPlayground }) => {
    expect(await weigh(sharedPlayground, { algorithm, lang: "pt" })).toBeLessThanOrEqual(200_000);
  });
}

test("needlework.js is at most 540 kB", () => {
  expect(gzipped("needlework.js")).toBeLessThanOrEqual(540_000);
});
