import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { clamp } from "../../base/sequences.ts";
import { choice } from "../../ui/choice.ts";
import { beforePaint, Measure, reveal } from "../../ui/measure.ts";
import { define, Part } from "../../ui/part.ts";
import type { View } from "../../ui/view.ts";
import { feedBox, feedSwitch } from "./feed.ts";
import { patchSvg } from "./patch-svg.ts";

/** Below this the labels cannot be read, so the picture scrolls instead. */
const SMALLEST_SCALE = 0.68;
const LARGEST_SCALE = 1.2;

export function automatonPanel(view: View): TemplateResult {
  const { run, settings, words, edit } = view;
  const say = words.labels.automaton;
  const own = run.machine === "dfa" ? "dfa" : "links";
  const drawn = settings.automaton ?? own;
  // With Knuth's table a state is a position, and so follows the index base.
  const firstState = run.machine === "strong-links" && drawn === own ? view.terms.at(0) : "0";
  const picture = choice({
    legend: say.picture,
    options: [
      ["links", say.links],
      ["dfa", say.dfa],
    ],
    value: drawn,
    choose: (automaton) => edit({ automaton: automaton === own ? undefined : automaton }),
  });
  return html`
    <section class="card automaton">
      <header>
        <h2>${say.title}</h2>
        <span class="aside others">${drawn === "dfa" ? say.others : ""}</span>
        ${zeroEdgesSwitch(view, firstState)}${picture}${feedSwitch(view)}
      </header>
      ${settings.feed && !settings.readonly ? feedBox(view) : nothing}
      ${automatonFigure(view, run.pattern.length + 1)}
    </section>`;
}

export function zeroEdgesSwitch(
  { settings, words, edit }: View,
  firstState: string,
): TemplateResult {
  return html`<label class="aside">
    <input type="checkbox" .checked=${live(settings.zeroEdges)}
      @change=${() => edit({ zeroEdges: !settings.zeroEdges })} />${words.labels.automaton.zeroEdges(firstState)}
  </label>`;
}

export function automatonFigure(view: View, states: number): TemplateResult {
  const lit = view.automaton?.matchAll(/aria-current="true">.*?<text[^>]*>([^<]*)/g) ?? [];
  const current = Array.from(lit, ([, label = ""]) => label);
  return html`<needlework-automaton .view=${view} role="img" tabindex="0"
    aria-label=${view.words.labels.automaton.describe(states, current)}></needlework-automaton>`;
}

/** Fits the picture that Rust drew to its box, and keeps the current state in sight. */
class Automaton extends Part {
  readonly #size = new Measure(this);
  #drawn: { markup: string; picture: SVGSVGElement } | undefined;

  protected override updated(): void {
    if (!this.view.automaton) return;
    const markup = this.view.automaton;
    // Rust escapes the pattern's symbols.
    if (markup !== this.#drawn?.markup) this.#drawn = { markup, picture: patchSvg(this, markup) };
    const { picture } = this.#drawn;
    const { width, height } = picture.viewBox.baseVal;
    const room = this.#size;
    const fitting = Math.min((room.width - 1) / width, (room.height - 1) / height);
    const scale = clamp(fitting, SMALLEST_SCALE, (LARGEST_SCALE * room.em) / 15);
    picture.style.width = `${width * scale}px`;
    picture.style.height = `${height * scale}px`;
    if (fitting < SMALLEST_SCALE) this.#revealAction();
  }

  readonly #revealAction = beforePaint(() => {
    const [edge, states] = [
      this.querySelector(".lit, .refused"),
      this.querySelectorAll(".current"),
    ];
    // Of several live states, the edge tells which the step is about.
    for (const found of [edge, edge && states.length > 1 ? null : states[0]])
      if (found) reveal(this, found);
  });
}

define("needlework-automaton", Automaton);
