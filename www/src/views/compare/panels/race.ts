import { html, nothing, type TemplateResult } from "lit";
import { range } from "../../../base/sequences.ts";
import { Measure } from "../../../ui/measure.ts";
import { define, Part } from "../../../ui/part.ts";
import { glyphs } from "../../../words/terms.ts";
import { wrongMatches } from "../columns.ts";
import type { Lane } from "../source.ts";
import { type CompareView, nameOf } from "../view.ts";
import { heatColour, heatStyle } from "./heat.ts";

/** In ems: what a lane's name and figures take beside its strip, and the width at which they do. */
const BESIDE = 31;
const NARROW = 48;
/** A narrower cell has no room for a digit, so the lane becomes a heat strip. */
const NARROWEST_CELL = 0.85;

class Race extends Part<CompareView> {
  readonly #size = new Measure(this);

  protected override render(): TemplateResult {
    const { contest, lanes, say, settings, words } = this.view;
    if (lanes.length === 0) return html`<p class="aside">${say.race.nobody}</p>`;
    const { text, field } = contest;
    const width = this.#size.width / this.#size.em;
    const narrow = width < NARROW;
    const spelled = text && (width - (narrow ? 0 : BESIDE)) / field.n >= NARROWEST_CELL;
    const ruler = spelled
      ? range(0, field.n).map((at) => html`<span>${glyphs([text.at(at)])}</span>`)
      : html`<span>${settings.base}</span>
          <span>${field.bucketWidth > 1 ? say.race.buckets(field.bucketWidth) : ""}</span>
          <span>${words.number(Math.max(0, field.n - 1) + settings.base)}</span>`;
    return html`<div class="lanes ${narrow ? "narrow" : ""}" .style=${spelled ? `--longest:${2.6 * field.n}em` : ""}>
      <div class="lane" aria-hidden="true"><div class="strip ${spelled ? "letters" : "ruler"}">${ruler}</div></div>
      ${lanes.map((lane) => this.#lane(lane, Boolean(spelled)))}
    </div>`;
  }

  protected override updated(): void {
    const { lanes, contest } = this.view;
    const { n, bucketWidth } = contest.field;
    this.querySelectorAll("canvas").forEach((canvas, place) => {
      const heat = lanes[place]?.heat;
      if (!heat?.length) return;
      const image = new ImageData(heat.length, 1);
      heat.forEach((reads, bucket) => {
        const positions = Math.min(bucketWidth, n - bucket * bucketWidth);
        if (reads > 0) image.data.set(heatColour(reads / positions), 4 * bucket);
      });
      canvas.getContext("2d")?.putImageData(image, 0, 0);
    });
  }

  #lane(lane: Lane, spelled: boolean): TemplateResult {
    const { contest, lanes, say, step } = this.view;
    const { n, m } = contest.field;
    const { id, score, reads, position, window, matches, heat } = lane;
    const done = step >= score.counts.reads;
    // A run that was cut short, or that answered wrongly, takes no place.
    const placed = lanes.filter((each) => each.score.complete && wrongMatches(each.score) === 0);
    const ahead = placed.filter((other) => other.score.counts.reads < score.counts.reads);
    const excuse = score.complete ? say.board.wrong(wrongMatches(score)) : say.race.stopped;
    const verdict = placed.includes(lane)
      ? html`<b>${say.race.place(ahead.length + 1)}</b>`
      : excuse;
    const over = (start: number, length: number) =>
      `left:${(100 * start) / n}%;width:${(100 * Math.min(length, n - start)) / n}%`;
    const running = reads > 0 && !done;
    return html`<div class="lane" data-algorithm=${id} data-reads=${reads}>
      <span class="name">${nameOf(this.view, id)}</span>
      <div class="strip" aria-hidden="true">
        ${
          spelled
            ? Array.from(
                heat,
                (count) => html`<span .style=${heatStyle(count)}>${count || ""}</span>`,
              )
            : html`<canvas width=${heat.length} height="1"></canvas>`
        }
        ${running ? html`<i class="window" .style=${over(window, m)}></i><i class="head" .style=${over(position, 1)}></i>` : nothing}
      </div>
      <span class="figures">${say.race.figures(reads, matches)} ${done ? verdict : nothing}</span>
    </div>`;
  }
}

define("needlework-race", Race);
