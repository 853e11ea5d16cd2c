import { html } from "lit";
import type { About, Names, PhaseWords, SomeLessons } from "../../lessons.ts";
import type { Terms } from "../../terms.ts";
import { places } from "../numbers.ts";
import { prefixFunction } from "../structures/prefix-function.ts";

export const names: Names<"two-way"> = {
  "family:two-way": "Two-Way",
  "algorithm:two-way": "Two-Way",
  "algorithm:two-way-breslauer": "Two-Way (Breslauer)",
};

export const about: About<"two-way"> = {
  "two-way": {
    summary: "Tempo linear em espaço constante (Crochemore e Perrin; Charras e Lecroq)",
    idea: "Corta o padrão num ponto crítico. Varre a parte direita para a direita, como o KMP, e depois a esquerda para a esquerda. O corte torna os deslocamentos seguros sem tabela.",
    choose: "Quando é preciso um pior caso linear e não se pode alocar memória.",
    usedBy: "O strstr da glibc, o str.find do CPython e o str::find do Rust se baseiam nele.",
  },
  "two-way-breslauer": {
    summary: "Guarda todos os períodos, para poupar comparações (segundo Breslauer, 1996)",
    idea: "Um Two-Way em que, depois que uma parte direita casa, nenhum alinhamento seguinte compara o texto daquela janela. Para isso guarda todos os períodos do padrão, em poucas sequências aritméticas.",
    choose: "Quando comparar é caro e a memória é pouca.",
    usedBy:
      "O seu interesse é teórico. A regra daqui foi deduzida do resumo do artigo de Breslauer, e conferida contra o seu limite.",
  },
};

const table: PhaseWords["table"] = {
  title: "O corte",
  meaning: () =>
    "O sufixo máximo em cada ordem dos símbolos. O corte vem do que começa mais à direita.",
};

const maximal = (intro: PhaseWords["intro"]): PhaseWords => ({
  label: "o corte",
  intro,
  invariant: (t) =>
    html`o sufixo em ${t.code("i")} é o maior que começa antes de ${t.code("j")}; o que se leu dele tem período ${t.code("q")}.`,
  table,
});

const invariant = (t: Terms) =>
  html`nenhuma ocorrência foi pulada, e os primeiros ${t.code("sabido")} símbolos casam com o texto.`;

const order = (t: Terms) => (t.frame.phase === 0 ? "" : " na ordem inversa");
const remembered = (t: Terms, known: number) =>
  known ? ` Ele lembra ${t.count(known, "símbolo já casado", "símbolos já casados")}.` : "";

