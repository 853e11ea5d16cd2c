import { html } from "lit";
import type { SomeLessons } from "../../lessons.ts";
import { lastOccurrence } from "./last.ts";

export const chains = {
  ...lastOccurrence,

  "begin-chains": {
    label: "posições",
    intro: (t) =>
      html`Primeiro, todas as posições de cada símbolo, em cadeia a partir da direita: <strong>${t.name("last")}</strong> tem o primeiro elo, e <strong>${t.name("previous")}</strong> leva de cada um ao seguinte.`,
    invariant: (t) => html`a cadeia de cada símbolo tem as suas posições antes de ${t.code("j")}.`,
  },
  "table:list": {
    title: "Cópia anterior",
    meaning: (t) =>
      html`${t.code("previous[j]")} é o índice anterior mais próximo com o mesmo símbolo; ${t.at(-1)} se não há.`,
  },
  "chain-entry": ({ j, earlier }, t) =>
    html`${t.pattern(j)} ${earlier < 0 ? "aparece pela primeira vez" : `tem a cópia anterior em ${t.at(earlier)}`}: ${t.entry("previous", j, t.at(earlier))}. Agora ele encabeça a sua cadeia.`,
  "hint:list": ({ column }, t) =>
    html`Procure o mesmo símbolo à esquerda de ${t.pattern(column)}. A entrada é o índice do primeiro que achar, ou ${t.at(-1)}.`,
  "role:gap": "vão",

  "code:previous": "anterior",
} satisfies SomeLessons;
