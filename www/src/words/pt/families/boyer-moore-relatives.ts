import { html } from "lit";
import type { About, Names, SomeLessons } from "../../lessons.ts";
import type { Terms } from "../../terms.ts";
import { places } from "../numbers.ts";
import { noMatchSkipped } from "../structures/invariants.ts";
import { order } from "../structures/order.ts";
import { ruleName, shiftRules } from "../structures/shift-rules.ts";

export const names: Names<"boyer-moore-relatives"> = {
  "family:boyer-moore-relatives": "Parentes de Boyer–Moore",
  "algorithm:turbo-bm": "Turbo-BM",
  "algorithm:apostolico-giancarlo": "Apostolico–Giancarlo",
  "algorithm:tuned-bm": "Boyer–Moore afinado (Tuned BM)",
  "algorithm:smith": "Smith",
  "algorithm:zhu-takaoka": "Zhu–Takaoka",
  "algorithm:berry-ravindran": "Berry–Ravindran",
  "algorithm:optimal-mismatch": "Diferença ótima (Optimal Mismatch)",
  "algorithm:maximal-shift": "Deslocamento máximo (Maximal Shift)",
  "algorithm:reverse-colussi": "Colussi reverso",
};

export const about: About<"boyer-moore-relatives"> = {
  "turbo-bm": {
    summary: "Lembra o último sufixo que casou (Crochemore e outros)",
    idea: "Pula o sufixo que casou na janela anterior, e desloca mais quando agora casa menos. No máximo 2n comparações. Quando o caractere ruim vence, o código do manual passa de tudo o que é lembrado, e perde abacaaba em aaaaaabaabacaaba; aqui o piso é o menor entre isso e o que casou.",
    choose: "Para ter a velocidade de Boyer–Moore com pior caso linear, sem outra tabela.",
    usedBy:
      "Crochemore e mais seis autores o publicaram em 1994. É conhecido pelo manual de Charras e Lecroq.",
  },
  "apostolico-giancarlo": {
    summary: "Anota o que casou no fim de cada janela",
    idea: "Anota sob o fim de cada janela o tamanho do sufixo que casou. Diante dos tamanhos de sufixo do padrão, uma nota resolve um trecho inteiro, e há no máximo 3n/2 comparações. Uma diferença deduzida custa uma leitura, para o caractere ruim.",
    choose: "Quando comparar é caro, e anotar é barato.",
    usedBy:
      "Apostolico e Giancarlo o publicaram em 1986. O livro de Gusfield o usa para obter um Boyer–Moore linear.",
  },
  "tuned-bm": {
    summary: "Salta só por consultas, até a tabela dar 0 (Hume e Sunday)",
    idea: "Com deslocamento 0 para o último símbolo, o laço interno não precisa comparar. Aqui cada consulta é uma leitura e um alinhamento. O texto do manual conta 11 comparações no seu exemplo; a sua figura e nós temos 10.",
    choose: "Para texto em língua natural, num processador sem SIMD.",
    usedBy: "Hume e Sunday o publicaram em 1991. O laço interno do GNU grep é desse tipo.",
  },
  smith: {
    summary: "O maior dos deslocamentos de Horspool e de Sunday",
    idea: "O símbolo após a janela quase sempre permite mais que o do fim do padrão, mas nem sempre. Então consulta os dois e toma o maior.",
    choose: "Quando as janelas custam muito mais que as leituras.",
    usedBy: "Smith o publicou em 1991. É conhecido pelo manual de Charras e Lecroq.",
  },
  "zhu-takaoka": {
    summary: "Boyer–Moore com os dois últimos símbolos da janela",
    idea: "Num alfabeto pequeno, todo símbolo fica perto do fim do padrão, mas um par pode não ficar. Então dois símbolos fazem o papel do caractere ruim. Só os símbolos do padrão têm linha e coluna.",
    choose: "Para padrões longos em alfabeto pequeno.",
    usedBy: "Zhu e Takaoka o publicaram em 1987. É conhecido pelo manual de Charras e Lecroq.",
  },
  "berry-ravindran": {
    summary: "Quick Search com os dois símbolos após a janela",
    idea: "Desloca pelos dois símbolos logo depois da janela, até m + 2. Cada um custa uma leitura, se o texto o tem.",
    choose: "Para padrões curtos, em que duas posições a mais pesam muito.",
    usedBy: "Berry e Ravindran o publicaram em 1999. É conhecido pelo manual de Charras e Lecroq.",
  },
  "optimal-mismatch": {
    summary: "Compara primeiro os símbolos mais raros (Sunday)",
    idea: "Um símbolo raro falha mais cedo; então compara por ordem de raridade e, entre iguais, da direita. Depois toma o maior entre o salto do Quick Search e o do sufixo bom para essa ordem. As frequências são as deste texto, e não contam como leituras.",
    choose: "Quando se conhecem as frequências do texto, e elas são bem desiguais.",
    usedBy: "Sunday o publicou em 1990. É conhecido pelo manual de Charras e Lecroq.",
  },
  "maximal-shift": {
    summary: "Compara primeiro o que permite o maior deslocamento (Sunday)",
    idea: "Compara primeiro a posição mais distante da cópia anterior do seu símbolo e, entre iguais, a da direita. Casada ela, nenhum deslocamento é menor que esse vão.",
    choose: "Quando nada se sabe do texto.",
    usedBy: "Sunday o publicou em 1990. É conhecido pelo manual de Charras e Lecroq.",
  },
  "reverse-colussi": {
    summary: "O último símbolo, e depois o que descarta os menores deslocamentos",
    idea: "Compara o último símbolo, depois a testemunha de cada menor deslocamento, e o resto da esquerda. O manual promete 2n comparações, o que só vale até a primeira ocorrência: nada é guardado após uma, e aaa em aaaaaaa custa 15.",
    choose: "Para achar uma ocorrência com poucas comparações, quando as tabelas podem demorar.",
    usedBy: "Colussi o publicou em 1994. É conhecido pelo manual de Charras e Lecroq.",
  },
};

