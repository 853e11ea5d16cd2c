import { appendFileSync, mkdirSync, writeFileSync } from "node:fs";
import { expect, test } from "./playground.js";

const streamed = (page, name) => page.locator(`[data-streamed=${name}]`);

async function stream({ page }, piece, times) {
  const path = test.info().outputPath("large.txt");
  mkdirSync(test.info().outputPath(), { recursive: true });
  writeFileSync(path, "");
  for (let left = times; left > 0; left -= 1e6) appendFileSync(path, piece.repeat(1e6));
  await page.locator("input[type=file]").setInputFiles(path);
  await page.getByRole("button", { name: "Count by streaming" }).click({ timeout: 60_000 });
}

test("a file past the limit is counted, wherever its chunks are cut", async ({
  playground,
  page,
}) => {
  await playground.open({ pattern: "😀\nabç", text: "mine" });
  // Eleven bytes, so that chunks end inside a symbol, an accent, a line end and a match.
  await stream(playground, "c\u0327😀\r\nab", 6e6);
  await expect(page.getByRole("dialog").getByRole("status")).toContainText("has been read", {
    timeout: 90_000,
  });
  await expect(streamed(page, "symbols")).toHaveAttribute("data-value", "30000000");
  await expect(streamed(page, "matches")).toHaveAttribute("data-value", "5999999");
  expect(await playground.violations()).toEqual([]);
  await playground.press("Escape");
  await expect(playground.text).toHaveValue("mine");
});

test("it can be stopped, with the count so far", async ({ playground, page }) => {
  await playground.open({ pattern: "ab" });
  await stream(playground, "ab".repeat(50), 3e6);
  await expect(streamed(page, "matches")).not.toHaveAttribute("data-value", "0");
  await page.getByRole("button", { name: "Stop" }).click();
  await expect(page.getByRole("dialog").getByRole("status")).toContainText("Stopped");
  expect(Number(await streamed(page, "symbols").getAttribute("data-value"))).toBeLessThan(3e8);
});
