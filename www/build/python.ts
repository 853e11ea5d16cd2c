import { statSync } from "node:fs";
import type { Plugin } from "vite";

/** `import "…?sized"` gives a file's address and its size, so that a download can show its progress. */
export function sizedFiles(): Plugin {
  return {
    name: "sized-files",
    enforce: "pre",
    load(id) {
      const path = id.match(/^(.*)\?sized$/)?.[1];
      if (!path) return;
      return `import url from ${JSON.stringify(`${path}?url`)};
        export default { url, size: ${statSync(path).size} };`;
    },
  };
}

/** A script that travels alone has no room for Python, so its Code view only says that. */
export function withoutPython(): Plugin {
  return {
    name: "without-python",
    enforce: "pre",
    applyToEnvironment: ({ name }) => name !== "client",
    load(id) {
      if (id.endsWith("/views/code/source.ts")) return `export * from "./without-python.ts";`;
      if (id.endsWith("/parts/code.ts"))
        return `export { realCode as code } from "../real-code.ts";`;
    },
  };
}
