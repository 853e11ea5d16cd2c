import { html } from "lit";
import type { Offer, Rule } from "../../../../wasm/full.js";
import type { About, Names, PhaseWords, SomeLessons } from "../../lessons.ts";
import { plain } from "../../numbers.ts";
import type { Phrase, Terms } from "../../terms.ts";
import { places } from "../numbers.ts";
import { suffixTables } from "../structures/suffix-tables.ts";

export const names: Names<"boyer-moore"> = {
  "family:boyer-moore": "Boyer–Moore",
  "algorithm:bad-character": "Boyer–Moore (caractere ruim)",
  "algorithm:next-character": "Boyer–Moore (caractere seguinte)",
  "algorithm:good-suffix": "Boyer–Moore (sufixo bom)",
  "algorithm:next-character-good-suffix": "Boyer–Moore (seguinte + sufixo)",
  "algorithm:boyer-moore": "Boyer–Moore (1977)",
  "algorithm:boyer-moore-galil": "Boyer–Moore–Galil",
  "algorithm:horspool": "Horspool",
  "algorithm:raita": "Raita",
  "algorithm:quick-search": "Quick Search (Sunday)",
};

export const about: About<"boyer-moore"> = {
  "bad-character": {
    summary: "Desloca pelo símbolo do texto que falhou (Sedgewick e Wayne)",
    idea: "Compara a partir da direita. Quando um símbolo do texto falha, desloca até a última cópia dele no padrão ficar embaixo, ou para depois dele se não houver.",
    choose: "Para padrões longos num alfabeto grande, em que a maior parte do texto nem é lida.",
    usedBy: "É o Boyer–Moore de Sedgewick e Wayne, e metade do algoritmo completo.",
  },
  "next-character": {
    summary: "Desloca pelo símbolo após a janela, como Sunday (o primeiro de Feofiloff)",
    idea: "Aconteça o que acontecer numa janela, o símbolo logo depois dela está em toda janela seguinte que se sobrepõe a ela. Basta alinhá-lo à sua última cópia no padrão.",
    choose: "Para padrões curtos num alfabeto grande. É dos mais fáceis de escrever sem erro.",
    usedBy:
      "Sunday publicou esse deslocamento como Quick Search, em 1990. As aulas de Feofiloff o ensinam como o primeiro algoritmo de Boyer–Moore.",
  },
  "good-suffix": {
    summary: "Desloca pelo sufixo que casou (o segundo de Feofiloff)",
    idea: "O fim do padrão que casou é agora texto conhecido. Desloca até a posição mais próxima em que o padrão concorda com ele.",
    choose:
      "Quando o alfabeto é pequeno, ou não é conhecido de antemão: a sua tabela não depende dele.",
    usedBy: "As aulas de Feofiloff o ensinam como o segundo algoritmo de Boyer–Moore.",
  },
  "next-character-good-suffix": {
    summary: "O maior desses dois deslocamentos (o terceiro de Feofiloff)",
    idea: "Nem o deslocamento do caractere seguinte nem o do sufixo bom pula uma ocorrência, então vale sempre o maior.",
    choose: "Quando o alfabeto pode ser grande ou pequeno, pois cada caso tem a sua regra.",
    usedBy: "As aulas de Feofiloff o ensinam como o terceiro algoritmo de Boyer–Moore.",
  },
  "boyer-moore": {
    summary: "Caractere ruim e sufixo bom forte, juntos (Gusfield)",
    idea: "Compara a partir da direita e toma o maior de dois deslocamentos seguros: o do caractere ruim e o do sufixo bom, que também evita o símbolo que acabou de falhar.",
    choose:
      "Para padrões longos. É linear quando não há ocorrência, mas muitas ocorrências sobrepostas o tornam quadrático.",
    usedBy:
      "O GNU grep se baseia nele para uma cadeia fixa, e o C++ o traz como std::boyer_moore_searcher.",
  },
  "boyer-moore-galil": {
    summary: "Lembra a sobreposição após uma ocorrência, e por isso é linear (Galil, 1979)",
    idea: "Após uma ocorrência, Boyer–Moore se desloca pelo período e compara toda a sobreposição de novo. A regra de Galil a guarda na memória.",
    choose:
      "Quando se querem os deslocamentos de Boyer–Moore e todas as ocorrências, com pior caso linear.",
    usedBy: "Cursos que provam o pior caso de Boyer–Moore. Galil publicou a regra em 1979.",
  },
  horspool: {
    summary: "Desloca pelo símbolo sobre o fim do padrão (Charras e Lecroq)",
    idea: "Desloca sempre pelo símbolo do texto sobre o fim do padrão. Uma tabela pequena dá quase toda a velocidade de Boyer–Moore.",
    choose: "Para texto em língua natural, quando o pior caso não preocupa.",
    usedBy:
      "O C++ o traz como std::boyer_moore_horspool_searcher, e o motor de JavaScript V8 o usa no indexOf.",
  },
  raita: {
    summary: "Horspool, testando antes o último símbolo, o primeiro e o do meio (Charras e Lecroq)",
    idea: "Letras vizinhas andam juntas: quando uma casa, a seguinte costuma casar. Por isso testa o último símbolo, o primeiro e o do meio antes do resto, e desloca como Horspool.",
    choose: "Para texto em língua natural. O ganho sobre Horspool é pequeno.",
    usedBy: "É de Raita, de 1992, e conhecido pelo manual de Charras e Lecroq.",
  },
  "quick-search": {
    summary: "Compara da esquerda e desloca pelo símbolo depois da janela (Charras e Lecroq)",
    idea: "O símbolo logo depois da janela fica sobre todo alinhamento seguinte que se sobreponha a ela. Então ele decide o deslocamento, e a ordem das comparações é livre: aqui, da esquerda.",
    choose:
      "Para padrões curtos em alfabeto grande. Desloca até m + 1, um a mais que Horspool, e paga uma leitura por olhada além da janela.",
    usedBy: "É de Sunday, de 1990. A busca do CPython em cadeias curtas olha o mesmo símbolo.",
  },
};

