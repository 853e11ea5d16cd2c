import { html } from "lit";
import type { SomeLessons } from "../../lessons.ts";

export const order = {
  "table:order": {
    title: "Ordem das comparações",
    meaning: (t) =>
      html`A vez ${t.code("k")} compara ${t.code("order[k]")}. Se falha, o padrão pode andar ${t.code("slide[k]")}.`,
  },
  "last-slide": ({ period }, t) =>
    html`A última entrada serve após uma ocorrência: o menor período do padrão, ${t.entry("slide", t.m, period)}.`,
  "other-turn": ({ j, isEarlier }, t) =>
    html`${t.pattern(j)} tem a sua vez ${isEarlier ? "antes" : "depois"} desta.`,
  "hint:slide": ({ column }, t) =>
    column < t.m
      ? `Suponha que a vez ${t.at(column)} falhou, e as anteriores casaram. Deslize uma cópia até concordar com elas e não ter mais o mesmo símbolo onde essa vez falhou.`
      : "Após uma ocorrência, deslize uma cópia até concordar com o padrão em toda a sobreposição.",
  "hint:order": () =>
    "Ordene as posições como este algoritmo faz: a janela Sobre diz como. A entrada é o índice que vem nesta vez.",
  "role:period": "período",

  "code:order": "ordem",
  "code:slide": "avanço",
  "code:period": "período",
  "code:all were equal": "todos foram iguais",
  "code:with the least period past j": "com o menor período após j",
} satisfies SomeLessons;
