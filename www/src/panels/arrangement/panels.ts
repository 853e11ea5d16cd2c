import { html, nothing, type TemplateResult } from "lit";
import { Measure } from "../../ui/measure.ts";
import { define, Part } from "../../ui/part.ts";
import type { Controls, View } from "../../ui/view.ts";
import type { Arranged, Contents } from "./contents.ts";
import { Narrow } from "./narrow.ts";
import { leadingPanel, needsOf } from "./needs.ts";
import { planNarrow, planPresenting, planWide } from "./plan.ts";
import { wide } from "./wide.ts";

/** The least widths for two columns, in ems. Present makes its font smaller if it must. */
const WIDE = { normal: 62, presenting: 50 };

const PHONE = 40;

/** The least height at which one column has room for a question and its picture, in ems. */
const WITH_A_TASK = 46;

/** What the inputs and the browser's own bars take of a screen, in ems. */
const [INPUTS, BROWSER] = [7, 10];

export function panels(
  controls: Controls,
  view: View | undefined,
  contents: Contents,
): TemplateResult {
  return html`<needlework-panels .view=${{ controls, view, contents }}></needlework-panels>`;
}

/**
 * Lays the panels out from what the run has to show. Where `--needlework-fill` is 1 they fill the
 * box that they are given. Elsewhere they ask for the height that suits them, up to a screenful.
 */
class Panels extends Part<Arranged> {
  readonly #size = new Measure(this);
  readonly #narrow = new Narrow(() => this.requestUpdate());

  protected override render(): TemplateResult | typeof nothing {
    const { view: arranged } = this;
    const { width, height, em, fills } = this.#size;
    if (width === 0) return nothing;
    const { settings } = arranged.controls;
    const presenting = settings.present !== undefined && settings.view === "watch";
    // A frame's own height may be the very one that is asked for here.
    const [screenWidth, screenHeight] =
      window === top
        ? [innerWidth, innerHeight]
        : [screen.availWidth, screen.availHeight - BROWSER * em];
    const screenRoom = { width: width / em, height: screenHeight / em - INPUTS, em };
    const room = fills ? { ...screenRoom, height: height / em } : screenRoom;
    const ask = (wanted: number, most: number) =>
      this.style.setProperty("--wanted", `${Math.min(wanted, most)}em`);

    const needs = needsOf(arranged, !presenting);
    if (room.width >= WIDE[settings.present ? "presenting" : "normal"]) {
      ask(planWide(needs, screenRoom).height, screenRoom.height);
      return wide(arranged, needs, (presenting ? planPresenting : planWide)(needs, room));
    }
    const leading = leadingPanel(arranged.view);
    // Panels that an author has named are all shown, unless the reader has a phone.
    const isPhone = screenWidth / em <= PHONE;
    const showsAll = settings.panels !== undefined && !isPhone;
    const freeRoom = showsAll ? { ...screenRoom, height: Infinity } : screenRoom;
    const free = planNarrow(needs, freeRoom, leading);
    const hasTask = arranged.contents.task && !isPhone;
    ask(free.height, Math.max(freeRoom.height, hasTask ? WITH_A_TASK : 0));
    return this.#narrow.draw(arranged, needs, fills ? planNarrow(needs, room, leading) : free);
  }
}

define("needlework-panels", Panels);
