import { html } from "lit";
import type { MachineWords } from "../en/machines.ts";
import type { MachineTerms } from "../machine-terms.ts";
import { count, number } from "./numbers.ts";

const state = (t: MachineTerms, q: number) =>
  q ? html`ao estado ${q}, ${t.spelled(q)}` : "à raiz";

const lessons: MachineWords["lessons"] = {
  "begin-trie": {
    label: "trie",
    intro: () =>
      html`Primeiro os padrões entram numa <strong>trie</strong>: uma árvore com um estado para cada prefixo distinto. A raiz, o estado 0, é o prefixo vazio.`,
    invariant: (t) =>
      html`o caminho da raiz até ${t.code("q")} soletra o que já foi lido deste padrão.`,
  },
  "shared-edge": ({ to }, t) =>
    html`Um padrão anterior também começa com ${t.spelled(to)}, então a aresta de ${t.symbolInto(to)} já existe. Ela leva ao estado ${to}.`,
  "new-edge": ({ from, to }, t) =>
    html`Nenhum padrão anterior começa com ${t.spelled(to)}, então o estado ${from} ganha uma aresta de ${t.symbolInto(to)}, para o novo estado ${to}.`,
  marked: ({ state: q, repeated }, t) =>
    html`O padrão ${t.spelled(q)} termina aqui, então o estado ${q} é marcado com ele.${repeated ? " Um padrão igual já terminava aqui; cada um tem as suas ocorrências." : ""}`,

  "begin-links": {
    label: "ligações",
    intro: () =>
      html`A <strong>ligação de falha</strong> de um estado leva ao seu maior sufixo próprio na trie, e a <strong>de saída</strong>, ao maior que é um padrão. Os estados rasos vêm antes.`,
    invariant: (t) =>
      html`todo estado mais perto da raiz que ${t.code("v")} já tem as suas ligações.`,
  },
  "shallow-link": ({ state: q }, t) =>
    html`O único sufixo próprio de ${t.spelled(q)} é o vazio, então ${t.code(`fail[${q}] = 0`)}.`,
  "parents-link": ({ state: q, from, to }, t) =>
    html`Um sufixo de ${t.spelled(q)} é um sufixo de ${t.spelled(from)} seguido de ${t.symbolInto(q)}. O maior a tentar é ${to ? t.spelled(to) : "o vazio"}, pois ${t.code(`fail[${from}] = ${to}`)}.`,
  "shorter-suffix": ({ state: q, from, to }, t) =>
    html`O estado ${from}, ${t.spelled(from)}, não tem aresta de ${t.symbolInto(q)}. O próximo sufixo a tentar é ${to ? t.spelled(to) : "o vazio"}, pois ${t.code(`fail[${from}] = ${to}`)}.`,
  "failure-link": ({ state: q, from, to }, t) =>
    to
      ? html`O estado ${from} tem aresta de ${t.symbolInto(q)}. Logo ${t.spelled(to)} é o maior sufixo próprio de ${t.spelled(q)} na trie: ${t.code(`fail[${q}] = ${to}`)}.`
      : html`Nem a raiz tem aresta de ${t.symbolInto(q)}, então nenhum sufixo próprio de ${t.spelled(q)} começa um padrão: ${t.code(`fail[${q}] = 0`)}.`,
  "output-link": ({ state: q, from, to }, t) =>
    html`${from === to ? html`${t.spelled(to)} é um padrão` : html`${t.spelled(from)} não é um padrão, mas a sua ligação de saída leva a ${t.spelled(to)}`}. Onde ${t.spelled(q)} termina, ele termina também: ${t.code(`out[${q}] = ${to}`)}.`,

  "begin-many": {
    label: "busca",
    intro: () =>
      "A busca lê cada símbolo do texto uma só vez, para todos os padrões juntos, e nunca recua.",
    invariant: (t) =>
      html`após cada símbolo, ${t.code("q")} soletra o maior sufixo do texto lido que começa um padrão.`,
  },
  "stay-at-root": ({ i }, t) =>
    html`Nenhum padrão começa com ${t.text(i)}, então o autômato fica na raiz e segue lendo.`,
  "take-failure": ({ i, from, to }, t) =>
    html`Nenhum padrão continua ${t.spelled(from)} com ${t.text(i)}. A ligação de falha leva ${state(t, to)}, onde o mesmo símbolo é tentado de novo.`,
  "take-edge": ({ i, from, to }, t) =>
    html`O estado ${from} tem uma aresta para ${t.text(i)}, que leva ${state(t, to)}.`,
  "pattern-ends": ({ i, state: q, from, to }, t) =>
    html`${to === q ? `O estado ${q} está marcado` : `A ligação de saída do estado ${from} leva ao estado ${to}, marcado`} com ${t.spelled(to)}: <strong>uma ocorrência em ${t.at(t.latestMatch)}</strong>, que termina em ${t.at(i)}.`,

  "begin-nfa": {
    label: "montar o AFN",
    intro: () =>
      html`Primeiro a expressão vira um <strong>AFN</strong>, parte por parte. Uma aresta com ε é uma <strong>transição vazia</strong>: pode ser seguida sem ler símbolo algum.`,
    invariant: () =>
      "cada peça tem uma entrada e uma saída, e os seus caminhos soletram o que a sua parte reconhece.",
  },
  piece({ shape, start, end, first, last }, t) {
    const part = t.piece(start, end);
    return {
      empty: html`Uma parte vazia casa sem ler nada: uma transição vazia do estado ${first} ao estado ${last}.`,
      symbol: html`${part} casa com um símbolo: uma aresta que o lê, do estado ${first} ao estado ${last}.`,
      sequence: html`Em ${part}, cada peça começa no estado em que a anterior termina. Juntas, elas levam de ${first} a ${last}.`,
      choice: html`Para ${part}, o estado ${first} se ramifica em cada alternativa, e elas se juntam no estado ${last}.`,
      star: html`Para ${part}, uma transição vazia volta, para repetir a peça, e outra a contorna, de ${first} a ${last}.`,
      plus: html`Para ${part}, uma transição vazia volta, para repetir a peça. Só se vai de ${first} a ${last} passando por ela.`,
      optional: html`Para ${part}, uma transição vazia contorna a peça, de ${first} a ${last}, para que ela possa faltar.`,
    }[shape];
  },

  "begin-live": {
    label: "busca",
    intro: () =>
      html`O AFN nunca adivinha: guarda <strong>todos os estados em que poderia estar</strong>, cada um com a posição em que a sua tentativa começou.`,
    invariant: (t) =>
      html`${t.code("(q, s)")} está ativo se o texto desde ${t.code("s")} leva a ${t.code("q")}, e nenhuma tentativa anterior leva.`,
  },
  "new-start": ({ i }, t) =>
    i === 0
      ? html`A primeira tentativa começa no estado 0. Só ela pode mostrar que o texto inteiro é aceito.`
      : html`Uma ocorrência também poderia começar em ${t.at(i)}, então o estado 0 fica ativo, para uma tentativa desde ali.`,
  spread: ({ from, start }, t) =>
    html`Sem ler nada, a tentativa desde ${t.at(start)} pode sair do estado ${from}. Agora está também em: ${t.added}.`,
  "try-edge": ({ i, from, to, start, fits }, t) =>
    fits
      ? html`${t.text(i)} serve na aresta do estado ${from}, então a tentativa desde ${t.at(start)} segue para o estado ${to}.`
      : html`${t.text(i)} não serve na aresta do estado ${from}, então esse caminho da tentativa desde ${t.at(start)} acaba.`,
  noted: ({ start, end, replaces }, t) =>
    html`O estado final está ativo, então ${t.stretch(start, end)} casa em ${t.at(start)}. Fica anotado${replaces ? ", no lugar do que cobre" : ""}, pois ainda pode vir algo maior ou anterior.`,
  longest: ({ start, end }, t) =>
    html`Nenhuma tentativa desde ${t.at(start)} ou antes pode seguir, então nada supera ${t.stretch(start, end)}: <strong>uma ocorrência em ${t.at(start)}</strong>.`,

  end({ ending }, t) {
    const { result, facts } = t.moment.run;
    const { matches, reads } = t.frame.counts;
    const found = html`<strong>${matches ? t.count(matches, "ocorrência") : "Nenhuma ocorrência"}</strong>, com ${t.count(reads, "leitura")} num texto de ${t.count(t.n, "símbolo")}.`;
    if (!facts.kmp) {
      return html`O texto inteiro é <strong>${result.accepts ? "aceito" : "rejeitado"}</strong>: ${result.accepts ? "um" : "nenhum"} caminho que o lê todo termina no estado final. ${found}`;
    }
    const why = ending === "first-match" ? "Todo padrão já tem a sua primeira ocorrência." : "";
    return html`${why} ${found} Um KMP para cada padrão faz ${facts.kmp.exact ? "" : "pelo menos "}${number(facts.kmp.reads)}.`;
  },
};

