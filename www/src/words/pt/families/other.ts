import { html } from "lit";
import type { About, Names, SomeLessons } from "../../lessons.ts";
import type { Terms } from "../../terms.ts";
import { predict, untried } from "../structures/filters.ts";
import { masks } from "../structures/masks.ts";

export const names: Names<"other"> = {
  "family:other": "Outras ideias",
  "algorithm:z": "Algoritmo Z",
  "algorithm:shift-or": "Shift-Or",
  "algorithm:shift-and": "Shift-And",
  "algorithm:packed-pair": "Par empacotado (SIMD)",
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
    usedBy:
      "Baeza-Yates e Gonnet o publicaram em 1992. O agrep baseia nele a sua busca aproximada, com o nome de bitap.",
  },
  "shift-and": {
    summary: "Shift-Or com 1 para o que casa (Ziviani)",
    idea: "Guarda um bit por prefixo do padrão, ligado se ele termina aqui. O primeiro símbolo tem o bit mais alto; um deslocamento à direita, que traz um 1, e um AND avançam todos.",
    choose:
      "Para aprender a busca por bits: é mais legível que o Shift-Or, ao custo de uma operação.",
    usedBy: "O livro de Ziviani, que depois o estende para admitir erros.",
  },
  "packed-pair": {
    summary:
      "Dois símbolos raros, em 16 janelas de uma vez: como fazem as bibliotecas (Muła; memchr)",
    idea: "Não pula nada: cada janela custa ao menos duas comparações. Mas uma instrução SIMD faz 16 delas, sem desvio a errar, e por isso ele lidera os tempos de execução em Comparar. O teste de um bloco conta uma comparação por janela; só é alinhamento a janela que passa nos dois.",
    choose:
      "Para ter velocidade em texto real. Tenha à mão uma busca linear para as entradas que o derrotam.",
    usedBy: "O memmem da memchr, e portanto o ripgrep. Muła descreveu o método.",
  },
};

const invariant = (t: Terms) =>
  html`a caixa, de ${t.code("l")} até antes de ${t.code("r")}, é igual a um prefixo do padrão; nenhuma até aqui acaba depois.`;

const ones = (bits: number) => bits.toString(2).replaceAll("0", "").length;

export const lessons = {
  ...masks,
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
    html`O último bit de D é 0, logo o padrão inteiro termina aqui: <strong>ocorrência ${t.where(start)}</strong>.`,

  "hint:z": ({ column: s }, t) =>
    html`Ponha o padrão sob ${t.piece(s, t.m)}, com os primeiros símbolos juntos. Conte os pares iguais desde a esquerda, até o primeiro que diferir.`,
  "hint:mask": ({ column: j }, t) =>
    html`Aqui 0 quer dizer sim. O símbolo desta linha é o mesmo que ${t.pattern(j)}?`,

  "begin-shift-and": {
    label: "busca",
    intro: () =>
      "A busca guarda um vetor D, com 1 para cada prefixo do padrão que termina o texto já lido. Um deslocamento, que traz um 1, e um AND atualizam todos de uma vez.",
    invariant: (t) =>
      html`${t.code("D[j]")} é 1 exatamente quando o padrão até ${t.code("j")} termina o texto já lido.`,
    table: {
      title: "Vetor de bits D",
      meaning: () => "O bit mais alto fica à esquerda, e representa o primeiro símbolo do padrão.",
    },
  },
  inverted: ({ step }, t) =>
    step.kind === "last-bit"
      ? html`O último bit de D é 1, logo o padrão inteiro termina aqui: <strong>ocorrência ${t.where(step.start)}</strong>.`
      : step.kind === "lower-word"
        ? html`D ocupa mais de uma palavra de 32 bits. A que começa no bit ${t.at(32 * step.word.number)} recebe o mesmo deslocamento, e o mesmo AND de ${t.text(step.i)}.`
        : step.kind === "update" && step.longest === 0
          ? html`O deslocamento avança cada casamento parcial e inicia outro. A máscara de ${t.text(step.i)} não continua nenhum, e D fica só com zeros.`
          : t.sentence(step),

  "begin-rare-pair": {
    label: "escolher o par",
    intro: () =>
      html`Primeiro, escolhe os dois símbolos do padrão que devem ser os <strong>mais raros</strong> num texto. Não olha este texto: guia-se pela prosa em inglês.`,
    invariant: (t) => html`cada símbolo antes de ${t.code("j")} já foi avaliado.`,
  },
  "table:usual": {
    title: "Quão comum é cada símbolo",
    meaning: () => "De 27, para o espaço, até 1, para z. Todo o resto é 0.",
  },
  "table:a": { title: "O par", meaning: () => "As duas posições em que toda janela é testada." },
  rate: ({ j, usual }, t) =>
    html`${t.pattern(j)} ${usual ? `é o ${28 - usual}º em frequência` : "não é espaço nem vai de a a z, e conta como raro"}: ${t.entry("usual", j, usual)}.`,
  "pick-rarest": ({ j }, t) =>
    html`Nenhum símbolo é menos comum que ${t.pattern(j)}, que será o primeiro a testar.`,
  "pick-second": ({ j, isOther }, t) =>
    isOther
      ? html`Dos outros símbolos, nenhum é menos comum que ${t.pattern(j)}. Poucas janelas devem ter os dois.`
      : html`O padrão não tem outro símbolo, então o segundo teste é o do último, ${t.pattern(j)}.`,

  "begin-packed": {
    label: "busca",
    predict,
    intro: () =>
      "A busca toma 16 janelas por vez. Uma só instrução testa um símbolo em todas, e só as que têm os dois símbolos são comparadas.",
    invariant: (t) => html`toda ocorrência que começa antes de ${t.code("i")} já foi relatada.`,
    table: {
      title: "Pistas",
      meaning: (t) =>
        html`A pista ${t.code("k")} é a janela em ${t.code("i + k")}. Um 1 diz que ela tem o símbolo.`,
    },
  },
  "first-lanes": ({ block, j }, t) =>
    html`Uma instrução compara ${t.pattern(j)} com o seu lugar em ${t.count(block.lanes, "janela")}, a partir de ${t.at(block.i)}. Iguais: ${ones(block.first)}. Cada pista conta como uma comparação.`,
  "second-lanes": ({ block, j }, t) =>
    html`Uma segunda instrução testa nas janelas ${t.pattern(j)}, e um AND guarda as pistas que têm os dois: ${block.first & block.second ? `${t.count(ones(block.first & block.second), "janela")} a comparar` : "nenhuma, e o bloco inteiro está resolvido"}.`,
  survivor: ({ block, s }, t) =>
    `A pista ${s - block.i} tem os dois símbolos, então a janela em ${t.at(s)} é comparada por inteiro.`,
  "panel:untried": untried,
  "role:lanes": "de uma vez",

  "code:16 at once": "16 de uma vez",
  "code:all were equal": "todos foram iguais",
  "code:by 16": "de 16 em 16",
  "code:how usual pattern[j] is": "quão comum é padrão[j]",
  "code:lane k of": "pista k de",
  "code:the least usual position": "a posição menos comum",
  "code:the same, among other symbols": "idem, entre os outros símbolos",
  "code:usual": "comum",
} satisfies SomeLessons;

declare module "../../completeness.ts" {
  interface WordFiles {
    "pt/families/other": typeof import("./other.ts");
  }
}
