import { html } from "lit";
import type { SomeLessons } from "../../lessons.ts";
import type { Terms } from "../../terms.ts";
import { longestBorder } from "./prefix-function.ts";

export const next = (t: Terms, j: number, value: number) => t.entry("next", j, t.at(value));

export const strongNext = {
  "begin-next": {
    label: "montar next",
    intro: (t) =>
      html`A tabela <strong>${t.name("next")}</strong> diz onde retomar quando um símbolo do padrão falha. Ela pula toda borda (prefixo que é também sufixo) após a qual o mesmo símbolo falharia de novo.`,
    invariant: (t) =>
      html`os símbolos antes de ${t.code("padrão[k]")} são a maior borda antes de ${t.code("padrão[j]")} que ainda pode crescer.`,
    table: {
      title: "Tabela next (versão forte)",
      meaning: (t) =>
        html`Se ${t.code("padrão[j]")} falha, tenta-se a posição ${t.code("next[j]")}; ${t.at(-1)} avança no texto.`,
    },
  },
  "first-next": (_, t) =>
    html`Se o primeiro símbolo falha, não há mais o que tentar contra aquele símbolo do texto: ${next(t, 0, -1)} quer dizer “avance no texto”.`,
  "inherit-next": ({ j, k, inherited }, t) =>
    html`Onde ${t.pattern(j)} falha, ${t.pattern(k)} falharia também. Então ele é pulado, e a sua entrada é copiada: ${next(t, j, inherited)}.`,
  "keep-border": ({ j, k }, t) =>
    html`Onde ${t.pattern(j)} falha, ${t.pattern(k)} ainda pode casar, pois é outro símbolo. Logo ${next(t, j, k)}.`,
  "try-next": ({ j, k, border }, t) =>
    html`A borda ${t.piece(0, k)} não cresce com ${t.pattern(j)}. A próxima que vale tentar é ${border ? t.piece(0, border) : "a vazia"} (${next(t, k, border)}).`,
  "none-extends": ({ j, k }, t) =>
    html`${next(t, k, -1)}: nenhuma borda menor vale a tentativa. Logo ${t.piece(0, j + 1)} só tem a borda vazia, e a cópia passa adiante.`,
  "last-next": ({ border }, t) =>
    html`A última entrada serve após uma ocorrência. ${longestBorder(t, t.m, border)}, e a comparação segue na posição ${t.at(border)}: ${next(t, t.m, border)}.`,

  "hint:next": ({ column: j }, t) =>
    html`Liste as bordas do trecho antes desta posição, da maior até a vazia.${j < t.m ? html` Descarte as que são seguidas de ${t.piece(j, j + 1)}, que falharia de novo.` : ""} A entrada é o índice logo após a primeira que sobrar, ou ${t.at(-1)} se nenhuma sobrar.`,
  "code:next[": "next[",
} satisfies SomeLessons;
