import { handleKey } from "../element/keys.ts";
import { Player } from "../element/player.ts";
import { LANGUAGES } from "../settings/languages.ts";
import { readLink } from "../settings/link.ts";

/** Makes `embed.html` one player, set by its address, that tells the page around it its height. */
export function fillFrame(): void {
  const player = new Player();
  const root = document.documentElement;
  const follow = () => {
    const { settings, bad, omitted } = readLink(location);
    player.adopt({ settings: { ...settings, present: undefined }, bad });
    const { notices, language } = player.controls;
    const missing = omitted.length > 0;
    notices.set("text", missing ? { error: true, text: (say) => say.missingFromLink } : undefined);
    root.lang = LANGUAGES[language].tag;
    root.dataset.theme = settings.theme ?? "";
  };
  // The markup's own language must not outvote the browser's.
  root.removeAttribute("lang");
  follow();
  addEventListener("hashchange", follow);
  document.addEventListener("keydown", (event) => handleKey(event, player.controls));
  document.querySelector("main")?.replaceChildren(player);

  // The player's own height, not the page's: that is never less than the frame's, so could not shrink.
  new ResizeObserver(() => {
    const height = Math.ceil(player.getBoundingClientRect().height);
    if (height > 0) parent.postMessage({ subject: "lti.frameResize", height }, "*");
  }).observe(player);
}
