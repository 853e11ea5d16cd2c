import { TroubleError } from "../../../base/trouble.ts";
import { Player } from "../../../element/player.ts";
import { PANELS, type Panel } from "../../../settings/settings.ts";
import type { Controls } from "../../../ui/view.ts";
import { screenSvg } from "./screen-svg.ts";

/** A slide's, whatever the screen: a figure made on a phone is for one too. Only all the panels need its height. */
const [WIDTH, HEIGHT] = [1280, 720];

const WITHOUT_CONTROLS = `
  .player > :not(.view), .transport, .choice, details, .working, .more,
  .card > header :is(button, label), needlework-table > header .aside, needlework-other-strand { display: none !important }
  .player { border-radius: 0 }
  .scroller { scrollbar-width: none }`;

const nextFrame = () => new Promise(requestAnimationFrame);

/** A second player, out of sight, that pictures are taken of. The user's own stays at its step. */
export class Studio {
  readonly #player = new Player();

  constructor({ settings, words, zoom }: Controls, panels: readonly Panel[]) {
    const player = this.#player;
    const height = panels.length === PANELS.watch.length ? HEIGHT : 0;
    player.inert = true;
    player.style.cssText = `position:fixed;top:0;left:0;opacity:0;z-index:-1;width:${WIDTH}px;max-width:none;min-height:${height}px;--needlework-fill:0;--needlework-padding:initial;--needlework-font-size:initial`;
    player.addEventListener("needlework-step", (event) => event.stopPropagation());
    const own = {
      lang: words.language,
      panels: panels.join(),
      present: undefined,
      autoplay: false,
    };
    player.adopt({ settings: { ...settings, ...own }, bad: [] });
    Object.assign(player.controls.zoom, { picture: zoom.picture, automaton: zoom.automaton });
    document.body.append(player);
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(WITHOUT_CONTROLS);
    player.shadowRoot?.adoptedStyleSheets.push(sheet);
  }

  /** That step, as an SVG document. */
  async picture(step: number): Promise<string> {
    const player = this.#player;
    await player.settled();
    player.step = step;
    // A panel that has just appeared learns its size at the next frame, and is then drawn again.
    for (let round = 0; round < 2; round++) {
      await player.settled();
      await nextFrame();
    }
    await player.settled();
    for (const motion of player.shadowRoot?.getAnimations() ?? []) motion.cancel();
    const screen = player.shadowRoot?.querySelector(".player");
    if (!screen) throw new TroubleError({ kind: "not-downloaded" });
    return screenSvg(screen);
  }

  close(): void {
    this.#player.remove();
  }
}
