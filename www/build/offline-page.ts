import { readFileSync } from "node:fs";
import type { Plugin } from "vite";
import { forScriptElement } from "../src/base/inline-script.ts";

const read = (path: string) => readFileSync(new URL(path, import.meta.url), "utf8");

/** Writes `offline.html` in place of the script and styles that were built: the page with them inside. */
export function offlinePage(): Plugin {
  return {
    name: "offline-page",
    enforce: "post",
    applyToEnvironment: (environment) => environment.name === "offline",
    generateBundle(_, bundle) {
      const files = Object.values(bundle);
      const script = files.find((file) => file.type === "chunk");
      const styles = files.find((file) => file.type === "asset");
      if (!script || !styles) return this.error("the offline build lacks its script or its styles");
      for (const { fileName } of files) delete bundle[fileName];
      const code = forScriptElement(script.code);
      const icon = `data:image/svg+xml,${encodeURIComponent(read("../public/icon.svg"))}`;
      const source = read("../index.html")
        .replace("./icon.svg", icon)
        .replace(/<link rel="stylesheet"[^>]*>/, () => `<style>${styles.source}</style>`)
        .replace(/<script type="module".*?<\/script>/, "")
        .replace("</body>", () => `<script id="needlework-script">${code}</script></body>`);
      this.emitFile({ type: "asset", fileName: "offline.html", source });
    },
  };
}
