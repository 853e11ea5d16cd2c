import { html } from "lit";
import type { About, Names, SomeLessons } from "../../lessons.ts";
import type { Terms } from "../../terms.ts";
import { count, places } from "../numbers.ts";
import { borders } from "../structures/borders.ts";
import { masks } from "../structures/masks.ts";
import { suffixAutomaton } from "../structures/suffix-automaton.ts";

export const names: Names<"factors"> = {
  "family:factors": "Autômatos de fatores",
  "algorithm:backward-oracle": "Oráculo de fatores (BOM)",
  "algorithm:bndm": "BNDM",
  "algorithm:reverse-factor": "Fator reverso (Reverse Factor)",
  "algorithm:turbo-reverse-factor": "Turbo Reverse Factor",
  "algorithm:forward-dawg": "DAWG para a frente (Forward DAWG)",
};

export const about: About<"factors"> = {
  "backward-oracle": {
    summary:
      "Lê cada janela de trás para a frente, enquanto isso puder estar no padrão (Allauzen e outros)",
    idea: "Lê a janela a partir do fim, até que o trecho lido não ocorra no padrão: nenhuma ocorrência pode cobri-lo. O oráculo que responde pode errar, mas só dizendo “talvez” demais, o que custa leituras e não perde ocorrências. Como no manual de Charras e Lecroq, cada ocorrência custa ainda a leitura do símbolo anterior a ela.",
    choose:
      "Para padrões longos em alfabeto pequeno, como o DNA, em que todo símbolo está no padrão e os deslocamentos de Horspool são curtos.",
    usedBy:
      "É de Allauzen, Crochemore e Raffinot, de 1999. O oráculo serve também para achar repetições, em genomas e em música.",
  },
  bndm: {
    summary: "Lê de trás para a frente, com um bit por lugar do padrão (Navarro e Raffinot)",
    idea: "Lê a janela a partir do fim, com um bit para cada lugar em que o trecho lido ocorre no padrão. O primeiro bit marca um prefixo. O código da edição web do manual nunca testa esse bit, e por isso visita mais janelas que este.",
    choose: "Para padrões que cabem numa palavra de máquina, em alfabeto pequeno.",
    usedBy: "Navarro e Raffinot o publicaram em 1998, e o nrgrep se baseia nele.",
  },
  "reverse-factor": {
    summary: "Lê de trás para a frente pelo autômato de sufixos; também chamado BDM",
    idea: "Lê a janela a partir do fim enquanto isso é fator do padrão, e desloca até o maior prefixo visto. Em texto aleatório, nenhuma busca lê menos, a menos de uma constante. Como no manual, cada ocorrência custa ainda a leitura do símbolo anterior.",
    choose: "Para padrões longos em alfabeto pequeno.",
    usedBy: "Lecroq o publicou em 1992. É conhecido pelo manual de Charras e Lecroq.",
  },
  "turbo-reverse-factor": {
    summary: "O Reverse Factor que lembra o prefixo",
    idea: "Cada deslocamento põe um prefixo conhecido no início da janela. Lembra-o, e relê no máximo o seu último período ou a sua segunda metade. São no máximo 2n leituras.",
    choose: "Para ter juntos o melhor caso médio e um pior caso linear.",
    usedBy:
      "Crochemore e mais seis autores o publicaram em 1994. É conhecido pelo manual de Charras e Lecroq.",
  },
  "forward-dawg": {
    summary: "Guarda o maior fator que termina o texto lido (Crochemore e Rytter)",
    idea: "Passa o texto pelo autômato de sufixos, e segue os elos quando falta aresta. Cada símbolo é uma leitura, por mais elos que custe. O padrão não tem alinhamento, e é desenhado onde o fator começa.",
    choose: "Quando se quer também o maior trecho comum a duas cadeias.",
    usedBy: "Maratonas de programação, para a maior subcadeia comum.",
  },
};

const supply = (t: Terms, q: number, to: number) => t.entry("S", q, t.at(to));

const backward = (t: Terms) =>
  html`nenhuma ocorrência começa entre as posições ${t.code("j")} e ${t.code("d")} da janela.`;

