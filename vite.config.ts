import { defineConfig, type EnvironmentOptions } from "vite";
import { declarations } from "./www/build/declarations.ts";
import { offlinePage } from "./www/build/offline-page.ts";
import { packedWasm } from "./www/build/packed-wasm.ts";
import { someExports } from "./www/build/some-exports.ts";

/** One script with everything inside, added to the site's folder. */
function singleFile(entry: string, fileName: string, format: "es" | "iife"): EnvironmentOptions {
  return {
    consumer: "client",
    build: {
      emptyOutDir: false,
      copyPublicDir: false,
      lib: { entry, name: "needlework", formats: [format], fileName: () => fileName },
    },
  };
}

export default defineConfig({
  root: "www",
  // Relative addresses, so that the site works from any folder of any host.
  base: "./",
  appType: "mpa",
  preview: { host: "127.0.0.1" },
  build: { outDir: "../dist", modulePreload: { polyfill: false } },
  plugins: [
    packedWasm(),
    someExports(),
    offlinePage(),
    declarations("api", "api.ts", "api.d.ts"),
    declarations("element", "base/element-types.ts", "needlework.d.ts"),
  ],
  builder: {
    async buildApp(builder) {
      // One after the other: the site comes first, and empties the folder.
      for (const environment of Object.values(builder.environments)) {
        await builder.build(environment);
      }
    },
  },
  environments: {
    client: { build: { emptyOutDir: true } },
    api: singleFile("src/api.ts", "api.js", "es"),
    element: singleFile("src/embed/main.ts", "needlework.js", "iife"),
    offline: singleFile("src/playground/offline.ts", "offline.js", "iife"),
    command: {
      consumer: "server",
      resolve: { noExternal: true },
      build: {
        outDir: "../bin",
        emptyOutDir: true,
        copyPublicDir: false,
        lib: { entry: "src/cli.ts", formats: ["es"] },
        rolldownOptions: { output: { entryFileNames: "needlework.js" } },
      },
    },
  },
});
