import { html } from "lit";
import type { Chapter, PhaseWords } from "../lessons.ts";
import { places } from "./numbers.ts";

const search = (intro: string): PhaseWords => ({
  label: "busca",
  intro: () => intro,
  invariant: (t) =>
    html`nenhuma ocorrência foi pulada, e os símbolos depois de ${t.code("padrão[j]")} casam com o texto.`,
});

export const boyerMoore = {
  "family:boyer-moore": "Boyer–Moore",
  "algorithm:bad-character": {
    name: "Boyer–Moore (caractere ruim)",
    summary: "Desloca pelo símbolo do texto que falhou (Sedgewick e Wayne)",
  },
  "algorithm:next-character": {
    name: "Boyer–Moore (caractere seguinte)",
    summary: "Desloca pelo símbolo após a janela, como Sunday (o primeiro de Feofiloff)",
  },
  "algorithm:good-suffix": {
    name: "Boyer–Moore (sufixo bom)",
    summary: "Desloca pelo sufixo que casou (o segundo de Feofiloff)",
  },
  "algorithm:next-character-good-suffix": {
    name: "Boyer–Moore (seguinte + sufixo)",
    summary: "O maior desses dois deslocamentos (o terceiro de Feofiloff)",
  },
  "algorithm:boyer-moore": {
    name: "Boyer–Moore (1977)",
    summary: "Caractere ruim e sufixo bom forte, juntos (Gusfield)",
  },
  "algorithm:boyer-moore-galil": {
    name: "Boyer–Moore–Galil",
    summary: "Lembra a sobreposição após uma ocorrência, e por isso é linear (Galil, 1979)",
  },
  "algorithm:horspool": {
    name: "Horspool",
    summary: "Desloca pelo símbolo sobre o fim do padrão (Charras e Lecroq)",
  },
  "algorithm:raita": {
    name: "Raita",
    summary: "Horspool, testando antes o último símbolo, o primeiro e o do meio (Charras e Lecroq)",
  },
  "role:distance": "distância",

  "begin-last": {
    label: "montar ult",
    intro: () =>
      html`Primeiro, a tabela <strong>ult</strong>: onde cada símbolo aparece por último no padrão. Ela dirá quanto o padrão pode se deslocar ao encontrar esse símbolo no texto.`,
    invariant: (t) =>
      html`${t.code("ult[c]")} é a última posição de ${t.code("c")} entre os símbolos já vistos.`,
    table: {
      title: "Última ocorrência",
      meaning: (t) => html`O último índice de ${t.code("c")} no padrão; ${t.at(-1)} se ausente.`,
    },
  },
  "all-absent": (_, t) =>
    `Todo símbolo começa em ${t.at(-1)}, a posição logo antes do padrão. O que não estiver no padrão fica assim.`,
  "last-entry": ({ j, earlier }, t) =>
    html`${t.pattern(j)} ${earlier < 0 ? "aparece pela primeira vez" : `vem depois do que está em ${t.at(earlier)}`}, logo ${t.lookup("last", t.run.pattern.at(j), t.at(j))}.`,

  "begin-bad-character": search(
    "A busca compara da direita para a esquerda. O símbolo do texto que não casa é o caractere ruim, e decide quanto o padrão se desloca.",
  ),
  "begin-next-character": search(
    "A busca compara da direita para a esquerda. Com ocorrência ou sem, o símbolo do texto logo após a janela decide quanto o padrão se desloca.",
  ),
  "begin-good-suffix": search(
    "A busca compara da direita para a esquerda. O trecho que casou é o sufixo bom, e o padrão vai para a posição mais próxima que concorda com ele.",
  ),
  "begin-both": search(
    "A busca compara da direita para a esquerda. Depois, o caractere seguinte e o sufixo bom oferecem cada um o seu deslocamento, e vale o maior.",
  ),
  "begin-boyer-moore": search(
    "A busca compara da direita para a esquerda. Após uma diferença, o caractere ruim e o sufixo bom oferecem cada um o seu deslocamento, e vale o maior.",
  ),
  "begin-galil": search(
    "A busca é a de Boyer–Moore, com uma regra a mais: após uma ocorrência, sabe-se que a sobreposição com a janela seguinte casa, e ela não é comparada de novo.",
  ),

  "begin-distances": {
    label: "montar salto",
    intro: () =>
      html`Primeiro, a tabela <strong>salto</strong>: a distância da última cópia de cada símbolo ao fim do padrão. O próprio fim fica de fora, ou daria um deslocamento de 0.`,
    invariant: (t) =>
      html`${t.code("salto[c]")} é a distância, até o fim, do último ${t.code("c")} já visto.`,
    table: {
      title: "Saltos de Horspool",
      meaning: (t) =>
        html`Quanto deslocar quando ${t.code("c")} é o símbolo do texto sobre o fim do padrão.`,
    },
  },
  "whole-length": (_, t) =>
    `Todo símbolo começa com ${t.m}, o comprimento do padrão: o que não estiver no padrão pode ser ultrapassado de uma vez.`,
  "distance-entry": ({ j, distance }, t) =>
    html`${t.pattern(j)} fica ${places(distance)} antes do último símbolo do padrão, logo ${t.lookup("shift", t.run.pattern.at(j), distance)}.`,
  "begin-horspool": {
    label: "busca",
    intro: () =>
      "A busca compara primeiro o último símbolo do padrão, e depois o resto, da esquerda. Com ocorrência ou sem, o símbolo do texto sobre o fim decide o deslocamento.",
    invariant: (t) => html`toda ocorrência que começa antes de ${t.code("s")} já foi relatada.`,
  },
  "begin-raita": {
    label: "busca",
    intro: () =>
      "A busca compara o último símbolo, o primeiro e o do meio, e depois todos entre as pontas. O deslocamento é o de Horspool.",
    invariant: (t) => html`toda ocorrência que começa antes de ${t.code("s")} já foi relatada.`,
  },
} satisfies Chapter;
