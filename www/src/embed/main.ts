// `needlework.js`: one classic script that defines the element.

import { definePlayer } from "../element/player.ts";
import { inlineEngines } from "../engine/inline-engines.ts";
import { fillFrame, isFrame } from "./frame.ts";
import { watchPlaceholders } from "./placeholders.ts";

// Loaded a second time, it leaves everything to the first.
if (!customElements.get("needlework-player")) {
  definePlayer(inlineEngines());
  watchPlaceholders();
  if (isFrame()) fillFrame();
}
