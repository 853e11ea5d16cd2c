import type { PublishWords } from "../../en/parts/publish.ts";
import { number } from "../numbers.ts";

export const publish: PublishWords = {
  copy: "Copiar",
  copied: "Copiado.",
  copyByHand: "Está selecionado: copie pelo teclado ou pelo menu.",
  long: (length) =>
    `São ${number(length)} caracteres. Alguns programas de e-mail e de mensagens cortam algo tão longo.`,
  local:
    "Este endereço só funciona neste computador. Para outras pessoas, ponha o site num servidor web e copie de lá.",
  tooLong: "Esta entrada é longa demais para um link, mesmo comprimida. Compartilhe o arquivo.",
  share: {
    intro: "Este link abre exatamente este passo, com a mesma entrada e as mesmas opções.",
    link: "Link",
  },
  embed: {
    show: "Painéis",
    panels: {
      alignments: "Alinhamentos",
      automaton: "Autômato",
      tables: "Tabelas",
      pseudocode: "Pseudocódigo",
      counts: "Contagens",
      race: "Corrida",
      scoreboard: "Placar",
      growth: "Crescimento",
      timing: "Tempo de execução",
    },
    behaviour: "Comportamento",
    readonly: "Travar a entrada",
    autoplay: "Começar sozinho",
    step: "Abrir em",
    start: "Início",
    here: (step) => `Passo ${number(step)}`,
    end: "Fim",
    lang: "Idioma",
    theme: "Tema",
    light: "Claro",
    dark: "Escuro",
    readers: "Como o leitor preferir",
    form: "Colar como",
    script: "Script e elemento",
    aboutIframe:
      "Um iframe funciona em quase todo lugar, também no Canvas e no Moodle, que removem scripts.",
    aboutScript: "O elemento ajusta a própria altura, e vários podem usar um só script.",
    lesson: "Veja uma aula de exemplo (em inglês).",
    preview: "Prévia, com 700 px de largura. O que você faz nela não muda o código.",
    code: "Código para colar",
  },
  export: {
    figure: "Figura",
    upTo: (step) => `Só até o passo ${number(step)}`,
    download: "Baixar como",
    matches: "Ocorrências",
    absent: "Este algoritmo não tem essa figura.",
    follows:
      "As figuras são em preto e branco, e seguem as opções da página: o primeiro índice, e o desenho e as arestas do autômato.",
  },
};

declare module "../../completeness.ts" {
  interface WordFiles {
    "pt/parts/publish": typeof import("./publish.ts");
  }
}
