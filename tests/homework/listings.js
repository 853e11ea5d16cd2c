import { readdirSync, readFileSync } from "node:fs";

/** Each listing in this language, with its algorithm. */
export function listings(language) {
  return readdirSync(`www/listings/${language}`).map((file) => {
    const path = `www/listings/${language}/${file}`;
    return { algorithm: file.split(".")[0], path, source: readFileSync(path, "utf8") };
  });
}

const read = (name) => JSON.parse(readFileSync(`tests/cases/${name}.json`, "utf8"));

/** Whatever in a file of cases has a pattern and a text. */
function inputsIn(value) {
  if (typeof value?.pattern === "string" && typeof value.text === "string")
    return [{ pattern: value.pattern, text: value.text }];
  return typeof value === "object" && value ? Object.values(value).flatMap(inputsIn) : [];
}

const all = [
  ...["lectures", "handbook", "books"].flatMap((name) => inputsIn(read(name))),
  ...read("periodic").inputs.map(([pattern, text]) => ({ pattern, text })),
];

/** The conformance cases' inputs, each once. */
export const CASES = [...new Map(all.map((each) => [JSON.stringify(each), each])).values()]
  .filter(({ pattern }) => pattern)
  .map(({ pattern, text }) => ({ pattern: pattern.normalize(), text: text.normalize() }));
