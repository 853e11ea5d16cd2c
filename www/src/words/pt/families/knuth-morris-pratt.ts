import { html } from "lit";
import type { About, Names, SomeLessons } from "../../lessons.ts";
import type { Terms } from "../../terms.ts";
import { places } from "../numbers.ts";
import { dfa } from "../structures/dfa.ts";
import { longestBorder, pi, prefixFunction } from "../structures/prefix-function.ts";

export const names: Names<"knuth-morris-pratt"> = {
  "family:knuth-morris-pratt": "Knuth–Morris–Pratt",
  "algorithm:kmp": "Knuth–Morris–Pratt (prefixo π)",
  "algorithm:kmp-strong": "Knuth–Morris–Pratt (next forte)",
  "algorithm:kmp-dfa": "Knuth–Morris–Pratt (AFD)",
  "algorithm:finite-automaton": "Autômato finito (pela definição)",
};

export const about: About<"knuth-morris-pratt"> = {
  kmp: {
    summary: "Recua pela função de prefixo; também chamado Morris–Pratt (CLRS)",
    idea: "Após uma diferença, o texto recém-lido é conhecido, pois é igual a um prefixo do padrão. Basta deslocar até a maior borda desse prefixo e seguir sem retroceder.",
    choose: "Quando o texto é um fluxo, ou o pior caso importa mais que a média.",
    usedBy:
      "Maratonas de programação, para períodos e bordas. Aho–Corasick o estende a muitos padrões.",
  },
  "kmp-strong": {
    summary: "Nunca repete o símbolo que falhou (artigo de 1977; Charras e Lecroq)",
    idea: "O KMP com uma tabela mais fina: pula uma borda quando o símbolo depois dela é o mesmo que acabou de falhar.",
    choose:
      "Quando importa a demora em cada símbolo do texto: são O(log m) comparações, contra m com π.",
    usedBy: "É o algoritmo do artigo de Knuth, Morris e Pratt, de 1977.",
  },
  "kmp-dfa": {
    summary: "Uma transição por símbolo, com estado de reinício (Sedgewick e Wayne)",
    idea: "Calcula de antemão aonde cada símbolo leva a partir de cada estado. A busca é então uma consulta por símbolo do texto.",
    choose: "Quando cada símbolo deve custar o mesmo tempo, e o alfabeto é pequeno.",
    usedBy: "Analisadores léxicos e motores de expressões regulares executam autômatos desse tipo.",
  },
  "finite-automaton": {
    summary: "O mesmo autômato, montado devagar pela definição (CLRS)",
    idea: "O mesmo autômato, com cada transição achada testando todo prefixo contra a definição. A busca é idêntica; só a construção é lenta.",
    choose: "Para entender o que a tabela significa, antes de aprender a montá-la depressa.",
    usedBy: "CLRS, como o passo anterior ao KMP.",
  },
};

const next = (t: Terms, j: number, value: number) => t.entry("next", j, t.at(value));

export const lessons = {
  ...prefixFunction,
  ...dfa,

  "begin-kmp": {
    label: "busca",
    intro: () =>
      "A busca lê o texto da esquerda para a direita e nunca retrocede. Após uma diferença, π diz quanto do padrão continua casado.",
    invariant: (t) =>
      html`em cada teste, os ${t.code("j")} símbolos antes de ${t.code("texto[i]")} são iguais aos ${t.code("j")} primeiros do padrão.`,
  },
  "move-on": ({ i }, t) =>
    html`Nada está casado e ${t.text(i)} não inicia o padrão, então o padrão e o índice do texto avançam 1 posição.`,
  "fall-back": ({ i, j, border }, t) =>
    html`${longestBorder(t, j, border)} (${pi(t, j - 1, border)}), então o padrão se desloca ${places(j - border)}. O índice do texto fica em ${t.at(i)}.`,
  resume: ({ border }, t) =>
    html`${longestBorder(t, t.m, border)} (${pi(t, t.m - 1, border)}), então o padrão se desloca ${places(t.m - border)}${border ? `, com ${t.count(border, "símbolo já casado", "símbolos já casados")}` : ""}.`,

  "begin-next": {
    label: "montar next",
    intro: () =>
      html`Primeiro, a tabela <strong>next</strong>: onde retomar quando um símbolo do padrão falha. Ela pula toda borda (prefixo que é também sufixo) após a qual o mesmo símbolo falharia de novo.`,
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

  "begin-strong": {
    label: "busca",
    intro: () =>
      "A busca lê o texto da esquerda para a direita e nunca retrocede. Após uma diferença, next diz que símbolo do padrão tentar em seguida.",
    invariant: (t) =>
      html`em cada teste, os símbolos antes de ${t.code("padrão[j]")} são iguais aos que precedem ${t.code("texto[i]")}.`,
  },
  "skip-symbol": ({ i, j }, t) =>
    html`${next(t, j, -1)}: ${j ? html`toda borda de ${t.piece(0, j)} poria o mesmo símbolo de novo sob ${t.text(i)}` : html`${t.text(i)} não inicia o padrão`}. Então o padrão se desloca ${places(j + 1)} e passa desse símbolo.`,
  "strong-fall-back": ({ i, j, border }, t) =>
    html`${next(t, j, border)}: a maior borda de ${t.piece(0, j)} seguida de um símbolo diferente do que falhou é ${border ? t.piece(0, border) : "a vazia"}. O padrão se desloca ${places(j - border)}; o índice do texto fica em ${t.at(i)}.`,
  "strong-resume": ({ border }, t) =>
    html`${longestBorder(t, t.m, border)} (${next(t, t.m, border)}), então o padrão se desloca ${places(t.m - border)}.`,

  // Knuth's table keeps its name, unlike the `next` of a loop.

  "hint:next": ({ column: j }, t) =>
    html`Liste as bordas do trecho antes desta posição, da maior até a vazia.${j < t.m ? html` Descarte as que são seguidas de ${t.piece(j, j + 1)}, que falharia de novo.` : ""} A entrada é o índice logo após a primeira que sobrar, ou ${t.at(-1)} se nenhuma sobrar.`,
  "code:next[": "next[",

  "graph:kmp": { title: () => "Autômato", legend: {} },
} satisfies SomeLessons;

declare module "../../completeness.ts" {
  interface WordFiles {
    "pt/families/knuth-morris-pratt": typeof import("./knuth-morris-pratt.ts");
  }
}
