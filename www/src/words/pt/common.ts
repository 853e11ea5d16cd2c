// What is said of every algorithm.

import { html } from "lit";
import type { SomeLessons } from "../lessons.ts";

const ENDINGS = {
  "first-match": "Só a primeira ocorrência foi pedida, e a busca termina.",
  "text-read": "O texto foi lido até o fim.",
  "no-room": "Não resta a tentar nenhuma janela que caiba.",
};

export const common = {
  equal: ({ i, j }, t) =>
    t.searching
      ? html`${t.text(i)} é igual a ${t.pattern(j)}. Já ${t.agreed === 1 ? "é" : "são"} ${t.agreed} de ${t.m} neste alinhamento.`
      : html`${t.pattern(i)} é igual a ${t.pattern(j)}, abaixo dele.`,
  differ: ({ i, j }, t) =>
    t.searching
      ? html`${t.text(i)} difere de ${t.pattern(j)}, logo não há ocorrência ${t.where(i - j)}.`
      : html`${t.pattern(i)} difere de ${t.pattern(j)}, abaixo dele.`,
  found: ({ start }, t) =>
    html`O padrão inteiro casa com o texto acima dele: <strong>ocorrência ${t.where(start)}</strong>.`,
  end({ ending }, t) {
    const { matches, comparisons, reads } = t.frame.counts;
    const tooShort = ending === "no-room" && t.m > t.n;
    const why = tooShort ? "O padrão é mais longo que o texto." : ENDINGS[ending];
    const found = matches ? t.count(matches, "ocorrência") : "Nenhuma ocorrência";
    return html`${why} <strong>${found}</strong>, com ${t.count(comparisons, "comparação", "comparações")} e ${t.count(reads, "leitura")} em um texto de ${t.count(t.n, "símbolo")}.`;
  },
  "role:box": "caixa",
  "role:prefix": "prefixo",
  "role:suffix": "sufixo",

  "code:and": "e",
  "code:break": "pare",
  "code:do": "faça",
  "code:downto": "descendo até",
  "code:each": "cada",
  "code:else": "senão",
  "code:for": "para",
  "code:if": "se",
  "code:in": "em",
  "code:next": "próximo",
  "code:or": "ou",
  "code:pattern": "padrão",
  "code:report": "relate",
  "code:stop": "termine",
  "code:text": "texto",
  "code:to": "até",
  "code:while": "enquanto",
} satisfies SomeLessons;
