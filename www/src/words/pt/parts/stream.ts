import type { StreamWords } from "../../en/parts/stream.ts";

export const stream: StreamWords = {
  about:
    "O KMP nunca recua, por isso pode buscar no que não cabe na memória. O texto é lido aos pedaços, e só a tabela do padrão fica guardada. O padrão é tomado literalmente.",
  count: "Contar",
  symbols: "símbolos lidos",
  stopped: "Interrompido. As contagens são as feitas até aqui.",
  done: "O texto foi lido até o fim.",
  firstStarts: "As primeiras ocorrências começam em",
};

declare module "../../completeness.ts" {
  interface WordFiles {
    "pt/parts/stream": typeof import("./stream.ts");
  }
}
