// `needlework.js`: one classic script that defines the element.

import { definePlayer } from "../element/player.ts";
import { inlineModules } from "../engine/inline-modules.ts";
import { fillFrame } from "./frame.ts";
import { watchPlaceholders } from "./placeholders.ts";

// Loaded a second time, it leaves everything to the first.
if (!customElements.get("needlework-player")) {
  definePlayer(inlineModules);
  watchPlaceholders();
  if (document.documentElement.hasAttribute("data-needlework-frame")) fillFrame();
}
