import { html } from "lit";
import type { About, Names, SomeLessons } from "../../lessons.ts";
import type { Terms } from "../../terms.ts";

export const names: Names<"other"> = {
  "family:other": "Outras ideias",
  "algorithm:z": "Algoritmo Z",
  "algorithm:shift-or": "Shift-Or",
};

export const about: About<"other"> = {
  z: {
    summary: "Copia comprimentos de dentro de uma caixa (Gusfield)",
    idea: "Para cada posição, mede até onde o texto é igual ao início do padrão. Dentro de um trecho já medido, copia a resposta do mesmo ponto do padrão.",
    choose:
      "Quando se quer a prova mais simples de tempo linear, ou o comprimento de todo casamento parcial.",
    usedBy:
      "Maratonas de programação, e o livro de Gusfield, que deriva dele as tabelas do KMP e de Boyer–Moore.",
  },
  "shift-or": {
    summary: "Todos os casamentos parciais de uma vez, um bit para cada (Charras e Lecroq)",
    idea: "Guarda um bit por prefixo do padrão, que diz se ele termina aqui. Um deslocamento e um OR avançam todos eles um símbolo.",
    choose:
      "Para padrões que cabem numa palavra de máquina, sobretudo se têm curingas ou admitem erros.",
    usedBy: "O agrep baseia nele a sua busca aproximada, com o nome de bitap.",
  },
};

const invariant = (t: Terms) =>
  html`a caixa, de ${t.code("l")} até antes de ${t.code("r")}, é igual a um prefixo do padrão; nenhuma até aqui acaba depois.`;

export const lessons = {
  "begin-z-values": {
    label: "montar Z",
    intro: () =>
      html`Primeiro os <strong>valores Z</strong>: para cada posição do padrão, quantos símbolos dali em diante são iguais ao início do padrão. Um trecho assim é uma caixa.`,
    invariant,
    table: {
      title: "Valores Z",
      meaning: (t) =>
        html`${t.code("Z[s]")} é o comprimento do maior prefixo do padrão que também começa em ${t.code("s")}.`,
    },
  },
  "whole-z": (_, t) =>
    html`O padrão inteiro é igual ao seu próprio início, logo ${t.entry("Z", 0, t.m)}.`,
  "fresh-z": ({ s }, t) =>
    `A posição ${t.at(s)} não está em caixa alguma, e nada se sabe dela. A comparação começa pelo primeiro símbolo do padrão.`,
  "copy-z": ({ s, l, r, copied }, t) =>
    html`A posição ${t.at(s)} está na caixa ${t.piece(0, r - l)}, cópia do início do padrão, onde a sua gêmea tem ${t.entry("Z", s - l, copied)}. ${
      copied < r - s
        ? "Isso acaba dentro da caixa, e vale aqui também, sem comparação."
        : `Isso chega ao limite da caixa: ${t.count(r - s, "símbolo garantido", "símbolos garantidos")}.`
    }`,
  "z-entry": ({ s, length }, t) =>
    html`${length ? html`O maior prefixo que começa em ${t.at(s)} é ${t.piece(0, length)}` : `Nenhum prefixo do padrão começa em ${t.at(s)}`}, logo ${t.entry("Z", s, length)}.`,
  "begin-z": {
    label: "busca",
    intro: (t) =>
      `A busca mede o mesmo em cada posição do texto, copiando dos valores Z do padrão. Um comprimento de ${t.m} é uma ocorrência.`,
    invariant,
  },

  "begin-masks": {
    label: "máscaras",
    intro: () =>
      html`Primeiro, uma <strong>máscara</strong> por símbolo, com um bit para cada posição do padrão. Aqui 0 quer dizer “casa”, e toda máscara começa só com 1s.`,
    invariant: (t) =>
      html`até ${t.code("j")}, cada máscara tem 0 exatamente onde o padrão tem o seu símbolo.`,
    table: { title: "Máscaras", meaning: () => "Um 0 onde o padrão tem aquele símbolo." },
  },
  "clear-bit": ({ j }, t) =>
    html`${t.pattern(j)}, logo o bit ${t.at(j)} da máscara de ${t.piece(j, j + 1)} passa a 0.`,

  "begin-shift-or": {
    label: "busca",
    intro: () =>
      "A busca mantém um vetor D, com um 0 para cada prefixo do padrão que é sufixo do texto já lido. Um deslocamento e um OR atualizam todos de uma vez.",
    invariant: (t) =>
      html`${t.code("D[j]")} é 0 exatamente quando o padrão até ${t.code("j")} é sufixo do texto já lido.`,
    table: {
      title: "Vetor de bits D",
      meaning: () => "O bit mais baixo fica à esquerda: deslocar leva os bits à direita.",
    },
  },
  update: ({ i, longest }, t) =>
    html`O deslocamento avança cada casamento parcial e inicia um novo. A máscara de ${t.text(i)} ${
      longest
        ? html`mantém os que ele continua: o maior é ${t.piece(0, longest)}`
        : "não mantém nenhum, e D fica só com 1s"
    }.`,
  "lower-word": ({ i, word }, t) =>
    html`D ocupa mais de uma palavra de 32 bits. A que começa no bit ${t.at(32 * word.number)} recebe o mesmo deslocamento, e o mesmo OR para ${t.text(i)}.`,
  "last-bit": ({ start }, t) =>
    html`O último bit de D é 0, logo o padrão inteiro termina aqui: <strong>ocorrência em ${t.at(start)}</strong>.`,

  "hint:z": ({ column: s }, t) =>
    html`Ponha o padrão sob ${t.piece(s, t.m)}, com os primeiros símbolos juntos. Conte os pares iguais desde a esquerda, até o primeiro que diferir.`,
  "hint:mask": ({ column: j }, t) =>
    html`Aqui 0 quer dizer sim. O símbolo desta linha é o mesmo que ${t.pattern(j)}?`,

  "code:and so for each further word": "e assim em cada outra palavra",
  "code:mask": "máscara",
} satisfies SomeLessons;

declare module "../../completeness.ts" {
  interface WordFiles {
    "pt/families/other": typeof import("./other.ts");
  }
}
