// The words of the Share, Embed and Export dialogs, which are downloaded with them.

import { number } from "../numbers.ts";

export const publish = {
  copy: "Copy",
  copied: "Copied.",
  copyByHand: "It is selected: copy it with your keyboard or menu.",
  long: (length: number) =>
    `It has ${number(length)} characters. Some mail and chat programs cut one so long.`,
  local:
    "This address works only on this computer. For others, put the site on a web server and copy from there.",
  tooLong: "This input is too long for a link, even compressed. Share its file instead.",
  share: {
    intro: "This link opens this very step, with the same input and options.",
    link: "Link",
  },
  embed: {
    show: "Panels",
    panels: {
      alignments: "Alignments",
      automaton: "Automaton",
      tables: "Tables",
      pseudocode: "Pseudocode",
      counts: "Counts",
      race: "Race",
      scoreboard: "Scoreboard",
      growth: "Growth",
      timing: "Real time",
    },
    behaviour: "Behaviour",
    readonly: "Lock the input",
    autoplay: "Start by itself",
    step: "Open at",
    start: "The start",
    here: (step: number) => `Step ${number(step)}`,
    end: "The end",
    lang: "Language",
    theme: "Theme",
    light: "Light",
    dark: "Dark",
    readers: "The reader’s",
    form: "Paste as",
    script: "Script and element",
    aboutIframe:
      "An iframe works nearly everywhere, also in Canvas and Moodle, which strip scripts.",
    aboutScript: "The element takes its own height, and many can share one script.",
    lesson: "See an example lesson.",
    preview: "Preview, 700 px wide. What you do in it does not change the code.",
    code: "Code to paste",
  },
  export: {
    figure: "Figure",
    upTo: (step: number) => `Only up to step ${number(step)}`,
    download: "Download as",
    matches: "Matches",
    absent: "This algorithm has no such figure.",
    follows:
      "Figures are in black and white, and follow the options on the page: the index base, and the automaton’s picture and edges.",
  },
};

export type PublishWords = typeof publish;

declare module "../../completeness.ts" {
  interface WordFiles {
    "en/parts/publish": typeof import("./publish.ts");
  }
}
