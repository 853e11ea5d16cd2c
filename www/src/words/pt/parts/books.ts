import { html } from "lit";
import { type BookWords, follow } from "../../book.ts";
import type { Parts } from "../../words.ts";

const say: BookWords = {
  shifts: {
    title: "Deslocamentos válidos",
    at: (shift) => `no deslocamento ${shift}`,
    jump: (shift) => `Ir para a ocorrência no deslocamento ${shift}`,
  },
  forms: {
    mpNext: [
      "Tabela de Morris–Pratt",
      (t) =>
        html`${t.code("π[j]")} é o tamanho da maior borda dos ${t.code("j")} primeiros símbolos. A primeira entrada é −1.`,
    ],
    next: [
      "Tabela next",
      (t) =>
        html`Se ${t.code("pattern[j]")} falha, continua-se em ${t.code("π[j]")}: um a mais que o tamanho da maior borda antes de ${t.code("j")}. A primeira entrada é 0.`,
    ],
    nextval: [
      "Tabela nextval",
      (t) =>
        html`Se ${t.code("pattern[j]")} falha, continua-se em ${t.code("next[j]")}: logo após a maior borda antes de ${t.code("j")} seguida de outro símbolo, ou 0.`,
    ],
    d: [
      "Deslocamentos",
      (t) =>
        html`${t.code("last[c]")} é a distância do último ${t.code("c")} até logo depois do fim do padrão: ${t.m + 1} se não há nenhum.`,
    ],
    d2: [
      "Deslocamentos do sufixo bom",
      (t) =>
        html`${t.code("goodSuffix[k]")} é o menor deslocamento que concorda com os ${t.code("k")} símbolos casados e troca o anterior a eles.`,
    ],
  },
  allAbsent: (t) =>
    `Todo símbolo começa com ${t.m + 1}, um a mais que o comprimento do padrão. O que não estiver no padrão fica assim.`,
  plusOne: "A do livro é um a mais.",
  countBack: (t) =>
    `Conte as posições da cópia mais à direita do símbolo até logo depois do fim do padrão: 1 para o último símbolo, e ${t.m + 1} se não há nenhuma.`,
  oneMore: "A última, que o livro omite, serve após uma ocorrência.",
  pastTheTable: (entry) =>
    html`A tabela do livro está completa. Mais uma entrada, ${entry}, só serviria para continuar após uma ocorrência.`,
  byIndex: {
    build: (t) =>
      html`os símbolos antes de ${t.code("pattern[k]")} são a maior borda antes de ${t.code("pattern[j]")} que ainda pode crescer.`,
    search: (t) =>
      html`em cada teste, os símbolos antes de ${t.code("pattern[j]")} são iguais aos que precedem ${t.code("text[i]")}.`,
  },
  shiftForLast: (t) =>
    html`O último índice de ${t.code("c")}. O livro usa aqui a tabela ${t.code("shift[c]")} de Horspool, e desloca igual.`,
  notTheBooks: (name) => `${name} (não o do livro)`,
};

export const books: Parts["books"] = {
  follow: (words, following) => follow(words, following, say),
};

declare module "../../completeness.ts" {
  interface WordFiles {
    "pt/parts/books": typeof import("./books.ts");
  }
}
