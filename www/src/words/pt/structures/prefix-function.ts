import { html } from "lit";
import type { SomeLessons } from "../../lessons.ts";
import type { Terms } from "../../terms.ts";

export const pi = (t: Terms, j: number, value: number) => t.entry("π", j, value);

export const longestBorder = (t: Terms, length: number, border: number) =>
  border === 0
    ? html`Nenhum prefixo próprio de ${t.piece(0, length)} é também seu sufixo`
    : html`O maior prefixo próprio de ${t.piece(0, length)} que é também seu sufixo é ${t.piece(0, border)}`;

export const prefixFunction = {
  "begin-prefix": {
    label: "montar π",
    intro: (t) =>
      html`Primeiro o KMP estuda só o padrão. Para cada prefixo, acha a maior <strong>borda</strong>: um prefixo mais curto que é também sufixo. Os comprimentos formam a função de prefixo ${t.name("π")}.`,
    invariant: (t) =>
      html`os ${t.code("k")} primeiros símbolos são a maior borda antes de ${t.code("padrão[j]")} que ainda pode crescer.`,
    table: {
      title: "Função de prefixo π",
      meaning: (t) =>
        html`${t.code("π[j]")} é o comprimento da maior borda de ${t.code("padrão[0..j]", "padrão[1..j]")}.`,
    },
  },
  "first-entry": (_, t) =>
    html`Um símbolo sozinho só tem o vazio como prefixo mais curto, logo ${pi(t, 0, 0)}. Uma cópia do padrão se desloca sob ele à procura de bordas.`,
  "no-border": ({ j }, t) =>
    html`Não resta borda menor a tentar: nenhum prefixo próprio de ${t.piece(0, j + 1)} é também seu sufixo, logo ${pi(t, j, 0)}.`,
  "shorter-border": ({ j, k, border }, t) =>
    html`A borda ${t.piece(0, k)} não cresce com ${t.pattern(j)}. A próxima a tentar é a maior borda dela, ${border ? t.piece(0, border) : "a vazia"} (${pi(t, k - 1, border)}).`,
  "border-entry": ({ j, border }, t) =>
    html`A borda cresce um símbolo. ${longestBorder(t, j + 1, border)}, logo ${pi(t, j, border)}.`,

  "hint:prefix": ({ column: j }, t) =>
    html`Tome ${t.piece(0, j + 1)}. Teste os seus prefixos mais curtos, do maior ao menor, até achar um que seja também o seu final. A entrada é o comprimento dele.`,
} satisfies SomeLessons;