const labels: MachineWords["labels"] = {
  text: "Texto",
  inserting: "O padrão sendo inserido",
  linking: "Um estado e o seu sufixo",
  expression: "A expressão",
  bars: {
    state: "o que o estado soletra",
    alive: "tentativa mais antiga",
    noted: "ocorrência anotada",
    match: "ocorrência",
  },
  describeTape: (length, place) =>
    `Uma fila de ${count(length, "símbolo")}${place ? `, agora em ${place}` : ""}`,
  state: (state) => `estado ${state}`,
  from: (position) => `desde ${position}`,
  trie: "Trie",
  nfa: "AFN",
  states: (states) => count(states, "estado"),
  key: {
    failure: "ligação de falha",
    output: "ligação de saída",
    first: "ativo desde o início",
    later: "ativo desde a posição sob ele",
  },
  readsInAll: "Leituras ao todo",
  onePass: "Leituras numa passada",
  kmpRuns: (patterns) => `em ${count(patterns, "execução", "execuções")} do KMP`,
  overflowed: (limit) =>
    `Parou em ${number(limit)} ocorrências, o máximo que pode guardar. Em Opções, buscar só a primeira não tem esse limite.`,
  wholeText: "O texto inteiro",
  verdicts: { accepted: "é aceito", rejected: "é rejeitado", undecided: "ainda não foi lido" },
  table: "Tabela",
  tables: { patterns: "Padrões", links: "Ligações" },
  patternsTitle: "Ocorrências de cada",
  linksTitle: "Ligações dos estados",
  partial: "Só a parte em uso é mostrada.",
  soFar: (found, total) => `${number(found)} de ${number(total)}`,
  liveTitle: "Estados ativos",
  before: "Antes de",
  after: "Depois",
  atTheStart: "No início",
  noneLive: "Nenhum fica ativo antes de a busca começar.",
};

export const machines = { lessons, labels };
