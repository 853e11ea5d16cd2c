import { html } from "lit";
import type { SomeLessons } from "../../lessons.ts";

export const lastOccurrence = {
  "begin-last": {
    label: "montar ult",
    intro: (t) =>
      html`Primeiro, a tabela <strong>${t.name("last")}</strong>: onde cada símbolo aparece por último no padrão. Ela dirá quanto o padrão pode se deslocar ao encontrar esse símbolo no texto.`,
    invariant: (t) =>
      html`${t.code("ult[c]")} é a última posição de ${t.code("c")} entre os símbolos já vistos.`,
  },
  "all-absent": (_, t) =>
    `Todo símbolo começa em ${t.at(-1)}, a posição logo antes do padrão. O que não estiver no padrão fica assim.`,
  "last-entry": ({ j, earlier }, t) =>
    html`${t.pattern(j)} ${earlier < 0 ? "aparece pela primeira vez" : `vem depois do que está em ${t.at(earlier)}`}, logo ${t.lookup("last", t.run.pattern.at(j), t.at(j))}.`,

  "table:last": {
    title: "Última ocorrência",
    meaning: (t) => html`O último índice de ${t.code("c")} no padrão; ${t.at(-1)} se ausente.`,
  },
  "hint:last": (_, t) =>
    `Procure o símbolo a partir do fim do padrão. A entrada é o índice da primeira cópia que você achar, ou ${t.at(-1)} se não houver.`,
  "code:last": "ult",
} satisfies SomeLessons;
