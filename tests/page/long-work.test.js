import { expect, test } from "./playground.js";

const ENDLESS = { algorithm: "finite-automaton", budget: 1e15 };
const SLOW_TO_BUILD = `${"a".repeat(19_000)}b`;

test("newer input cancels a run that would take hours", async ({ playground, page }) => {
  await playground.open(ENDLESS);
  await playground.pattern.fill(SLOW_TO_BUILD);
  await expect(playground.working).toContainText("Working");
  await expect(page.locator(".cell, .chip")).toHaveCount(0);
  await playground.pattern.fill("cab");
  expect(await playground.matches()).toEqual([9, 13, 17]);
});

for (const view of ["watch", "compare"]) {
  test(`long work shows its progress and can be stopped, in ${view}`, async ({
    playground,
    page,
  }) => {
    await playground.open({ ...ENDLESS, view });
    await playground.pattern.fill(SLOW_TO_BUILD);
    await expect(page.getByRole("progressbar")).toHaveAttribute("value", /\d/);
    await playground.click("Stop");
    await expect(playground.alert).toContainText("Stopped");
    await playground.click("Dark theme");
    await expect(playground.alert).toContainText("Stopped");
    await expect(playground.pattern).toHaveValue(SLOW_TO_BUILD);
    await playground.pattern.fill("cab");
    await expect(playground.alert).toHaveCount(0);
    await playground.click("Next step");
    expect(await playground.step()).toBe(1);
  });
}

test("a Worker that crashes is replaced, with the input intact", async ({ playground, page }) => {
  await playground.open({ pattern: "cab" });
  const [worker] = page.workers();
  await worker.evaluate(() => {
    self.onmessage = () => {
      throw new Error("a crash, for the test");
    };
  });
  await playground.click("Next match");
  await playground.expectCount("matches", 1);
  expect(page.workers()).not.toContain(worker);
  await expect(playground.alert).toHaveCount(0);
});

test("input past the limit is refused", async ({ playground }) => {
  await playground.open();
  await playground.player.evaluate((player) => player.setAttribute("text", "a".repeat(16_000_001)));
  await expect(playground.alert).toContainText("the limit is 16,000,000 symbols");
});

test.describe("on a machine so slow that each key shows “Working…”", () => {
  test.beforeEach(({ page }) =>
    page.addInitScript(() => {
      const post = Worker.prototype.postMessage;
      Worker.prototype.postMessage = function (...message) {
        setTimeout(() => post.apply(this, message), globalThis.lag ?? 0);
      };
    }),
  );
  const slowDown = (page) => page.evaluate(() => Object.assign(globalThis, { lag: 300 }));

  test("the automaton's box takes the focus, and keeps it", async ({ playground, page }) => {
    await playground.open({ algorithm: "kmp-dfa", pattern: "aba", text: "mine" });
    await slowDown(page);
    await playground.click("Feed it");
    for (const key of "ab") await playground.press(key);
    await expect(playground.text).toHaveValue("ab");
  });

  test("a modulus is typed whole", async ({ playground, page }) => {
    await playground.open({ algorithm: "rabin-karp", modulus: 7 });
    await slowDown(page);
    const modulus = page.getByRole("textbox", { name: /modulus/i });
    await modulus.focus();
    for (const key of ["End", "1", "9"]) await playground.press(key);
    await expect(modulus).toHaveValue("719");
  });
});
