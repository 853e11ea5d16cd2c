// `needlework search`: one search of a file, with grep's exit statuses.

import { createReadStream } from "node:fs";
import { parseArgs } from "node:util";
import type * as Api from "../api.ts";
import { hasSequences } from "../base/file-notes.ts";
import { isAlgorithm } from "../settings/catalogue.ts";
import { DEFAULTS } from "../settings/settings.ts";
import { files as say } from "../words/en/parts/files.ts";
import { SITE } from "./site.ts";
import { HELP, help, wrongCall } from "./usage.ts";

/** More than `decode` takes, which then names its limit. */
const MOST_BYTES = 2 ** 27;

async function read(file: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of file === "-" ? process.stdin : createReadStream(file)) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > MOST_BYTES) break;
  }
  return Buffer.concat(chunks);
}

/** Prints a start to a line, and then the counts. How the file was read goes to standard error. */
export async function search(args: string[]): Promise<number> {
  const options = { algorithm: { type: "string" }, json: { type: "boolean" }, ...HELP } as const;
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  const [[pattern, file = "-", ...extra], { algorithm = DEFAULTS.algorithm }] = [
    positionals,
    values,
  ];
  if (values.help) return help();
  if (pattern === undefined || extra.length > 0)
    throw wrongCall("search takes a pattern, and at most one file");
  // The site's copy, so that the package has the module once.
  const api: typeof Api = await import(/* @vite-ignore */ new URL("api.js", SITE).href);
  await api.init();
  if (!isAlgorithm(algorithm)) {
    const ids = api.algorithms().map(({ id }) => id);
    throw new Error(`there is no algorithm called “${algorithm}”. There are: ${ids.join(", ")}`);
  }
  // A pattern that is refused should not wait for the input first.
  api.search({ algorithm, pattern, text: "" });

  const { text, encoding, notes } = api.decode(await read(file));
  const result = api.search({ algorithm, pattern, text, ignoreCase: hasSequences(notes) });
  const { comparisons, reads, alignments, complete } = result;
  const matches = Array.from(result.matches);
  if (values.json) console.log(JSON.stringify({ algorithm, ...result, matches, encoding, notes }));
  else {
    process.stdout.write(matches.map((start) => `${start}\n`).join(""));
    if (encoding !== "utf-8") console.error(`Read as ${encoding}.`);
    for (const note of notes) console.error(say.notes[note]);
    console.log(
      `${algorithm}: matches ${matches.length}, comparisons ${comparisons}, reads ${reads}, alignments ${alignments}`,
    );
  }
  if (!complete)
    throw new Error("the search was cut short at its budget, so there may be more matches");
  return matches.length > 0 ? 0 : 1;
}
