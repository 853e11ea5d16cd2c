import { html } from "lit";
import type { Offer, Rule } from "../../../wasm/bindings.js";
import type { Chapter } from "../lessons.ts";
import { plain } from "../numbers.ts";
import type { Phrase, Terms } from "../terms.ts";
import { places } from "./numbers.ts";

const NAMES: Pick<Required<Chapter>, `rule:${Rule["kind"]}`> = {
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

const name = ({ rule }: Offer) => NAMES[`rule:${rule.kind}`];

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

export const shiftRules = {
  ...NAMES,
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
} satisfies Chapter;
