// The words of `kmp`, on which the page opens, apart from the rest of its family's.

import { html } from "lit";
import type { SomeLessons } from "../lessons.ts";
import { places } from "./numbers.ts";
import { longestBorder, pi, prefixFunction } from "./structures/prefix-function.ts";

export const lessons = {
  ...prefixFunction,

  "begin-kmp": {
    label: "busca",
    intro: (t) =>
      `A busca lê o texto da esquerda para a direita e nunca retrocede. Após uma diferença, ${t.name("π")} diz quanto do padrão continua casado.`,
    invariant: (t) =>
      html`em cada teste, os ${t.code("j")} símbolos antes de ${t.code("texto[i]")} são iguais aos ${t.code("j")} primeiros do padrão.`,
  },
  "move-on": ({ i }, t) =>
    html`Nada está casado e ${t.text(i)} não inicia o padrão, então o padrão e o índice do texto avançam 1 posição.`,
  "fall-back": ({ i, j, border }, t) =>
    html`${longestBorder(t, j, border)} (${pi(t, j - 1, border)}), então o padrão se desloca ${places(j - border)}. O índice do texto fica em ${t.at(i)}.`,
  resume: ({ border }, t) =>
    html`${longestBorder(t, t.m, border)} (${pi(t, t.m - 1, border)}), então o padrão se desloca ${places(t.m - border)}${border ? `, com ${t.count(border, "símbolo já casado", "símbolos já casados")}` : ""}.`,

  "graph:kmp": { title: () => "Autômato", legend: {} },
} satisfies SomeLessons;
