import { expect, test } from "./playground.js";

const rows = (page) => page.getByRole("list", { name: "Matches in context" }).getByRole("button");

test("a long text's matches come with their lines, and a click goes to one", async ({
  playground,
  page,
}) => {
  const filler = "nada a ver por aqui\n".repeat(500);
  await playground.open({ pattern: "Capitú" });
  await playground.openFile(
    "livro.txt",
    `${filler}era <b>Capitú</b> que vinha\n${filler}e Capitú riu`,
  );
  await expect(rows(page)).toHaveText([
    /line 501.*era <b>Capitú<\/b> que vinha/s,
    /line 1,002.*e Capitú riu/s,
  ]);
  await rows(page).last().click();
  await expect(playground.sentence).toContainText("a match at 20030");
  await expect(rows(page).last()).toHaveAttribute("aria-current", "true");
  const { x, y, width } = await page.locator(".strip").boundingBox();
  await page.mouse.click(x + 0.45 * width, y + 5);
  await expect(playground.sentence).toContainText("a match at 10007");
});

test("of a million matches only those in sight are drawn, and the last can be reached", async ({
  playground,
  page,
}) => {
  await playground.open({ pattern: "a" });
  await playground.openFile("a.txt", "a".repeat(1_000_000));
  await expect(page.locator("needlework-match-list header")).toContainText("1,000,000 matches");
  await page.locator("needlework-match-list .scroller").evaluate((list) => list.scrollTo(0, 1e9));
  await expect(rows(page).last()).toContainText("999999");
  await expect(rows(page).last()).toBeInViewport();
  expect(await rows(page).count()).toBeLessThan(20);
});
