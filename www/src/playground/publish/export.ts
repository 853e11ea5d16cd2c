import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { FigureOptions } from "../../../wasm/full.js";
import { download } from "../../base/download.ts";
import { downloaded, type Trouble, troubleOf } from "../../base/trouble.ts";
import { catalogueEntry, takesOnePattern } from "../../settings/catalogue.ts";
import { pick, SEARCH_KEYS, TEXT_KEYS } from "../../settings/settings.ts";
import { choice } from "../../ui/choice.ts";
import { define, Part } from "../../ui/part.ts";
import { loadWords } from "../../words/load.ts";
import type { Publishing } from "./publish.ts";

type Kind = FigureOptions["kind"];

/** Sharp enough for a projector, or for print. */
const PNG_SCALE = 3;

/** A figure of the current search, with a button for each format. */
class Export extends Part<Publishing> {
  #kind: Kind = "alignments";
  #upToStep = false;
  #preview: { image: HTMLImageElement } | { trouble: Trouble } | undefined;

  protected override firstUpdated(): void {
    void this.#redraw();
  }

  protected override render(): TemplateResult {
    const { words, playback } = this.view;
    const say = this.view.say.export;
    const kinds = (["alignments", "automaton", "tables"] as const).map((kind): [Kind, string] => [
      kind,
      kind === "alignments" && !takesOnePattern(this.view.settings.algorithm)
        ? say.matches
        : this.view.say.embed.panels[kind],
    ]);
    const choose = (kind: Kind, upToStep: boolean) => {
      [this.#kind, this.#upToStep] = [kind, upToStep];
      void this.#redraw();
    };
    const preview = this.#preview;
    const formats =
      this.#kind === "automaton"
        ? (["SVG", "PNG", "TikZ", "DOT"] as const)
        : (["SVG", "PNG", "TikZ"] as const);
    const figure = (image: HTMLImageElement) => html`<div class="figure" tabindex="0">${image}</div>
      <div class="formats">${say.download}
        ${formats.map((format) => html`<button @click=${() => this.#save(format, image)}>${format}</button>`)}
      </div>`;
    const refusal = (trouble: Trouble) =>
      html`<p role="alert">${trouble.kind === "bad-option" ? say.absent : words.labels.notices.trouble(trouble)}</p>`;
    return html`
      <div class="formats">
        ${choice({ legend: say.figure, options: kinds, value: this.#kind, choose: (kind) => choose(kind, this.#upToStep) })}
        <label ?hidden=${this.#kind !== "alignments" || this.view.settings.view !== "watch"}>
          <input type="checkbox" .checked=${live(this.#upToStep)} @change=${() => choose(this.#kind, !this.#upToStep)} />
          ${say.upTo(playback.step)}
        </label>
      </div>
      ${preview ? ("image" in preview ? figure(preview.image) : refusal(preview.trouble)) : nothing}
      <p class="aside">${say.follows}</p>`;
  }

  async #write(format: FigureOptions["format"]): Promise<string> {
    const { settings, playback } = this.view;
    const options = {
      kind: this.#kind,
      format,
      step: this.#upToStep ? playback.step : undefined,
      ...pick(["base", "automaton", "zeroEdges"], settings),
    };
    const request = pick(["algorithm", ...TEXT_KEYS, ...SEARCH_KEYS], settings);
    // Compare, or a refused input, has not fetched the glossary of this algorithm's family.
    const { family } = catalogueEntry(settings.algorithm);
    const [{ onThisThread }, words] = await Promise.all([
      downloaded(import("../../engine/full/on-this-thread.ts")),
      loadWords(this.view.words.language, { family }),
    ]);
    const full = await onThisThread(this.view.engines);
    return full.figure(request, options, (heading) =>
      heading === "other" ? words.labels.table.other : words.translateCode(heading),
    );
  }

  async #redraw(): Promise<void> {
    this.#preview = undefined;
    this.requestUpdate();
    try {
      const source = `data:image/svg+xml,${encodeURIComponent(await this.#write("svg"))}`;
      this.#preview = {
        image: Object.assign(new Image(), { src: source, alt: this.view.say.export.figure }),
      };
    } catch (error) {
      this.#preview = { trouble: troubleOf(error) };
    }
    this.requestUpdate();
  }

  async #save(format: "SVG" | "PNG" | "TikZ" | "DOT", image: HTMLImageElement): Promise<void> {
    const { algorithm } = this.view.settings;
    const name = `${algorithm}-${this.#kind === "alignments" && !takesOnePattern(algorithm) ? "matches" : this.#kind}`;
    if (format === "PNG") download(`${name}.png`, await rasterized(image));
    else {
      const source = await this.#write(({ SVG: "svg", TikZ: "tikz", DOT: "dot" } as const)[format]);
      download(`${name}.${{ SVG: "svg", TikZ: "tex", DOT: "dot" }[format]}`, new Blob([source]));
    }
  }
}

async function rasterized(image: HTMLImageElement): Promise<Blob> {
  await image.decode();
  const { naturalWidth, naturalHeight } = image;
  // A phone's browser gives no canvas of more than 16 million pixels.
  const scale = Math.min(PNG_SCALE, Math.sqrt(16e6 / (naturalWidth * naturalHeight)));
  const canvas = new OffscreenCanvas(naturalWidth * scale, naturalHeight * scale);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

define("needlework-export", Export);
