import { html } from "lit";
import type { SomeLessons } from "../../lessons.ts";
import { prefixFunction } from "./prefix-function.ts";

export const borders = {
  ...prefixFunction,
  "begin-pi": {
    ...prefixFunction["begin-prefix"],
    intro: (t) =>
      html`São precisas as <strong>bordas</strong> do padrão: prefixos que também são sufixos. A tabela ${t.name("π")} tem a maior de cada prefixo, e é montada como no KMP.`,
  },
} satisfies SomeLessons;
