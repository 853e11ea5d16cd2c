// The first script of the playground. It is small, and only reads the link to see what is needed,
// so that the rest of the script, the words and the WebAssembly download side by side.

import mainUrl from "../../wasm/bindings_bg.wasm?url";
import extrasUrl from "../../wasm/extras_bg.wasm?url";
import labUrl from "../../wasm/lab_bg.wasm?url";
import type { Bytes } from "../engine/engine.ts";
import { takesOnePattern } from "../settings/catalogue.ts";
import { preferredLanguage } from "../settings/languages.ts";
import { readLink } from "../settings/link.ts";
import { DEFAULTS } from "../settings/settings.ts";
import { preferences } from "../settings/storage.ts";
import { loadWords, needsOf } from "../words/load.ts";

/** A download that fails here is asked for again by the player, which then says so. */
const ignore = () => undefined;

function fetched(url: string, atOnce: boolean): Bytes {
  const download = async () => (await fetch(url)).arrayBuffer();
  let started = atOnce ? download().catch(ignore) : undefined;
  return async () => {
    const bytes = await started;
    started = undefined;
    return bytes ?? download();
  };
}

const settings = { ...DEFAULTS, ...readLink(location).settings };
const literal = takesOnePattern(settings.algorithm);
const modules = {
  main: fetched(mainUrl, literal),
  lab: fetched(labUrl, literal && settings.view !== "watch"),
  extras: fetched(extrasUrl, !literal),
};
loadWords(settings.lang ?? preferences().lang ?? preferredLanguage(), needsOf(settings)).catch(
  ignore,
);
void import("./playground.ts").then(({ startPlayground }) => startPlayground(modules));
