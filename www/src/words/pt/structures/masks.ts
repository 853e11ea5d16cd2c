import { html } from "lit";
import type { SomeLessons } from "../../lessons.ts";

export const masks = {
  "begin-ones": {
    label: "montar máscaras",
    intro: () =>
      html`Primeiro, uma <strong>máscara</strong> para cada símbolo, com um bit por posição do padrão. Aqui 1 quer dizer “casa”, e a primeira posição é o bit mais alto.`,
    invariant: (t) =>
      html`até ${t.code("j")}, cada máscara tem 1 exatamente onde o padrão tem o seu símbolo.`,
    table: { title: "Máscaras", meaning: () => "Um 1 onde quer que o padrão tenha esse símbolo." },
  },
  "set-bit": ({ j }, t) =>
    html`${t.pattern(j)}, logo a máscara de ${t.piece(j, j + 1)} ganha um 1 em ${t.at(j)}.`,
  "hint:ones": ({ column }, t) =>
    html`Aqui 1 quer dizer sim. O símbolo desta linha é o mesmo de ${t.pattern(column)}?`,

  "code:and so for each further word": "e assim em cada outra palavra",
  "code:mask": "máscara",
} satisfies SomeLessons;
