import { expect, test } from "./playground.js";

const SCENES = [
  { step: 42, find: "sometimes" },
  { algorithm: "rabin-karp-monte-carlo", modulus: 3, step: 40 },
  { algorithm: "boyer-moore", step: 38 },
  { algorithm: "shift-or", step: 12 },
  { algorithm: "aho-corasick", pattern: "ab\nbac\na", step: 30 },
  { algorithm: "regex-nfa", pattern: "(a|ab)*c", step: 30 },
  { algorithm: "regex-nfa", pattern: "(" },
  { feed: true },
  { present: "code", step: 20 },
];

for (const [theme, width] of [
  ["light", 1366],
  ["dark", 1366],
  ["dark", 390],
]) {
  test(`axe finds nothing in the ${theme} theme at ${width}`, async ({ playground, page }) => {
    await page.setViewportSize({ width, height: 768 });
    for (const [nth, scene] of SCENES.entries()) {
      await playground.follow({ theme, ...scene });
      // The first scene is checked with the menu open.
      if (nth === 0) {
        if (width < 600) await playground.click("Edit");
        await page.getByText("Options").click();
        await page.getByRole("radio", { name: "All matches" }).waitFor();
      } else
        await page
          .locator("details")
          .evaluateAll((all) => all.map((menu) => menu.removeAttribute("open")));
      expect(
        await playground.violations({ rules: { "target-size": { enabled: true } } }),
        JSON.stringify(scene),
      ).toEqual([]);
    }
  });
}

test("each figure says in words what it shows", async ({ playground, page }) => {
  await playground.open({ step: 20 });
  await expect(page.getByRole("img", { name: /^Latest/ })).toHaveAccessibleName(
    "Latest alignments: at 0, 3 equal, 1 different; at 2, 1 equal, 1 different",
  );
  await expect(page.getByRole("img", { name: /^Automaton/ })).toHaveAccessibleName(
    /7 states, now in 1\./,
  );
});

test("the sentence is announced step by step, and not while it plays", async ({ playground }) => {
  await playground.open();
  await playground.click("Play");
  await expect(playground.sentence).toHaveAttribute("aria-live", "off");
  await playground.click("Pause");
  await expect(playground.sentence).toHaveAttribute("aria-live", "polite");
});

test("no view scrolls sideways at 200% or at 400%", async ({ playground, page }) => {
  for (const width of [683, 320]) {
    await page.setViewportSize({ width, height: 384 });
    for (const scene of [
      ...SCENES,
      { view: "compare" },
      { view: "practice" },
      { view: "practice", exercise: "table" },
    ]) {
      await playground.follow({ ...scene, lang: "pt" });
      expect(
        await page.evaluate(() => document.documentElement.scrollWidth),
        JSON.stringify(scene),
      ).toBe(width);
    }
  }
});

test("with reduced motion nothing slides", async ({ playground, page }) => {
  const sliding = async (reducedMotion) => {
    await page.emulateMedia({ reducedMotion });
    await playground.open({ step: 18 });
    return playground.player.evaluate(async (player) => {
      player.step++;
      await player.settled();
      return player.shadowRoot.getAnimations().length > 0;
    });
  };
  expect([await sliding("no-preference"), await sliding("reduce")]).toEqual([true, false]);
});
