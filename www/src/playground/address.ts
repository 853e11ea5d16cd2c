import type { Player } from "../element/player.ts";
import { readLink, type StringKey, writeLink } from "../settings/link.ts";
import { KEYS, type Settings, same } from "../settings/settings.ts";
import { preferences, tabStore } from "../settings/storage.ts";

/** Safari 16 throws after 100 changes of address in 30 seconds. These allow 30, and 60 more in that time. */
const BURST = 30;
const REFILL_MS = 500;

/** Marks the entries of the history that this tab wrote, unlike a link that was pasted. */
const WRITTEN_HERE = "needlework";

/** Keeps the address and the player the same, whichever of them changes. */
export class Address {
  readonly #player: Player;
  #written: Settings | undefined;
  /** The fragment as it was last read or written. */
  #hash = "";
  #saidTooLong = false;
  /** The last strings that were too long for the address, for Back and Forward. */
  readonly #omitted: Partial<Record<StringKey, string>> = {};
  #allowance = BURST;
  #refill: number | undefined;

  constructor(player: Player) {
    this.#player = player;
    this.#read();
    addEventListener("hashchange", () => this.#read());
    addEventListener("pagehide", () => this.#keepOmitted());
  }

  /** Writes the player's settings, now or as soon as the browser allows. */
  write(): void {
    const { settings, notices } = this.#player.controls;
    if (this.#allowance === 0 || (this.#written && same(KEYS, this.#written, settings))) return;
    // Back or a new link has changed the address, and its event is still on the way.
    if (location.hash !== this.#hash) return;
    const { fragment, omitted } = writeLink(settings);
    const tooLong = omitted.length > 0;
    if (tooLong !== this.#saidTooLong) {
      notices.set("link", tooLong ? { text: (say) => say.notInLink } : undefined);
    }
    const newView = this.#written?.view !== settings.view;
    const newExercise = settings.seed !== undefined && this.#written?.seed !== settings.seed;
    this.#saidTooLong = tooLong;
    for (const key of omitted) this.#omitted[key] = settings[key];
    try {
      // Without the query: a key there would come back once the fragment left it at its default.
      // Back leads to the other view, or to the exercise before.
      history[newView || newExercise ? "pushState" : "replaceState"](
        WRITTEN_HERE,
        "",
        location.pathname + fragment,
      );
      [this.#written, this.#hash] = [settings, location.hash];
      if (newView) scrollTo(0, 0);
      this.#allowance--;
    } catch {
      // The browser has refused. The next refill tries again.
      this.#allowance = 0;
    }
    this.#refill ??= window.setInterval(() => this.#refillOne(), REFILL_MS);
  }

  #refillOne(): void {
    if (++this.#allowance === BURST) {
      clearInterval(this.#refill);
      this.#refill = undefined;
    }
    this.write();
  }

  #read(): void {
    this.#hash = location.hash;
    const { settings, bad, omitted } = readLink(location);
    const before = this.#player.controls;
    before.playback.pause();
    before.notices.clear();
    for (const key of omitted) {
      const kept = this.#kept(key);
      if (kept) settings[key] = kept;
      else before.notices.set(key, { error: true, text: (say) => say.missingFromLink });
    }
    const { lang = preferences().lang, theme = preferences().theme } = settings;
    this.#player.adopt({ settings: { ...settings, lang, theme }, bad });
    [this.#written, this.#saidTooLong] = [this.#player.controls.settings, false];
  }

  /** What the address leaves out is kept for a reload, where the browser has room for it. */
  #keepOmitted(): void {
    if (!this.#written) return;
    const { fragment, omitted } = writeLink(this.#written);
    for (const key of omitted) tabStore.set(key, `${fragment}\n${this.#written[key]}`);
  }

  #kept(key: StringKey): string | undefined {
    if (history.state === WRITTEN_HERE && this.#omitted[key]) return this.#omitted[key];
    const [stored, mark] = [tabStore.get(key), `${location.hash}\n`];
    return stored?.startsWith(mark) ? stored.slice(mark.length) : undefined;
  }
}
