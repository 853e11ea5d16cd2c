import type { Plugin } from "vite";

/**
 * Lets one source file be downloaded in pieces, as a family's words are:
 *
 * - `file.ts?only=a` is its `export const a` alone, which must therefore use nothing else in the file.
 * - `file.ts?without=a,b` is the file less those exports.
 *
 * Tree-shaking would not do: it keeps each call and import that might have a side effect.
 */
export function someExports(): Plugin {
  return {
    name: "some-exports",
    enforce: "pre",
    transform(code, id) {
      const [, mode, list] = id.match(/\.ts\?(only|without)=([\w,]+)$/) ?? [];
      if (!list) return;
      const names = list.split(",");
      const statements = this.parse(code, { lang: "ts" }).body.map(({ start, end }) =>
        code.slice(start, end),
      );
      const isNamed = (statement: string) =>
        names.includes(statement.match(/^export const (\w+)/)?.[1] ?? "");
      if (statements.filter(isNamed).length < names.length) this.error(`it must export ${list}`);
      return {
        code: statements.filter((each) => isNamed(each) === (mode === "only")).join("\n"),
        map: null,
      };
    },
  };
}
