import { readFileSync } from "node:fs";
import { isolatedDeclarationSync } from "rolldown/experimental";
import type { Plugin } from "vite";

const read = (path: string) =>
  readFileSync(new URL(path, import.meta.url), "utf8").replaceAll("\r\n", "\n");

/** A generated interface or type alias, with its doc comment. */
const DECLARATION =
  /^(?:\/\*\*\n(?: \*.*\n)+)?export (?:interface (\w+) \{\n(?:.*\n)*?\}|type (\w+) = .*;)$/gm;

/**
 * Writes the declarations of one `entry` when the `built` environment is: its own, and those of the types generated from Rust that they
 * reach. The rest of the bindings stay private, and so free to change.
 */
export function declarations(built: string, entry: string, fileName: string): Plugin {
  return {
    name: `declarations-of-${built}`,
    applyToEnvironment: (environment) => environment.name === built,
    generateBundle() {
      const { code, errors } = isolatedDeclarationSync(entry, read(`../src/${entry}`));
      if (errors[0]) this.error(errors[0].message);
      const signatures = code.replace(/^import [^;]*;\n/gm, "");
      const generated = read("../wasm/full.d.ts").matchAll(DECLARATION);
      const unused = new Map(Array.from(generated, (found) => [found[1] ?? found[2], found[0]]));
      const parts = [signatures];
      for (const part of parts) {
        for (const name of part.replace(/\/\*[\s\S]*?\*\//g, "").match(/\w+/g) ?? []) {
          const declaration = unused.get(name);
          if (declaration) parts.push(`${declaration}\n`);
          unused.delete(name);
        }
      }
      this.emitFile({ type: "asset", fileName, source: parts.join("\n") });
    },
  };
}
