// The dialogs that take a search elsewhere: as a link, an embed or a figure.

import { html, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { until } from "lit/directives/until.js";
import type { Dialog } from "../../ui/dialogs.ts";
import { lateStyles } from "../../ui/late-styles.ts";
import type { Controls } from "../../ui/view.ts";
import type { PublishWords } from "../../words/en/parts/publish.ts";
import "./embed.ts";
import "./export.ts";
import styles from "./publish.css?inline";
import { portable, share } from "./share.ts";

export interface Publishing extends Controls {
  say: PublishWords;
}

const adoptStyles = lateStyles(styles);

const withWords = (controls: Controls): Publishing => ({
  ...controls,
  say: controls.words.part("publish"),
});

/** Draws `content` once the text is packed, which is done only once for the same settings. */
function whenPortable(
  controls: Controls,
  content: (view: Publishing) => TemplateResult,
): TemplateResult {
  const view = withWords(controls);
  const packed = async () => content({ ...view, settings: await portable(view.settings) });
  return html`${guard([view.words.language, ...Object.values(view.settings)], () => until(packed(), view.words.labels.notices.working))}`;
}

export const dialogs = {
  share: {
    adoptStyles,
    title: ({ words }) => words.labels.site.share,
    body: (controls) => whenPortable(controls, ({ say, settings }) => share(say, settings)),
  },
  embed: {
    wide: true,
    adoptStyles,
    title: ({ words }) => words.labels.site.embed,
    body: (controls) =>
      whenPortable(controls, (view) => html`<needlework-embed .view=${view}></needlework-embed>`),
  },
  export: {
    wide: true,
    adoptStyles,
    title: ({ words }) => words.labels.site.export,
    body: (controls) => html`<needlework-export .view=${withWords(controls)}></needlework-export>`,
  },
} satisfies Record<string, Dialog>;