export const lessons = {
  ...prefixFunction,
  "role:candidate": "candidato",
  "role:largest": "o maior",
  "role:left-part": "← 2º",
  "role:right-part": "1º →",
  "role:remembered": "lembrado",

  "begin-maximal": maximal(
    () =>
      html`O Two-Way corta o padrão em dois, num ponto bem escolhido. Para achá-lo, acha primeiro o <strong>sufixo máximo</strong>: o que viria por último num dicionário.`,
  ),
  "begin-reversed": maximal(
    () => "Agora o sufixo máximo outra vez, com a ordem dos símbolos invertida: z vem antes de a.",
  ),
  "first-candidate": (_, t) =>
    t.m > 1
      ? html`O maior sufixo até aqui é o padrão inteiro. Ele se desloca para baixo do primeiro candidato, ${t.piece(1, t.m)}, para ser comparado com ele.`
      : "Um padrão de um símbolo só tem um sufixo, e não há candidato com que compará-lo.",
  repeats: ({ i, j, q }, t) =>
    html`O candidato só repetiu o período do maior sufixo, ${t.piece(i, i + q)}. ${j < t.m ? `O próximo começa ${places(q)} adiante, em ${t.at(j)}.` : "Não resta candidato."}`,
  loses: ({ j, holder }, t) =>
    html`${t.pattern(j - 1)} vem antes de ${t.pattern(holder)}${order(t)}, logo nenhum sufixo que começa até ali é maior. ${j < t.m ? `O próximo candidato começa em ${t.at(j)}.` : "Não resta candidato."}`,
  wins: ({ i, challenger, holder }, t) =>
    html`${t.pattern(challenger)} vem depois de ${t.pattern(holder)}${order(t)}, logo o candidato ${t.piece(i, t.m)} é o maior sufixo até aqui.`,
  maximal: ({ start, period }, t) =>
    html`O sufixo máximo${order(t)} é <strong>${t.piece(start, t.m)}</strong>. Ele começa em ${t.at(start)}, e o seu período é ${period}.`,
  cut({ first, second }, t) {
    const cut = Math.max(first, second);
    return html`${first === second ? `Ambos começam em ${t.at(cut)}` : `Os dois começam em ${t.at(first)} e ${t.at(second)}, e vale o mais à direita`}. <strong>O corte</strong> fica logo antes de ${t.at(cut)}: ${cut ? html`${t.piece(0, cut)} à esquerda` : "nada à esquerda"}, e ${t.piece(cut, t.m)} à direita.`;
  },

  "begin-period": {
    label: "o período",
    intro: () =>
      "Falta decidir o deslocamento para quando a parte direita casa. Ele depende de o período da parte direita ser também o do padrão inteiro.",
    invariant: (t) =>
      html`os símbolos antes de ${t.code("padrão[j]")} reaparecem ${t.code("q")} posições adiante.`,
    table,
  },
  "try-period": ({ cut, q }, t) =>
    html`A parte direita tem período ${t.code(`q = ${q}`)}. ${cut ? html`A parte esquerda, ${t.piece(0, cut)}, também reaparece ${places(q)} adiante?` : "Não há parte esquerda a conferir."}`,
  "period-verdict": ({ cut, periodic, shift }, t) =>
    periodic
      ? `O padrão inteiro tem período ${shift}. Esse é o deslocamento, e depois dele dá para lembrar ${t.count(t.m - shift, "símbolo")}.`
      : html`Então o período do padrão é maior que cada uma das partes. O deslocamento é a parte maior mais um, ${t.code(`max(${cut}, ${t.m - cut}) + 1 = ${shift}`)}, e nada é lembrado.`,

  "begin-two-way": {
    label: "busca",
    intro: () =>
      "A busca varre a parte direita e, se ela casar, a esquerda. O corte torna seguros os deslocamentos longos: nenhum menor que o período concorda dos dois lados dele.",
    invariant,
  },
  "from-cut": ({ cut }, t) =>
    html`Ainda não há nada lembrado, e a primeira varredura começa no corte, por ${t.pattern(cut)}.`,
  "pass-mismatch": ({ s, cut, j, known }, t) =>
    j > cut
      ? html`A parte direita falhou após ${t.count(j - cut, "acerto")}. Um deslocamento de até ${j - cut} só concordaria em volta do corte se fosse período, e aí ${t.text(s + cut - 1)} falharia de novo. O padrão se desloca ${places(j - cut + 1)}.${remembered(t, known)}`
      : html`A parte direita falhou logo em ${t.text(s + cut - 1)}, e o padrão se desloca 1 posição. O deslocamento longo da tabela só vale quando ela casa.${remembered(t, known)}`,
  "right-matched": ({ shift, known }, t) =>
    `A parte direita casou, logo a próxima ocorrência tem de concordar em volta do corte e fica a pelo menos um período. O deslocamento da tabela não passa disso: ${places(shift)}.${remembered(t, known)}`,

  "begin-borders": {
    ...prefixFunction["begin-prefix"],
    intro: (t) =>
      html`Esta variante precisa de todos os períodos do padrão. Cada um vem de uma <strong>borda</strong>, um prefixo que é também sufixo; por isso ela monta a tabela ${t.name("π")} do KMP.`,
  },
  "begin-periods": {
    label: "os períodos",
    intro: () =>
      "Agora os períodos, do menor ao maior: os deslocamentos com que o padrão concorda consigo mesmo. Os igualmente espaçados formam uma só sequência.",
    invariant: (t) => html`todo período até ${t.code("m − k")} está em uma das sequências.`,
    table,
  },
  "period-found": ({ longer, border, first }, t) =>
    html`${t.entry("π", longer - 1, border)} dá ${border ? html`a borda ${t.piece(0, border)}` : "a borda vazia"}, e com ela o período <strong>${t.m} − ${border} = ${t.m - border}</strong>. Ele ${first === t.m - border ? "começa uma sequência" : `entra na sequência que começou com ${first}`}.`,
  "begin-breslauer": {
    label: "busca",
    intro: () =>
      "A busca é a do Two-Way, mas, depois que uma parte direita casa, nenhum alinhamento seguinte compara o texto até o fim daquela janela.",
    invariant,
  },
  "round-up": ({ s, past, known }, t) =>
    `A parte direita falhou, o que permite a janela em ${t.at(past)}. Mas ela contradiria o texto já visto, e o padrão segue até ${t.at(s)}, a próxima que não o contradiz.${remembered(t, known)}`,
  seen: ({ known }, t) =>
    `A parte direita casou, e o texto desta janela conta como visto. O padrão se desloca pelo seu período: ${places(t.m - known)}.${remembered(t, known)}`,

  "hint:maximal suffix": (_, t) =>
    `Escreva os ${t.m} sufixos e ponha-os em ordem de dicionário. A entrada é o índice em que começa o último.`,
  "hint:in reverse order": (_, t) =>
    `Ordene os ${t.m} sufixos de novo, com z antes de a. Um sufixo ainda vem antes de outro mais longo que começa com ele. A entrada é o índice em que começa o último.`,
  "hint:cut": (_, t) =>
    html`Dos dois inícios acima, o ${t.code("corte")} é o que fica mais à direita.`,

  "code:add m − k to it": "junte m − k a ela",
  "code:all were equal": "todos foram iguais",
  "code:begin a run with": "comece uma sequência com",
  "code:comes first": "vem antes",
  "code:cut": "corte",
  "code:fits the last run": "cabe na última sequência",
  "code:is no period": "não é período",
  "code:in reverse order": "na ordem inversa",
  "code:maximal suffix": "sufixo máximo",
  "code:known": "sabido",
  "code:memory": "memória",
  "code:one differed": "algum diferiu",
  "code:period": "período",
  "code:reversed": "ordem inversa",
  "code:seen": "visto",
  "code:right part's period": "período da direita",
  "code:once it matches": "se ela casar",
  "code:shift": "desloc",
  "code:start": "início",
  "code:the later start": "o mais à direita",
  "code:the next period": "o próximo período",
  "code:the period of the right part": "o período da parte direita",
} satisfies SomeLessons;

declare module "../../completeness.ts" {
  interface WordFiles {
    "pt/families/two-way": typeof import("./two-way.ts");
  }
}