const leastFromD = (t: Terms) =>
  html`cada entrada é o menor deslocamento acima de ${t.code("d")} que concorda com o seu par.`;

export const lessons = {
  ...order,
  ...shiftRules,

  "begin-turbo": {
    label: "busca",
    intro: () =>
      "A busca é a de Boyer–Moore, mas lembra o último sufixo que casou. A varredura seguinte o pula, e, se casar menos que ele, permite um deslocamento turbo.",
    invariant: (t) =>
      html`os ${t.code("u")} símbolos lembrados casam com o padrão sob eles, e nenhuma ocorrência foi pulada.`,
  },
  hop: ({ i, u }, t) =>
    html`${t.stretch(i, i + u)} casou na janela anterior, e o deslocamento o manteve casado. A varredura o pula.`,
  "turbo-offer": ({ s, turbo }, t) =>
    t.sentence({ kind: "propose", s, offer: turbo, rival: undefined }),
  "turbo-slide": ({ winner, d, kept }, t) =>
    html`A melhor oferta é a do <strong>${ruleName(winner)}</strong>, ${winner.shift}${d > winner.shift ? `, e não há ocorrência a menos de ${d}, pois o sufixo bom ofereceu menos` : ""}. O padrão se desloca ${places(d)} e ${kept ? `lembra ${t.count(kept, "símbolo")}` : "nada lembra"}.`,

  "begin-notes": {
    label: "busca",
    intro: () =>
      "A busca é a de Boyer–Moore, mas anota sob o fim de cada janela o tamanho do sufixo que casou ali. Quem chega depois a uma nota guia-se por ela, sem comparar.",
    invariant: () => "cada nota é o tamanho do maior sufixo do padrão que termina ali.",
  },
  "make-note": ({ i, length }, t) =>
    html`O sufixo ${t.piece(t.m - length, t.m)} termina em ${t.text(i)}, e nenhum maior. O seu tamanho, ${length}, fica anotado ali.`,
  "use-note": ({ j, noted, own }, t) =>
    html`A nota diz ${noted}, e ${t.entry("suffix", j, own)}. ${Math.min(noted, own) > j ? "Isso cobre todo o resto da janela, sem comparação." : noted === own ? `Concordam: a varredura pula ${t.count(own, "símbolo")} e continua.` : `Após ${t.count(Math.min(noted, own), "símbolo")}, só um, texto ou padrão, continua como sufixo: ali eles diferem.`}`,
  "read-deduced": ({ i }, t) =>
    html`Sabe-se que ${t.text(i)} difere, mas a regra do caractere ruim precisa saber que símbolo ele é. Isso custa uma leitura.`,

  "begin-tuned-table": {
    label: "montar desloc",
    intro: (t) =>
      html`Primeiro, a tabela <strong>${t.name("shift")}</strong> de Horspool: a distância da última cópia de cada símbolo ao fim do padrão. Depois, a entrada do último símbolo vira 0.`,
    invariant: shiftRules["begin-distances"].invariant,
  },
  "tables:shift,qsBc": {
    title: "Deslocamentos de Horspool e de Sunday",
    meaning: (t) =>
      html`${t.code("shift[c]")} vale para o símbolo do texto sobre o fim do padrão, e ${t.code("jump[c]")}, para o seguinte.`,
  },
  "table:bmBc": {
    title: "Deslocamentos",
    meaning: (t) =>
      html`Quanto saltar quando ${t.code("c")} está sobre o fim do padrão. 0 quer dizer “compare aqui”.`,
  },
  "table:again": {
    title: "Após comparar",
    meaning: () => "A distância até a cópia anterior do último símbolo, ou m.",
  },
  "zero-for-last": ({ again }, t) =>
    html`O deslocamento do último símbolo, ${again}, fica guardado em ${t.code("again")}. A sua entrada vira 0, para que os saltos parem sozinhos em ${t.piece(t.m - 1, t.m)}.`,

  "begin-tuned": {
    label: "busca",
    predict: {
      ask: "Quanto o padrão salta daqui até a próxima consulta à tabela? Arraste-o, clique ou digite.",
    },
    intro: () =>
      "A busca salta só por consultas à tabela, até que uma dê 0. Só então compara, e só os símbolos antes do último.",
    invariant: noMatchSkipped,
  },
  "look-up": ({ i, symbol, d }, t) =>
    html`Consulta-se ${t.text(i)}: ${t.lookup("shift", t.run.text.glyph(symbol), d)}. ${d ? "Logo, não é o último símbolo do padrão" : "Logo, é o último símbolo do padrão, e vale comparar o resto"}.`,
  "hop-on": ({ i, d, isAgain }, t) =>
    html`O padrão salta ${places(d)}${isAgain ? html` (${t.code("again")})` : ""}, para pôr ${d < t.m ? html`o seu ${t.stretch(i, i + 1)} anterior mais próximo sob` : "o seu início depois de"} ${t.text(i)}.`,
  "hint:bmBc": (_, t) =>
    `Conte as posições da cópia mais à direita do símbolo até o fim do padrão: 0 para o próprio último, e ${t.m} se não há cópia.`,
  "hint:again": (_, t) =>
    `Conte as posições do último símbolo do padrão até a sua cópia anterior. Se não há, é ${t.m}.`,

  "begin-smith": {
    label: "busca",
    intro: () =>
      "A busca compara da esquerda. Depois, o símbolo sobre o fim do padrão e o que vem logo após oferecem cada um o seu deslocamento, e vale o maior.",
    invariant: noMatchSkipped,
  },
  "read-unseen": ({ i }, t) =>
    html`O deslocamento depende de ${t.text(i)}, que esta janela não comparou. Isso custa uma leitura.`,

  "begin-last-pair": {
    label: "montar pares",
    intro: (t) =>
      html`Primeiro, a tabela <strong>${t.name("pair")}</strong>: o menor deslocamento que concorda com dois símbolos do texto, os dois últimos da janela. Eles entram do maior ao menor, e cada um apaga os maiores.`,
    invariant: leastFromD,
  },

  "begin-next-pair": {
    label: "montar pares",
    intro: (t) =>
      html`Primeiro, a tabela <strong>${t.name("pair")}</strong>: o menor deslocamento que concorda com dois símbolos do texto, os dois logo depois da janela. Eles entram do maior ao menor, e cada um apaga os maiores.`,
    invariant: leastFromD,
  },
  "table:pair": {
    title: "Deslocamentos dos pares",
    meaning: (t) =>
      html`${t.code("pair[a][b]")} é o menor deslocamento que concorda com o par: o 1º símbolo na linha, o 2º na coluna.`,
  },
  "pair-entry": ({ d, j }, t) =>
    html`Um deslocamento de ${d} põe ${j < -1 ? "o padrão inteiro depois do par, e serve a todos os pares" : j < 0 ? html`só ${t.piece(0, 1)} sob o segundo símbolo, e serve a essa coluna toda` : j + 1 === t.m ? html`só ${t.piece(j, t.m)} sob o primeiro símbolo, e serve a essa linha toda` : html`${t.piece(j, j + 2)} sob o par, e serve a esse`}.`,
  "pair-clash": ({ d, j, nth }, t) =>
    html`Um deslocamento de ${d} poria ${t.pattern(j)} sob o ${nth ? "segundo" : "primeiro"} símbolo do par, que é outro.`,
  "hint:pair": () =>
    "Escreva os dois símbolos onde o texto os teria, e deslize o padrão até concordar com ambos. Onde ele já não alcança, tudo concorda.",

  "begin-zhu-takaoka": {
    label: "busca",
    intro: () =>
      "A busca compara da direita para a esquerda. Após uma diferença, os dois últimos símbolos da janela e o sufixo bom oferecem cada um o seu deslocamento, e vale o maior.",
    invariant: noMatchSkipped,
  },

  "begin-berry": {
    label: "busca",
    intro: () =>
      "A busca compara da esquerda. Com ocorrência ou sem, os dois símbolos do texto logo depois da janela decidem o deslocamento.",
    invariant: noMatchSkipped,
  },
  "peek-further": ({ i }, t) =>
    html`Lê-se também ${t.text(i)}. O deslocamento precisa concordar com os dois, e assim pode ser maior.`,
  "half-pair": ({ i, d }, t) =>
    html`O texto termina em ${t.text(i)}, e não há par. A menor entrada da sua linha é segura: deslocamento de ${d}.`,

  "begin-rarest": {
    label: "ordenar",
    intro: () =>
      html`Primeiro, as posições do padrão são ordenadas, com os símbolos <strong>mais raros</strong> à frente. São os que mais falham, e assim encerram logo uma janela.`,
    invariant: () =>
      "as vezes até aqui couberam às melhores posições, e, entre iguais, à mais à direita.",
  },
  "table:freq": {
    title: "Frequências",
    meaning: () => "Quantas vezes cada símbolo ocorre neste texto.",
  },
  "count-text": () =>
    "Contam-se os símbolos do próprio texto. Na prática as frequências são conhecidas de antemão, e isto não conta como leituras.",
  "rarest-left": ({ k, j, count }, t) =>
    html`Das posições que restam, nenhuma tem símbolo mais raro que ${t.pattern(j)}, que o texto tem ${t.count(count, "vez", "vezes")}. Ela fica com a vez ${t.at(k)}.`,

  "begin-widest": {
    label: "ordenar",
    intro: () =>
      html`Primeiro, as posições do padrão são ordenadas pelo <strong>vão</strong> até a cópia anterior do seu símbolo, do maior ao menor. Casada uma delas, nenhum deslocamento é menor que o seu vão.`,
    invariant: () =>
      "as vezes até aqui couberam às melhores posições, e, entre iguais, à mais à direita.",
  },
  "tables:freq,qsBc": {
    title: "Frequências e deslocamentos",
    meaning: (t) =>
      html`${t.code("c")} ocorre ${t.code("count[c]")} vezes no texto. Logo depois da janela, desloca ${t.code("jump[c]")}.`,
  },
  "table:minShift": {
    title: "Vãos",
    meaning: () => "A distância até o mesmo símbolo antes, ou até logo antes do padrão.",
  },
  "gap-entry": ({ j, gap }, t) =>
    html`${t.pattern(j)} ${gap > j ? `não tem cópia anterior, e o lugar antes do padrão fica ${places(gap)} atrás` : `tem a cópia anterior ${places(gap)} atrás`}: ${t.entry("gap", j, gap)}.`,
  "widest-left": ({ k, j, gap }, t) =>
    html`Das posições que restam, nenhuma tem vão maior que ${t.pattern(j)}, com ${gap}. Ela fica com a vez ${t.at(k)}.`,
  "hint:minShift": ({ column }, t) =>
    html`Conte as posições de ${t.pattern(column)} até o mesmo símbolo antes dele, ou então até logo antes do padrão.`,

  "begin-slides": {
    label: "avanços",
    intro: () =>
      "Agora, a regra do sufixo bom para esta ordem: para uma falha em cada vez, o menor deslocamento que concorda com as vezes anteriores e tira dali o símbolo que falhou.",
    invariant: (t) =>
      html`uma entrada só está vazia se nenhum deslocamento abaixo de ${t.code("d")} lhe serve.`,
  },
  "slide-fits": ({ d, k, j, taken }, t) =>
    html`Deslocado ${places(d)}, o padrão ${k === t.m ? "concorda com todas as vezes, como após uma ocorrência" : html`${k ? "concorda com as vezes anteriores e " : ""}${j < d ? "já passou de" : "põe outro símbolo sob"} ${t.pattern(j)}`}. ${taken ? html`Logo ${t.entry("slide", k, d)}.` : "Mas um deslocamento menor já serve a isso."}`,

  "begin-sorted": {
    label: "busca",
    intro: () =>
      "A busca compara na ordem dos números sobre o padrão. Depois, o que casou e o símbolo após a janela oferecem cada um o seu deslocamento, e vale o maior.",
    invariant: noMatchSkipped,
  },

  "begin-witnesses": {
    label: "ordenar",
    intro: () =>
      html`Agora, a ordem. A <strong>testemunha</strong> de um deslocamento é a última posição em que o padrão deslocado difere de si. Se ela casa, ele está descartado. As dos menores vêm primeiro.`,
    invariant: (t) => html`cada deslocamento abaixo de ${t.code("d")} tem uma testemunha com vez.`,
  },
  "last-first": () =>
    "O último símbolo tem a primeira vez. Quando ele falha, outra tabela dá o deslocamento, e a sua entrada aqui é 0.",
  witness: ({ d, j, taken }, t) =>
    html`${j < d ? html`O deslocamento ${d} não difere em parte alguma; a testemunha é a última posição que ele deixa, ${t.pattern(j)}` : html`A testemunha do deslocamento ${d} é ${t.pattern(j)}`}. ${taken ? "Ela ganha a próxima vez, com ele." : "Ela já tem a sua vez."}`,
  "no-witness": ({ j, d }, t) =>
    html`${t.pattern(j)} não é testemunha. Na sua vez só restam períodos, e o menor que passa dele é ${d}.`,

  "begin-after": {
    label: "montar após",
    intro: () =>
      "Agora, os deslocamentos para quando o último símbolo falha. Conhecem-se então dois símbolos do texto: esse, e o fim da janela anterior, que o deslocamento anterior alinhou.",
    invariant: (t) =>
      html`nenhum deslocamento abaixo de ${t.code("d")} concorda com os dois símbolos.`,
    table: {
      title: "Quando o último símbolo falha",
      meaning: (t) =>
        html`${t.code("after[c][b]")} é o deslocamento para o símbolo ${t.code("c")} do texto, após um de ${t.code("b")}.`,
    },
  },
  "after-entry": ({ symbol, before, d }, t) =>
    html`Após um deslocamento de ${before}, com ${symbol === undefined ? "qualquer outro símbolo" : t.symbol(symbol)} no fim, ${d < t.m ? `o menor que concorda com os dois fins é ${d}` : `nada menor que o comprimento inteiro concorda: ${d}`}.`,

  "begin-reverse-colussi": {
    label: "busca",
    intro: () =>
      "A busca compara na ordem dos números sobre o padrão. Se o último símbolo falha, o deslocamento concorda também com o fim da janela anterior.",
    invariant: noMatchSkipped,
  },
  "by-both-ends": ({ i, before, overlaps, d }, t) =>
    html`O menor deslocamento que concorda com ${t.text(i)}${overlaps ? html`, e com ${t.text(i - before)}, onde a janela anterior terminou,` : ""} é ${d}, como diz a tabela.`,
  "role:remembered": "lembrado",
  "role:pair": "par",
  "role:gap": "vão",

  "code:hop over the u remembered symbols": "pule os u símbolos lembrados",
  "code:a wins": "a vence",
  "code:note": "nota",
  "code:again": "repete",
  "code:pair": "par",
  "code:that shift d agrees with": "com que o deslocamento d concorda",
  "code:or the least that the text's end allows": "ou o mínimo que o fim do texto permite",
  "code:an entry is empty": "há entrada vazia",
  "code:if empty": "se vazio",
  "code:count": "conta",
  "code:how often the text has c": "quantos c o texto tem",
  "code:the rarest position left": "a mais rara que resta",
  "code:the widest position left": "a de maior vão que resta",
  "code:gap": "vão",
  "code:distance to the previous copy": "distância à cópia anterior",
  "code:the witness of d": "a testemunha de d",
  "code:has no turn: give it one, with slide d": "não tem vez: dê-lhe uma, com avanço d",
  "code:with no turn": "sem vez",
  "code:give it one": "dê-lhe uma",
  "code:that puts a c at the end": "que põe um c no fim",
  "code:after": "após",
} satisfies SomeLessons;

declare module "../../completeness.ts" {
  interface WordFiles {
    "pt/families/boyer-moore-relatives": typeof import("./boyer-moore-relatives.ts");
  }
}