const search = (intro: string): PhaseWords => ({
  label: "busca",
  intro: () => intro,
  invariant: (t) =>
    html`nenhuma ocorrência foi pulada, e os símbolos depois de ${t.code("padrão[j]")} casam com o texto.`,
});

const RULES: Pick<Required<SomeLessons>, `rule:${Rule["kind"]}`> = {
  "rule:bad-character": "caractere ruim",
  "rule:after-match": "caractere ruim",
  "rule:next-character": "caractere seguinte",
  "rule:text-end": "caractere seguinte",
  "rule:last-character": "último caractere",
  "rule:reach": "sufixo bom",
  "rule:strong-suffix": "sufixo bom",
  "rule:nothing-matched": "sufixo bom",
  "rule:period": "período",
};

const name = ({ rule }: Offer) => RULES[`rule:${rule.kind}`];

function toLast(s: number, j: number, symbol: number, last: number, t: Terms): Phrase {
  const entry = t.lookup("last", t.run.text.glyph(symbol), t.at(last));
  const sum = t.difference(j, last);
  if (last < 0) {
    return html`${t.text(s + j)} não está no padrão (${entry}). Passar por ele pede um deslocamento de ${sum}.`;
  }
  return html`O último ${t.symbol(symbol)} do padrão está em ${t.at(last)} (${entry}). Pô-lo sob ${t.text(s + j)} ${last > j ? html`seria voltar: ${sum}` : html`pede um deslocamento de ${sum}`}.`;
}

function toSuffix(h: number, shift: number, entry: Phrase, strong: boolean, t: Terms): Phrase {
  const matched = t.piece(h, t.m);
  const recurs = strong ? "reaparece após símbolo diferente do que falhou" : "reaparece";
  const where =
    shift === h
      ? "também inicia o padrão"
      : shift < h
        ? `${recurs}${strong ? "," : ""} ${places(shift)} antes`
        : shift < t.m
          ? html`não ${recurs}, mas o final ${t.piece(shift, t.m)} inicia o padrão`
          : `não ${recurs}, e nenhum final dele inicia o padrão`;
  return html`O trecho casado ${matched} ${where} (${entry}): deslocamento de ${shift}.`;
}

function why({ rule, shift }: Offer, s: number, t: Terms): Phrase {
  switch (rule.kind) {
    case "bad-character":
      return toLast(s, rule.j, rule.symbol, rule.last, t);
    case "next-character":
      return toLast(s, t.m, rule.symbol, rule.last, t);
    case "last-character": {
      const [symbol, entry] = [
        t.text(s + t.m - 1),
        t.lookup("shift", t.run.text.glyph(rule.symbol), shift),
      ];
      return shift === t.m
        ? html`${symbol}, sobre o fim do padrão, não aparece antes nele (${entry}). Então o padrão se desloca ${places(shift)} e passa desse símbolo.`
        : html`${symbol} está sobre o fim do padrão. O ${t.symbol(rule.symbol)} anterior mais próximo fica ${places(shift)} atrás (${entry}), e o padrão se desloca esse tanto para pô-lo ali.`;
    }
    case "reach":
      return toSuffix(rule.h, shift, t.entry("reach", rule.h, t.at(rule.reach)), false, t);
    case "strong-suffix": {
      const entry = t.entry("goodSuffix", rule.j, shift);
      if (rule.j + 1 < t.m) return toSuffix(rule.j + 1, shift, entry, true, t);
      return html`Nada casou, mas ${t.pattern(rule.j)} não deve voltar ao mesmo lugar. ${shift < t.m ? `Há outro símbolo ${places(shift)} antes` : "O padrão não tem outro símbolo"} (${entry}): deslocamento de ${shift}.`;
    }
    case "period":
      return html`A próxima ocorrência não pode estar mais perto que o período do padrão (${t.entry("goodSuffix", 0, shift)}): ele se desloca ${places(shift)}.${rule.known ? ` A regra de Galil lembra ${t.count(rule.known, "símbolo já casado", "símbolos já casados")}.` : ""}`;
    case "after-match":
      return "Uma ocorrência não tem caractere ruim, então o padrão se desloca só 1 posição.";
    case "text-end":
      return "O texto termina nesta janela, e não há caractere seguinte: deslocamento de 1.";
    case "nothing-matched":
      return "Nada casou, e não há sufixo bom em que se apoiar: deslocamento de 1.";
  }
}

