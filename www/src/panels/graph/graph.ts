import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Machine } from "../../../wasm/full.js";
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

/** The automaton of any run that has one. The catalogue says which switches it gets. */
export function automatonPanel(view: View): TemplateResult | undefined {
  const { run, graph, settings, words } = view;
  const kind = run.algorithm.graph;
  if (!kind || !graph) return undefined;
  const { title, legend } = words.lessons[`graph:${kind.id}`];
  const keys = Object.entries(legend).map(
    ([look, name]) => html`<li><i class=${look}></i>${name}</li>`,
  );
  const lit = graph.svg.matchAll(/aria-current="true">.*?<text[^>]*>([^<]*)/g);
  const current = Array.from(lit, ([, label = ""]) => label);
  const plainSwitch = kind.zeroEdges ? zeroEdgesSwitch(view, "0") : nothing;
  return html`
    <section class="card automaton">
      <header>
        <h2>${title(graph.states)}</h2>
        ${keys.length > 0 ? html`<ul class="legend">${keys}</ul>` : nothing}
        ${kind.machine ? drawingSwitches(view, kind.machine) : plainSwitch}
      </header>
      ${kind.machine && settings.feed && !settings.readonly ? feedBox(view) : nothing}
      <needlework-automaton .view=${view} role="img" tabindex="0"
        aria-label=${words.labels.automaton.describe(graph.states, current)}></needlework-automaton>
    </section>`;
}

/** For an automaton that can be drawn with failure links or as a DFA, and fed. */
function drawingSwitches(view: View, machine: Machine): TemplateResult {
  const { settings, words, edit } = view;
  const say = words.labels.automaton;
  const own = machine === "dfa" ? "dfa" : "links";
  const drawn = settings.automaton ?? own;
  // With Knuth's table a state is a position, and so follows the index base.
  const firstState = machine === "strong-links" && drawn === own ? view.terms.at(0) : "0";
  const picture = choice({
    legend: say.picture,
    options: [
      ["links", say.links],
      ["dfa", say.dfa],
    ],
    value: drawn,
    choose: (automaton) => edit({ automaton: automaton === own ? undefined : automaton }),
  });
  return html`<span class="aside others">${drawn === "dfa" ? say.others : ""}</span>
    ${zeroEdgesSwitch(view, firstState)}${picture}${feedSwitch(view)}`;
}

function zeroEdgesSwitch({ settings, words, edit }: View, firstState: string): TemplateResult {
  return html`<label class="aside">
    <input type="checkbox" .checked=${live(settings.zeroEdges)}
      @change=${() => edit({ zeroEdges: !settings.zeroEdges })} />${words.labels.automaton.zeroEdges(firstState)}
  </label>`;
}

/** Fits the picture that Rust drew to its box, and keeps the current state in sight. */
class Automaton extends Part {
  readonly #size = new Measure(this);
  #drawn: { markup: string; picture: SVGSVGElement } | undefined;

  protected override updated(): void {
    const markup = this.view.graph?.svg;
    if (!markup) return;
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
