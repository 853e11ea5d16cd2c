// The dialogs for what is read rather than watched.

import { html } from "lit";
import type { Dialog } from "../ui/dialogs.ts";
import { lateStyles } from "../ui/late-styles.ts";
import type { Controls } from "../ui/view.ts";
import type { Reference } from "../words/en/parts/reference.ts";
import { about } from "./about.ts";
import "./finder.ts";
import galleryStyles from "./gallery.css?inline";
import { gallery } from "./gallery.ts";

export interface ReferenceView extends Controls {
  reference: Reference;
}

function withWords(controls: Controls): ReferenceView {
  return { ...controls, reference: controls.words.part("reference") };
}

const adoptStyles = lateStyles(galleryStyles);

/** It opens with what has been `typed` so far. */
export const finder = (typed: string): Dialog => ({
  wide: true,
  adoptStyles,
  title: (controls) => withWords(controls).reference.labels.algorithms,
  body: (controls) =>
    html`<needlework-finder .view=${{ ...withWords(controls), typed }}></needlework-finder>`,
});

export const dialogs = {
  about: {
    title: ({ words, settings }) => words.names[`algorithm:${settings.algorithm}`],
    body: (controls) => about(withWords(controls)),
  },
  examples: {
    wide: true,
    adoptStyles,
    title: ({ words }) => words.labels.input.examples,
    body: (controls) => gallery(withWords(controls)),
  },
} satisfies Record<string, Dialog>;