export const lessons = {
  ...borders,
  ...masks,
  ...suffixAutomaton,
  "begin-oracle": {
    label: "montar oráculo",
    intro: () =>
      html`Primeiro, o <strong>oráculo</strong>: um autômato que lê da direita para a esquerda. Aceita todo <strong>fator</strong>, ou trecho, do padrão, e talvez outras cadeias. Seus estados são as posições do padrão.`,
    invariant: (t) =>
      html`o oráculo aceita todo fator do que vem depois de ${t.code("pattern[j]")}.`,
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
    invariant: backward,
  },
  accepted: ({ s, i, from, to }, t) =>
    html`${t.text(i)} leva do estado ${t.at(from)} ao estado ${t.at(to)}, logo ${t.stretch(i, s + t.m)} pode ocorrer no padrão.`,
  "maybe-prefix": ({ s, i, q }, t) =>
    html`O estado ${t.at(q)} é marcado: ${t.stretch(i, s + t.m)} pode ser um prefixo, e pode haver ocorrência em ${t.at(i)}. O deslocamento não deve passar dali: ${t.code(`d = ${i - s}`)}.`,
  "dead-end": ({ s, i, q }, t) =>
    html`O estado ${t.at(q)} não tem aresta de ${t.text(i)}, logo ${t.stretch(i, s + t.m)} não ocorre no padrão. Nenhuma ocorrência pode cobrir esse trecho.`,
  "whole-spine": ({ start }, t) =>
    html`A janela inteira foi lida, e o único caminho tão longo é a espinha, que forma o padrão: <strong>ocorrência ${t.where(start)}</strong>.`,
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

  "begin-reverse-factor": {
    label: "busca",
    intro: () =>
      "A busca lê cada janela a partir do fim, enquanto o que leu ocorre no padrão. Cada prefixo no caminho ganha uma bandeira: a próxima ocorrência pode começar ali.",
    invariant: backward,
  },
  "read-back": ({ s, i, from, to }, t) =>
    to === undefined
      ? html`O estado ${from} não tem aresta de ${t.text(i)}, logo ${t.stretch(i, s + t.m)} não ocorre no padrão. Nenhuma ocorrência pode cobri-lo.`
      : html`${t.text(i)} leva do estado ${from} ao ${to}, logo ${t.stretch(i, s + t.m)} ocorre no padrão.`,
  "seen-prefix": ({ s, i }, t) =>
    html`Esse estado é marcado: ${t.stretch(i, s + t.m)} é prefixo, e uma ocorrência pode começar em ${t.at(i)}. O deslocamento não pode passar dali: ${t.code(`d = ${i - s}`)}.`,
  "whole-factor": ({ start }, t) =>
    html`A janela inteira ocorre no padrão e tem o mesmo tamanho, logo é o padrão: <strong>ocorrência ${t.where(start)}</strong>.`,
  "one-too-many": ({ i }, t) =>
    html`O laço do manual tenta ainda ${t.text(i)}, antes da janela. Nenhum fator é tão longo, e isso falha, mas conta como leitura.`,
  "to-longest-prefix": ({ s, d }, t) =>
    d < t.m
      ? html`O maior final da janela que é prefixo próprio é ${t.stretch(s, s + t.m - d)}. O padrão se desloca ${places(d)}, para começar ali.`
      : `Nenhum final da janela é prefixo próprio, e o padrão se desloca o seu comprimento inteiro, ${places(d)}.`,

  "tables:repeat,prefix": {
    title: "Repetições e π",
    meaning: (t) =>
      html`De ${t.code("j")}, ${t.code("repeat[j]")} símbolos se repetem à direita. ${t.code("π[j]")} é a maior borda até ${t.code("j")}.`,
  },
  "begin-turbo-factor": {
    label: "busca",
    intro: () =>
      "A busca é a do Reverse Factor, mas lembra que cada janela começa com um prefixo do padrão. Dele, relê no máximo cerca da metade.",
    invariant: (t) =>
      html`a janela começa com os ${t.code("u")} primeiros símbolos do padrão, e nenhuma ocorrência foi pulada.`,
  },
  "rest-is-suffix": ({ start, u }, t) =>
    html`${u ? html`O que foi lido é sufixo do padrão, e antes dele está o prefixo já conhecido ${t.piece(0, u)}` : "A janela inteira foi lida, e é o padrão"}: <strong>ocorrência ${t.where(start)}</strong>.`,
  "read-again": ({ u, period, again }, t) =>
    html`O que foi lido não é sufixo: não há ocorrência. O já conhecido ${t.piece(0, u)} ${2 * period <= u ? `tem período ${period}, e um período dele diz tudo` : `não tem período curto, e nada começa na sua primeira metade`}: lê-se até mais ${again}.`,
  "to-last-copy": ({ s, i, d }, t) =>
    html`A última cópia de ${t.stretch(i, s + t.m)} no padrão termina ${places(d)} antes do fim. O texto anterior se repete, e essa cópia faz parte de um prefixo: ${t.code(`d = ${d}`)}.`,

  "begin-forward": {
    label: "busca",
    predict: {
      ask: "O fator não cresce com este símbolo. O padrão fica onde o fator começa. Quanto esse começo avança? Arraste-o, clique ou digite.",
      hint: "Siga os elos até um estado que tenha aresta para o símbolo. O novo fator é o maior desse estado, mais o símbolo. Sem tal estado, começa depois do símbolo.",
      tooShort: "É pouco. Dali até o símbolo recém-lido, o texto não é fator do padrão.",
      tooFar: "É demais. A busca guarda o maior fator, e o começo só avança o necessário.",
    },
    intro: (t) =>
      `A busca lê o texto uma vez, da esquerda, e guarda o maior fator do padrão que termina ali. Quando ele tem ${t.count(t.m, "símbolo")}, é o padrão.`,
    invariant: (t) =>
      html`os últimos ${t.code("k")} símbolos lidos são o maior fator que termina ali, e levam ao estado ${t.code("q")}.`,
  },
  "read-on": ({ i, from, to, k }, t) =>
    to === undefined
      ? html`O estado ${from} não tem aresta de ${t.text(i)}, logo ${t.stretch(i - k, i + 1)} não ocorre no padrão.`
      : html`${t.text(i)} leva do estado ${from} ao ${to}, e o fator cresce para ${t.stretch(i - k, i + 1)}.`,
  shorten: ({ i, from, to, k }, t) =>
    html`O elo do estado ${from} leva ao estado ${to}. ${k ? html`O fator encolhe para ${t.stretch(i - k, i)}, que ocorre em mais lugares e talvez possa seguir` : "Nada resta do fator, e qualquer símbolo do padrão pode começar outro"}.`,
  restart: ({ i, from, to, k }, t) =>
    to === undefined
      ? html`${t.text(i)} nem aparece no padrão. O próximo fator começará depois dele.`
      : html`O estado ${from} tem aresta de ${t.text(i)}, para o ${to}. O fator agora é ${t.stretch(i - k, i + 1)}, e o padrão é desenhado onde ele começa.`,
  "full-length": ({ start }, t) =>
    html`O fator tem o tamanho do padrão, logo é o padrão: <strong>ocorrência ${t.where(start)}</strong>.`,

  "begin-bndm": {
    label: "busca",
    intro: () =>
      "A busca lê cada janela a partir do fim. O vetor D tem um 1 para cada lugar em que o trecho lido ocorre no padrão, e a janela acaba quando todos se apagam.",
    invariant: backward,
    table: {
      title: "Vetor de bits D",
      meaning: () =>
        "Um 1 onde o trecho lido começa no padrão. Cada leitura move os bits para a esquerda.",
    },
  },
  filter: ({ s, i, places: left }, t) =>
    left
      ? html`A máscara de ${t.text(i)} mantém ${t.count(left, "bit")}: ${t.stretch(i, s + t.m)} ocorre ${t.count(left, "vez", "vezes")} no padrão.`
      : html`A máscara de ${t.text(i)} não mantém bit algum, logo ${t.stretch(i, s + t.m)} não ocorre no padrão. Nenhuma ocorrência pode cobri-lo.`,
  "further-word": ({ i, word }, t) =>
    html`D ocupa mais de uma palavra de 32 bits. A que começa no bit ${t.at(32 * word.number)} recebe o mesmo AND de ${t.text(i)}.`,
  "first-bit": ({ s, i, isLast }, t) =>
    html`O primeiro bit é 1: ${t.stretch(i, s + t.m)} é prefixo, e uma ocorrência pode começar em ${t.at(i)}: ${t.code(`d = ${i - s}`)}.${isLast ? " Não resta outro bit, e a janela acabou." : ""}`,
  "role:remembered": "lembrado",

  "code:j after the u known, leftward": "j após os u sabidos, da direita",
  "code:that is a suffix": "isso é sufixo",
  "code:period of the u": "período dos u",
  "code:period": "período",
  "code:read on through their half": "leia ainda a metade deles",
  "code:read on through p of them": "leia ainda p deles",
  "code:to their last copy": "até a última cópia disso",
  "code:has no edge for": "não tem aresta de",
  "code:its longest factor": "o seu maior fator",
  "code:there is one": "tem",
} satisfies SomeLessons;

declare module "../../completeness.ts" {
  interface WordFiles {
    "pt/families/factors": typeof import("./factors.ts");
  }
}
