// The script inside `offline.html`. With nothing to fetch, Embed puts this same script into the
// players that it downloads, so it can start either page.

import { definePlayer } from "./element/player.ts";
import { fillFrame, isFrame } from "./embed/frame.ts";
import { inlineEngines } from "./engine/inline-engines.ts";
import "./playground/page.css";
import { startPlayground } from "./playground/playground.ts";

if (isFrame()) {
  definePlayer(inlineEngines());
  fillFrame();
} else startPlayground(inlineEngines());
