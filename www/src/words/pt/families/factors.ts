import { html } from "lit";
import type { About, Names, SomeLessons } from "../../lessons.ts";
import type { Terms } from "../../terms.ts";
import { count, places } from "../numbers.ts";

export const names: Names<"factors"> = {
  "family:factors": "Autômatos de fatores",
  "algorithm:backward-oracle": "Oráculo de fatores (BOM)",
};

export const about: About<"factors"> = {
  "backward-oracle": {
    summary:
      "Lê cada janela de trás para a frente, enquanto isso puder estar no padrão (Charras e Lecroq)",
    idea: "Lê a janela a partir do fim, até que o trecho lido não ocorra no padrão: nenhuma ocorrência pode cobri-lo. O oráculo que responde pode errar, mas só dizendo “talvez” demais, o que custa leituras e não perde ocorrências. Como no manual de Charras e Lecroq, cada ocorrência custa ainda a leitura do símbolo anterior a ela.",
    choose:
      "Para padrões longos em alfabeto pequeno, como o DNA, em que todo símbolo está no padrão e os deslocamentos de Horspool são curtos.",
    usedBy:
      "É de Allauzen, Crochemore e Raffinot, de 1999. O oráculo serve também para achar repetições, em genomas e em música.",
  },
};

const supply = (t: Terms, q: number, to: number) => t.entry("S", q, t.at(to));

export const lessons = {
  "begin-oracle": {
    label: "montar oráculo",
    intro: () =>
      html`Primeiro, o <strong>oráculo</strong>: um autômato que lê da direita para a esquerda. Aceita todo <strong>fator</strong>, ou trecho, do padrão, e mais algumas cadeias. Seus estados são as posições do padrão.`,
    invariant: (t) =>
      html`o oráculo aceita todo fator do que vem depois de ${t.code("padrão[j]")}.`,
    table: {
      title: "Ligações de apoio",
      meaning: (t) =>
        html`Tome o maior trecho a partir de ${t.code("q")} que recomeça mais à direita. ${t.code("S[q]")} é o estado a que ele leva; ${t.at(t.m + 1)} é nenhum.`,
    },
  },
  "first-supply": (_, t) =>
    html`O início é o estado ${t.at(t.m)}, logo depois do fim do padrão. Ali nada foi lido, e não há ligação de apoio: ${supply(t, t.m, t.m + 1)}.`,
  "spine-edge": ({ j }, t) =>
    html`O estado ${t.at(j + 1)} ganha uma aresta de ${t.pattern(j)}, para o novo estado ${t.at(j)}. A espinha agora lê ${t.piece(j, t.m)}, a partir do fim.`,
  "jump-edge": ({ j, via, q }, t) =>
    html`Trechos mais curtos também podem seguir com ${t.piece(j, j + 1)}. ${supply(t, via, q)}, e o estado ${t.at(q)} não tem essa aresta: ganha uma, para o estado ${t.at(j)}.`,
  "supply-link": ({ j, via, q, to }, t) =>
    q > t.m
      ? html`${supply(t, via, q)}, e não resta estado a tentar: ${t.piece(j, j + 1)} é um símbolo novo. Sua ligação leva ao início: ${supply(t, j, to)}.`
      : html`${supply(t, via, q)}, e o estado ${t.at(q)} já tem aresta de ${t.piece(j, j + 1)}. A nova ligação leva aonde ela leva: ${supply(t, j, to)}.`,
  "prefix-state": ({ via, q }, t) =>
    q === 0
      ? `Por fim, marcam-se os estados a que um prefixo leva. O maior prefixo é o padrão inteiro, que leva ao estado ${t.at(0)}.`
      : html`${supply(t, via, q)}, logo um prefixo mais curto leva ao estado ${t.at(q)}${q === t.m ? ": o vazio" : ""}. Ele também é marcado.`,
  "repeated-stretch": ({ q, length }, t) =>
    length
      ? html`O maior trecho a partir de ${t.at(q)} que recomeça mais à direita é ${t.piece(q, q + length)}. Leia-o a partir do fim no oráculo, e veja aonde leva.`
      : html`${t.pattern(q)} não ocorre mais à direita, e só o trecho vazio se repete. Ele não sai do estado inicial.`,

  "begin-backward": {
    label: "busca",
    intro: () =>
      "A busca lê cada janela a partir do fim, enquanto o oráculo tiver aresta. Um estado marcado no caminho diz onde a próxima ocorrência pode começar.",
    invariant: (t) =>
      html`nenhuma ocorrência começa entre as posições ${t.code("j")} e ${t.code("d")} da janela.`,
  },
  accepted: ({ s, i, from, to }, t) =>
    html`${t.text(i)} leva do estado ${t.at(from)} ao estado ${t.at(to)}, logo ${t.stretch(i, s + t.m)} pode ocorrer no padrão.`,
  "maybe-prefix": ({ s, i, q }, t) =>
    html`O estado ${t.at(q)} é marcado: ${t.stretch(i, s + t.m)} pode ser um prefixo, e pode haver ocorrência em ${t.at(i)}. O deslocamento não deve passar dali: ${t.code(`d = ${i - s}`)}.`,
  "dead-end": ({ s, i, q }, t) =>
    html`O estado ${t.at(q)} não tem aresta de ${t.text(i)}, logo ${t.stretch(i, s + t.m)} não ocorre no padrão. Nenhuma ocorrência pode cobrir esse trecho.`,
  "whole-spine": ({ start }, t) =>
    html`A janela inteira foi lida, e o único caminho tão longo é a espinha, que forma o padrão: <strong>ocorrência em ${t.at(start)}</strong>.`,
  "one-more": ({ i }, t) =>
    html`O laço do manual tenta ainda ${t.text(i)}, antes da janela. Nenhuma aresta sai do estado ${t.at(0)}: a tentativa falha, mas conta como leitura.`,
  "to-prefix": ({ s, d }, t) =>
    d < t.m
      ? html`O maior fim da janela que pode ser um prefixo próprio é ${t.stretch(s, s + t.m - d)}. O padrão se desloca ${places(d)}, para começar ali.`
      : `Nenhum fim da janela pode ser um prefixo próprio, e o padrão se desloca todo o seu comprimento, ${places(d)}.`,

  "role:maybe-factor": "pode ocorrer",
  "role:no-factor": "não ocorre",
  "role:maybe-prefix": "pode ser prefixo",
  "role:shift-so-far": "deslocamento d",
  "graph:oracle": {
    title: (states) => `Oráculo, ${count(states, "estado")}`,
    legend: { accepting: "marcado: pode ser prefixo", failure: "ligação de apoio" },
  },

  "hint:S": ({ column: q }, t) =>
    html`A partir do índice ${t.at(q)}, tome o maior trecho que recomeça mais à direita. Leia-o de trás para a frente no oráculo, desde o estado ${t.at(t.m)}: a entrada é o estado a que você chega. O próprio estado ${t.at(t.m)} não tem nenhum, o que se escreve ${t.at(t.m + 1)}.`,

  "code:all were read": "tudo foi lido",
  "code:edge": "aresta",
  "code:is a state with no edge for": "é estado sem aresta de",
  "code:is marked": "é marcado",
  "code:mark the states": "marque os estados",
  "code:or else": "senão",
  "code:too": "também",
  "code:try": "tente",
} satisfies SomeLessons;

declare module "../../completeness.ts" {
  interface WordFiles {
    "pt/families/factors": typeof import("./factors.ts");
  }
}
