import type { AdviceWords } from "../../en/parts/advice.ts";
import { count } from "../numbers.ts";

const list = (items: string[]) => new Intl.ListFormat("pt-BR").format(items);

export const advice: AdviceWords = {
  wouldFind(ways, matches) {
    const means = {
      ignoreCase: "ignorando maiúsculas",
      ignoreAccents: "ignorando acentos e aspas curvas",
      trim: "tirando o espaço ou fim de linha da ponta do padrão",
    };
    return `Nada foi achado, mas, ${list(ways.map((way) => means[way]))}, há ${count(matches, "ocorrência")}.`;
  },
  apply(ways) {
    const acts = {
      ignoreCase: "ignorar maiúsculas",
      ignoreAccents: "ignorar acentos",
      trim: "aparar o padrão",
    };
    return list(ways.map((way) => acts[way])).replace(/^./, (first) => first.toUpperCase());
  },
  looksLike: {
    textbook:
      "Isto parece a notação dos livros. Como está sendo lido, + repete, e ε, λ, ∅, ∪ e espaços são símbolos a procurar.",
    grep: "Isto parece a notação do grep, em que + repete. Como está sendo lido, + é união.",
  },
  unreadSigns: (changes) =>
    `Isto não é lido como nos livros. Aqui se escreve ${list(changes.map(([sign, meant]) => `“${meant}” em vez de “${sign}”`))}.`,
  rewrite: "Reescrever",
  use: { textbook: "Usar a notação dos livros", grep: "Usar a notação do grep" },
  pastedSequences:
    "Isto parece um arquivo de sequências. Os cabeçalhos e as quebras de linha escondem ocorrências.",
  takeSequences: "Ficar só com as sequências",
  pasted: "texto colado",
  reverseComplement: "Complemento reverso",
  times: (matches) => count(matches, "ocorrência"),
  ownComplement: "O padrão é o seu próprio complemento reverso",
  searchFor: "Buscar o complemento reverso",
};

declare module "../../completeness.ts" {
  interface WordFiles {
    "pt/parts/advice": typeof import("./advice.ts");
  }
}
