// The dialogs for what is read rather than watched.

import type { Language } from "../settings/languages.ts";
import type { Dialog } from "../ui/dialogs.ts";
import type { Controls } from "../ui/view.ts";
import { reference as en, type Reference } from "../words/en/reference.ts";
import { reference as pt } from "../words/pt/reference.ts";
import { about } from "./about.ts";
import { gallery } from "./gallery.ts";

export interface ReferenceView extends Controls {
  reference: Reference;
  referenceIn(language: Language): Reference;
}

function page(controls: Controls): ReferenceView {
  const referenceIn = (language: Language) => ({ en, pt })[language];
  return { ...controls, reference: referenceIn(controls.words.language), referenceIn };
}

export const dialogs = {
  about: {
    title: ({ words, settings }) => words.lessons[`algorithm:${settings.algorithm}`].name,
    body: (controls) => about(page(controls)),
  },
  examples: {
    wide: true,
    title: ({ words }) => words.labels.input.examples,
    body: (controls) => gallery(page(controls)),
  },
} satisfies Record<string, Dialog>;
