import { expect, test } from "./playground.js";

test("the address holds the state, and gives it back", async ({ playground, page }) => {
  await playground.open();
  await playground.algorithm.selectOption("kmp-dfa");
  await playground.pattern.fill("a+&#% =");
  await playground.click("Next step");
  await page.getByRole("checkbox", { name: "Edges to state 0" }).check();
  await playground.click("PT, Português");
  await playground.click("Tema escuro");
  expect(playground.link()).toEqual({
    algorithm: "kmp-dfa",
    pattern: "a+&#% =",
    text: "abadaabaccabacabacab",
    step: "1",
    zeroEdges: "true",
    lang: "pt",
    theme: "dark",
  });
  const before = await playground.sentence.textContent();
  await page.reload();
  await expect(playground.sentence).toHaveText(before);
  await expect(page.getByRole("textbox", { name: "Padrão" })).toHaveValue("a+&#% =");
});

test("the address ends up right after more steps than the browser would take", async ({
  playground,
}) => {
  await playground.skipPainting();
  await playground.open({ text: "ab".repeat(200) });
  await playground.player.evaluate(async (player) => {
    for (let step = 1; step <= 250; step++) {
      player.step = step;
      await player.settled();
    }
  });
  await expect.poll(() => playground.link().step).toBe("250");
});

test("keys work after ?, and a changed fragment or Back is followed", async ({
  playground,
  page,
}) => {
  await page.goto("./?pattern=aba&text=ababa&step=end&unknown=1");
  await playground.expectCount("comparisons", 5);
  await expect(playground.alert).toHaveCount(0);
  await page.evaluate(() => location.assign("#pattern=b&text=bbb&step=end"));
  await playground.expectCount("matches", 3);
  await page.goBack();
  await playground.expectCount("matches", 2);
});

test("a bad value gives a notice and the default", async ({ playground }) => {
  await playground.open({ algorithm: "<i>grep", step: "-3", find: "first" });
  await expect(playground.alert).toContainText([/“<i>grep”.*“algorithm”/, /“-3”.*“step”/]);
  await expect(playground.algorithm).toHaveValue("kmp");
  expect([await playground.matches(), await playground.step()]).toEqual([[10], 0]);
});

test("a link that had to leave its text out says so", async ({ playground }) => {
  await playground.open({ pattern: "a", omitted: "text" });
  await expect(playground.alert).toContainText("too long for this link");
  await expect(playground.text).toHaveValue("");
});

test.describe("in a Portuguese browser", () => {
  test.use({ locale: "pt-PT" });

  test("it speaks Portuguese until told otherwise, and remembers", async ({ playground, page }) => {
    await playground.open({ step: 32 });
    await expect(page.locator("html")).toHaveAttribute("lang", "pt-BR");
    await expect(playground.sentence).toContainText("o padrão se desloca 4 posições");
    await playground.click("EN, English");
    await playground.open();
    await expect(playground.pattern).toBeVisible();
  });
});

test("Back is followed while it plays fast", async ({ playground, page }) => {
  await playground.open({ algorithm: "z" });
  await page.evaluate(() => location.assign(`#pattern=aab&text=${"a".repeat(5000)}&speed=100`));
  await expect(playground.pattern).toHaveValue("aab");
  await playground.click("Play");
  await expect.poll(() => playground.step()).toBeGreaterThan(20);
  await page.goBack();
  await expect(playground.algorithm).toHaveValue("z");
});
