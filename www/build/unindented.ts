import { type Plugin, Visitor } from "vite";

/** Takes the source's indentation out of Lit's templates, which a minifier must leave alone. */
export function unindented(): Plugin {
  return {
    name: "unindented",
    transform(code, id) {
      if (!/\/www\/src\/.*\.ts(\?|$)/.test(id) || !/\b(html|svg)`/.test(code)) return;
      const stretches: { start: number; end: number }[] = [];
      new Visitor({
        TaggedTemplateExpression({ tag, quasi }) {
          if (tag.type === "Identifier" && /^(html|svg)$/.test(tag.name))
            stretches.push(...quasi.quasis);
        },
      }).visit(this.parse(code));
      // From the end, so that the earlier places still hold.
      for (const { start, end } of stretches.sort((one, other) => other.start - one.start))
        code =
          code.slice(0, start) + code.slice(start, end).replace(/\n\s+/g, " ") + code.slice(end);
      return { code, map: null };
    },
  };
}
