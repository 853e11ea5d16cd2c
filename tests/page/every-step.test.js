// Walks whole runs of every algorithm, and looks at each step for what a reader would trip over.

import { search } from "../../dist/api.js";
import { ALGORITHMS } from "../algorithms.js";
import { expect, test } from "./playground.js";

// The small modulus gives Rabin–Karp spurious hits.
const INPUT = { pattern: "abaab", text: "cabaabaabbbaab", modulus: 3 };
const INPUTS = {
  pattern: INPUT,
  patterns: { pattern: "he\nshe\nhis\nhers", text: "ushers wish his" },
  regex: { pattern: "(^a|ab)*b?c+$", text: "aabcxabbcc" },
};
const SCREENS = [
  { lang: "en", base: 0, viewport: { width: 1366, height: 768 } },
  { lang: "pt", base: 1, viewport: { width: 1366, height: 768 } },
  { lang: "pt", base: 0, viewport: { width: 390, height: 664 } },
];
const ENGLISH =
  /(?<!\p{L})(the|is|if|else|for|while|each|and|or|not|to|of|pattern|text|report|break)(?!\p{L})/u;

async function walk(player) {
  const root = player.shadowRoot;
  const seen = [];
  for (let step = 0; step <= player.stepCount; step++) {
    player.step = step;
    await player.settled();
    const sentence = root.querySelector(".sentence");
    const boxes = [...root.querySelectorAll(".card, .transport > *")].map((element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return [x, y, width, height].map(Math.round).join();
    });
    seen.push({
      step,
      sentence: sentence.textContent.trim(),
      // biome-ignore lint/performance/useDomNodeTextContent: it parts words as the screen does.
      words: root.querySelector(".panels").innerText,
      clipped: sentence.scrollHeight > sentence.clientHeight,
      sideways: document.documentElement.scrollWidth > innerWidth,
      boxes,
    });
  }
  return seen;
}

for (const { id: algorithm, takes } of ALGORITHMS) {
  for (const { viewport, ...keys } of SCREENS) {
    test(`${algorithm} in ${keys.lang} at ${viewport.width}`, async ({
      sharedPlayground: playground,
    }) => {
      await playground.page.setViewportSize(viewport);
      await playground.follow({ algorithm, ...INPUTS[takes], ...keys });
      const steps = await playground.player.evaluate(walk);
      const faults = steps.flatMap(({ step, sentence, words, clipped, sideways }) =>
        [
          sentence.length < 20 && "no sentence",
          words.match(/undefined|NaN|\[object/)?.[0],
          keys.lang === "pt" && words.match(ENGLISH)?.[0],
          clipped && `clipped: ${sentence}`,
          sideways && "the page scrolls sideways",
        ]
          .filter(Boolean)
          .map((fault) => `step ${step}: ${fault}`),
      );
      expect(faults).toEqual([]);
      // On a phone the boxes fold at the first step.
      const [first, ...later] = steps.slice(viewport.width < 600 ? 1 : 0);
      const jump = later.find(({ boxes }) => `${boxes}` !== `${first.boxes}`) ?? first;
      expect(jump.boxes, `the panels at step ${jump.step}`).toEqual(first.boxes);

      await playground.player.evaluate((player) => {
        player.setAttribute("speed", "1000");
        player.play();
      });
      await expect.poll(() => playground.step(), { intervals: [50] }).toBe(steps.length - 1);

      const result = search({ algorithm, ...INPUTS[takes] });
      await playground.expectCount("comparisons", result.comparisons);
      await playground.expectCount("reads", result.reads);
      await playground.expectCount("matches", result.matches.length);
    });
  }
}
