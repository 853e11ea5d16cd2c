import type { Plugin } from "vite";

/**
 * Vite wraps each `import()` in a helper that preloads what the chunk needs, and lists those files in
 * the first download. `main.ts` starts the few that matter itself, so the helper need only call.
 */
export function plainImports(): Plugin {
  return {
    name: "plain-imports",
    enforce: "pre",
    load: (id) =>
      id === "\0vite/preload-helper.js"
        ? "export const __vitePreload = (load) => load();"
        : undefined,
  };
}
