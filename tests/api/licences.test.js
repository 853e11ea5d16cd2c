import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";

const IN_WASM = ["wasm-bindgen", "serde", "memchr", "The Rust standard library"];

for (const [file, bundled] of Object.entries({
  "dist/licenses.txt": ["lit-html", "fflate", "gifenc", ...IN_WASM],
  "dist/offline.html": ["lit-html", "fflate", "gifenc", ...IN_WASM],
  "dist/needlework.js": ["lit-html", ...IN_WASM],
  "dist/api.js": IN_WASM,
  "bin/needlework.js": ["sirv"],
})) {
  test(`${file} has the notices of what it bundles`, () => {
    const text = readFileSync(file, "utf8");
    for (const name of ["Needlework", ...bundled])
      expect(text).toMatch(new RegExp(`^${name} .*\\)$`, "m"));
    expect(text).toContain("Permission is hereby granted");
  });
}
