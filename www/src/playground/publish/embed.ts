import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { LANGUAGE_KEYS, LANGUAGES, type Language } from "../../settings/languages.ts";
import { KEYS, PANELS, type Panel, type Settings, shownPanels } from "../../settings/settings.ts";
import { choice } from "../../ui/choice.ts";
import { define, Part } from "../../ui/part.ts";
import type { Publishing } from "./publish.ts";
import { copyBox, siteFile } from "./share.ts";
import { attributes, element, iframe } from "./snippets.ts";

const keepInside = (event: Event) => event.stopPropagation();

/** About what a laptop shows at once. The player lays itself out to fill the frame, at any width. */
const TALLEST_FRAME = 660;

/** The choices for an embed, with its code and a live preview. */
class Embed extends Part<Publishing> {
  #changes: Partial<Settings> = {};
  #asIframe = true;
  #height = TALLEST_FRAME;
  readonly #preview = document.createElement("needlework-player");
  readonly #sizer = new ResizeObserver(() => {
    this.#height = this.#preview.offsetHeight || this.#height;
    if (!this.#settings.panels) this.#height = Math.min(this.#height, TALLEST_FRAME);
    this.requestUpdate();
  });

  override connectedCallback(): void {
    super.connectedCallback();
    this.#sizer.observe(this.#preview);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#sizer.disconnect();
  }

  get #settings(): Settings {
    // An embed names its language, since it stands among words in one.
    return { ...this.view.settings, lang: this.view.words.language, ...this.#changes };
  }

  protected override render(): TemplateResult {
    const { words, say, playback } = this.view;
    const { embed } = say;
    const settings = this.#settings;
    const set = (changes: Partial<Settings>) => {
      this.#changes = { ...this.#changes, ...changes };
      this.requestUpdate();
    };
    const tick = (label: string, checked: boolean, toggle: () => void) =>
      html`<label><input type="checkbox" .checked=${live(checked)} @change=${toggle} />${label}</label>`;
    const shown = shownPanels(settings);
    const panel = (name: Panel) =>
      tick(embed.panels[name], shown.includes(name), () => {
        const next = PANELS[settings.view].filter(
          (each) => shown.includes(each) !== (each === name),
        );
        set(next.length > 0 ? { panels: next.join() } : {});
      });
    const row = (title: string, content: unknown) =>
      html`<div role="group" aria-label=${title}><span class="aside" aria-hidden="true">${title}</span>${content}</div>`;
    const pick = <K extends "step" | "lang" | "theme">(key: K, options: [Settings[K], string][]) =>
      row(
        embed[key],
        choice({
          legend: embed[key],
          options,
          value: settings[key],
          choose: (value) => set({ [key]: value }),
        }),
      );
    const here = this.view.settings.step;
    const steps: [Settings["step"], string][] = [
      [0, embed.start],
      ["end", embed.end],
    ];
    if (here !== 0 && here !== "end") steps.splice(1, 0, [here, embed.here(playback.step)]);

    const title = `Needlework: ${settings.view === "compare" ? words.labels.site.compare : words.names[`algorithm:${settings.algorithm}`]}`;
    const form = choice({
      legend: embed.form,
      options: [
        [true, "iframe"],
        [false, embed.script],
      ],
      value: this.#asIframe,
      choose: (asIframe) => {
        this.#asIframe = asIframe;
        this.requestUpdate();
      },
    });
    return html`
      <div class="choices">
        ${row(embed.show, PANELS[settings.view].map(panel))}
        ${row(embed.behaviour, [
          tick(embed.readonly, settings.readonly, () => set({ readonly: !settings.readonly })),
          tick(embed.autoplay, settings.autoplay, () => set({ autoplay: !settings.autoplay })),
        ])}
        ${pick("step", steps)}
        ${pick("lang", [
          ...LANGUAGE_KEYS.map((key): [Language, string] => [key, LANGUAGES[key].name]),
          [undefined, embed.readers],
        ])}
        ${pick("theme", [
          ["light", embed.light],
          ["dark", embed.dark],
          [undefined, embed.readers],
        ])}
        ${row(embed.form, form)}
        <p class="aside">${this.#asIframe ? embed.aboutIframe : embed.aboutScript}
          <a href=${siteFile("lesson.html")} target="_blank">${embed.lesson}</a></p>
        ${copyBox(say, embed.code, this.#asIframe ? iframe(settings, title, this.#height) : element(settings))}
      </div>
      <div class="preview" @needlework-step=${keepInside} @needlework-score=${keepInside}>
        <p class="aside">${embed.preview}</p>${this.#preview}
      </div>`;
  }

  protected override updated(): void {
    const wanted = new Map(attributes(this.#settings));
    const preview = this.#preview;
    if (!wanted.has("autoplay") && preview.hasAttribute("autoplay")) preview.pause();
    for (const key of KEYS) {
      const value = wanted.get(key);
      if (value === undefined) preview.removeAttribute(key);
      else if (value !== preview.getAttribute(key)) preview.setAttribute(key, value);
    }
  }
}

define("needlework-embed", Embed);
