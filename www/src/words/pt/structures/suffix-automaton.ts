import { html } from "lit";
import type { SomeLessons } from "../../lessons.ts";
import { count } from "../numbers.ts";

export const suffixAutomaton = {
  "begin-dawg": {
    label: "montar autômato",
    intro: () =>
      html`Primeiro, o <strong>autômato de sufixos</strong>, cujos caminhos soletram exatamente os <strong>fatores</strong>, ou trechos, do padrão. Fatores que terminam nos mesmos lugares dividem um estado.`,
    invariant: () =>
      "os caminhos a partir do estado 0 soletram exatamente os fatores do que foi lido.",
    table: {
      title: "Repetições",
      meaning: (t) => html`O maior trecho que termina em ${t.code("j")} e também termina antes.`,
    },
  },

  "begin-reversed-dawg": {
    label: "montar autômato",
    intro: () =>
      html`Primeiro, o <strong>autômato de sufixos</strong> do padrão lido a partir do fim. Os seus caminhos soletram exatamente os <strong>fatores</strong>, ou trechos, do padrão, de trás para a frente.`,
    invariant: () =>
      "os caminhos a partir do estado 0 soletram exatamente os fatores do que foi lido.",
    table: {
      title: "Repetições",
      meaning: (t) => html`O maior trecho que começa em ${t.code("j")} e recomeça mais à direita.`,
    },
  },
  "dawg-edge": ({ j, q, v, isFirst }, t) =>
    isFirst
      ? html`Lê-se ${t.pattern(j)}. Tudo o que foi lido ganha o novo estado ${v}, com uma aresta desse símbolo vinda do estado ${q}.`
      : html`Trechos menores também devem poder seguir com ${t.piece(j, j + 1)}. O elo leva ao estado ${q}, que não tem essa aresta, e ganha uma para o estado ${v}.`,
  "dawg-split": ({ old, r, length }, t) =>
    `Dos fatores do estado ${old}, os de até ${t.count(length, "símbolo")} acabam de ocorrer de novo, e os maiores não. Então os menores passam a uma cópia dele, o estado ${r}.`,
  "dawg-link": ({ j, v, r, start, repeat }, t) =>
    html`${repeat ? html`O maior trecho recém-lido que já tinha ocorrido é ${t.piece(start, start + repeat)}` : html`${t.piece(j, j + 1)} é um símbolo novo, e só o trecho vazio já tinha ocorrido`}. O elo do estado ${v} leva ao estado dele, ${r}.`,
  "dawg-mark": ({ q, length, backward }, t) =>
    html`${length === t.m ? "Por fim, o" : "O"} ${backward ? "prefixo" : "sufixo"} ${length ? (backward ? t.piece(0, length) : t.piece(t.m - length, t.m)) : "vazio"} leva ao estado ${q}, que por isso é marcado.`,
  "no-repeat": ({ start, length }, t) =>
    html`${t.piece(start, start + length)} não ocorre de novo desse lado.`,
  "hint:repeat": ({ column }, t) =>
    html`Comece só com ${t.pattern(column)}, e alongue o trecho enquanto ele também ocorrer do lado que a tabela diz. A entrada é o seu tamanho.`,
  "graph:dawg": {
    title: (states) => `Autômato de sufixos, ${count(states, "estado")}`,
    legend: { failure: "elo" },
  },
  "graph:reversed-dawg": {
    title: (states) => `Autômato de sufixos do reverso, ${count(states, "estado")}`,
    legend: { accepting: "marcado: prefixo", failure: "elo" },
  },
  "role:factor": "ocorre",

  "code:symbol c, in reading order": "símbolo c, na ordem de leitura",
  "code:add a state v, and q": "crie um estado v, e q",
  "code:the state before": "o estado anterior",
  "code:link": "elo",
  "code:also stands for longer factors": "também tem fatores maiores",
  "code:a copy of r, for the shorter ones": "cópia de r, para os menores",
  "code:repeat": "repete",
} satisfies SomeLessons;
