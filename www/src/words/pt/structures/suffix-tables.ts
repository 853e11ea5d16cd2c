import { html } from "lit";
import type { SomeLessons } from "../../lessons.ts";
import { places } from "../numbers.ts";

const title = "Sufixos bons";

export const suffixTables = {
  "begin-suffix": {
    label: "sufixos",
    intro: () =>
      html`Os deslocamentos dependem de onde o fim do padrão reaparece. Então, para cada posição, mede-se o maior <strong>sufixo</strong> do padrão que também termina nela.`,
    invariant: (t) =>
      html`a caixa ${t.code("padrão[l..r]")} é igual a um sufixo, e nenhuma já achada começa mais à esquerda.`,
    table: {
      title,
      meaning: (t) =>
        html`${t.code("sufixo[j]")} é o comprimento do maior sufixo que também termina em ${t.code("j")}.`,
    },
  },
  "whole-suffix": (_, t) =>
    html`O padrão inteiro termina no seu último símbolo, logo ${t.entry("suffix", t.m - 1, t.m)}.`,
  "fresh-suffix": ({ i }, t) =>
    html`Uma cópia se desloca até o seu ${t.pattern(i)} ficar sob o fim do padrão. Nada se sabe dela ainda, e a comparação segue dali para a esquerda.`,
  "copy-suffix": ({ i, l, r, twin, copied }, t) =>
    html`A posição ${t.at(i)} está na caixa ${t.piece(l, r + 1)}, cópia do fim do padrão, onde a sua gêmea tem ${t.entry("suffix", twin, copied)}. ${
      copied <= i - l
        ? "Isso acaba dentro da caixa, e vale aqui também."
        : `Isso chega ao limite da caixa: ${t.count(i - l + 1, "símbolo garantido", "símbolos garantidos")}.`
    }`,
  "suffix-entry": ({ i, length }, t) =>
    html`${length ? html`O maior sufixo que termina em ${t.at(i)} é ${t.piece(t.m - length, t.m)}` : `Nenhum sufixo do padrão termina em ${t.at(i)}`}, logo ${t.entry("suffix", i, length)}.`,

  "begin-reach": {
    label: "alcance",
    intro: (t) =>
      html`Agora a tabela <strong>${t.name("reach")}</strong>: para cada sufixo, onde termina a sua cópia anterior mais próxima. Vale também uma cópia cortada pelo início do padrão.`,
    invariant: (t) =>
      html`nada que termine depois de ${t.code("k")} e antes do fim concorda com o sufixo que começa em ${t.code("h")}.`,
    table: {
      title,
      meaning: (t) =>
        html`${t.code("alcance[j]")} é o fim da cópia anterior do sufixo que começa em ${t.code("j")}, mesmo que incompleta.`,
    },
  },
  "first-reach": () =>
    "A cópia começa 1 posição adiante, e os sufixos são tomados do menor ao maior. Um maior nunca cabe mais perto, então a cópia nunca volta.",
  "too-short": ({ h, k, length }, t) =>
    html`${t.entry("suffix", k, length)}: o que termina em ${t.at(k)} não concorda com ${t.piece(h, t.m)} inteiro. A cópia se desloca mais 1 posição.`,
  "reach-entry": ({ h, k }, t) =>
    html`${t.piece(h, t.m)} ${
      k + 1 >= t.m - h
        ? `tem outra cópia que termina em ${t.at(k)}`
        : k >= 0
          ? html`não reaparece, mas o final ${t.piece(0, k + 1)} inicia o padrão`
          : "não reaparece, e nenhum final dele inicia o padrão"
    }, logo ${t.entry("reach", h, t.at(k))}.`,

  "begin-shifts": {
    label: "sufixo bom",
    intro: (t) =>
      html`Agora a tabela <strong>${t.name("goodSuffix")}</strong>: para uma diferença em cada posição, o menor deslocamento que concorda com o que casou e não traz de volta o símbolo que falhou.`,
    invariant: (t) =>
      html`uma entrada só está vazia se nenhum deslocamento menor que ${t.code("d")} lhe serve.`,
    table: {
      title,
      meaning: (t) =>
        html`${t.code("sufixoBom[j]")} é o menor deslocamento que pode casar, após diferença em ${t.code("j")}.`,
    },
  },
  "inner-shift": ({ d, k, j, taken }, t) =>
    html`Deslocado ${places(d)}, o padrão ${k ? html`concorda com ${t.piece(j + 1, t.m)} e ` : ""}põe outro símbolo sob ${t.pattern(j)}. ${taken ? html`Logo ${t.entry("goodSuffix", j, d)}.` : `Mas um deslocamento menor já serve a uma diferença em ${t.at(j)}.`}`,
  "border-shift": ({ d }, t) =>
    html`Deslocado ${places(d)}, o padrão ${d < t.m ? html`concorda consigo mesmo em todo o trecho ${t.piece(d, t.m)}` : "já não se sobrepõe a si mesmo"}. Isso serve a uma diferença em qualquer posição que ele ultrapassou.`,
  "past-entry": ({ j, d }, t) =>
    html`Nenhum deslocamento menor serve a uma diferença em ${t.at(j)}, e este leva o padrão para depois dela. Logo ${t.entry("goodSuffix", j, d)}.`,

  "hint:reach": ({ column: j }, t) =>
    html`Desloque uma cópia de ${t.piece(j, t.m)} para a esquerda até ela concordar com o padrão. O que sobrar antes do início conta como igual. A entrada é o índice em que a cópia termina.`,
  "hint:goodSuffix": ({ column: j }, t) =>
    html`Suponha que ${t.pattern(j)} falhou e tudo depois dele casou. Desloque uma cópia do padrão para a direita até ela concordar com o que casou e não ter ${t.piece(j, j + 1)} onde houve a falha. A entrada é o tamanho desse deslocamento.`,

  "code:goodSuffix": "sufixoBom",
  "code:is empty": "está vazio",
  "code:reach": "alcance",
  "code:suffix": "sufixo",
} satisfies SomeLessons;