export const lessons = {
  ...suffixTables,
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
    label: "montar desloc",
    intro: () =>
      html`Primeiro, a tabela <strong>desloc</strong>: a distância da última cópia de cada símbolo ao fim do padrão. O próprio fim fica de fora, ou daria um deslocamento de 0.`,
    invariant: (t) =>
      html`${t.code("desloc[c]")} é a distância, até o fim, do último ${t.code("c")} já visto.`,
    table: {
      title: "Deslocamentos de Horspool",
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

  "begin-past-end": {
    label: "montar desloc",
    intro: () =>
      html`Primeiro, a tabela <strong>desloc</strong>: a distância da última cópia de cada símbolo à posição logo depois do padrão. Deslocar esse tanto leva a cópia até lá.`,
    invariant: (t) =>
      html`${t.code("desloc[c]")} é a distância do último ${t.code("c")} já visto até logo depois do fim.`,
    table: {
      title: "Deslocamentos de Sunday",
      meaning: (t) =>
        html`Quanto deslocar quando ${t.code("c")} é o símbolo do texto logo depois da janela.`,
    },
  },
  "past-whole-length": (_, t) =>
    `Todo símbolo começa com ${t.m + 1}, um a mais que o comprimento do padrão: o que não estiver no padrão pode ser ultrapassado de uma vez.`,
  "past-end-entry": ({ j, earlier }, t) =>
    html`${t.pattern(j)} fica a ${places(t.m - j)} da casa depois do fim${earlier > t.m ? "" : ", mais perto que a cópia anterior"}, logo ${t.lookup("shift", t.run.pattern.at(j), t.m - j)}.`,
  "begin-quick-search": {
    label: "busca",
    intro: () =>
      "A busca compara da esquerda para a direita. Com ocorrência ou sem, o símbolo do texto logo depois da janela decide o deslocamento.",
    invariant: (t) => html`toda ocorrência que começa antes de ${t.code("s")} já foi relatada.`,
  },
  "by-next"({ i, symbol, shift }, t) {
    const entry = t.lookup("shift", t.run.text.glyph(symbol), shift);
    return shift > t.m
      ? html`${t.text(i)} não está no padrão (${entry}), que se desloca ${places(shift)}, para depois dele.`
      : html`O último ${t.symbol(symbol)} do padrão está em ${t.at(t.m - shift)}. O padrão se desloca ${places(shift)} (${entry}), para pô-lo sob ${t.text(i)}.`;
  },

  ...RULES,
  "role:bad-character": "caractere ruim",
  "role:next-character": "caractere seguinte",
  "role:last-character": "último caractere",
  "role:good-suffix": "sufixo bom",

  follow: ({ s, offer }, t) =>
    html`${why(offer, s, t)}${offer.shift < 1 ? " Então o padrão se desloca só 1 posição." : ""}`,
  propose: ({ s, offer }, t) => html`<strong>Pelo ${name(offer)}.</strong> ${why(offer, s, t)}`,
  choose: ({ winner, loser }) =>
    winner.shift === loser.shift
      ? `As duas regras oferecem o mesmo, e o padrão se desloca ${places(winner.shift)}.`
      : html`Nenhuma regra pula uma ocorrência, então vence a maior oferta: <strong>o ${name(winner)}</strong>, com ${winner.shift} contra ${plain(loser.shift)}. O padrão se desloca ${places(winner.shift)}.`,
  peek: ({ i }, t) =>
    html`Toda janela seguinte que se sobreponha a esta cobre ${t.text(i)}, logo depois dela. Esse símbolo é lido, para decidir o deslocamento.`,

  "hint:last": (_, t) =>
    `Procure o símbolo a partir do fim do padrão. A entrada é o índice da primeira cópia que você achar, ou ${t.at(-1)} se não houver.`,
  "hint:shift": (_, t) =>
    `Cubra o último símbolo do padrão e ache, no resto, a cópia mais à direita. Conte as posições dela até o fim do padrão. Sem cópia, o deslocamento é o comprimento inteiro, ${t.m}.`,
  "hint:qsBc": (_, t) =>
    `Ache a cópia mais à direita do símbolo e conte as posições dela até logo depois do fim do padrão. Sem cópia, o deslocamento é ${t.m} + 1.`,

  "code:all were equal": "todos foram iguais",
  "code:known": "sabido",
  "code:last": "ult",
  "code:period": "período",
  "code:shift": "desloc",
} satisfies SomeLessons;

declare module "../../completeness.ts" {
  interface WordFiles {
    "pt/families/boyer-moore": typeof import("./boyer-moore.ts");
  }
}
