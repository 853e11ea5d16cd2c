// Following a book, and finding an algorithm among the many.

import { BOOKS } from "../../www/src/settings/books.ts";
import { FROM_BOOKS } from "../../www/src/settings/examples.ts";
import { ALGORITHMS } from "../algorithms.js";
import { expect, test } from "./playground.js";

/** The cells of the table row with this heading. */
const row = (page, heading) =>
  page
    .locator("needlework-table tr")
    .filter({ has: page.getByRole("rowheader", { name: heading, exact: true }) })
    .locator("td");

test("CLRS names a match by its shift", async ({ playground, page }) => {
  await playground.open({ ...FROM_BOOKS.clrsShifts, step: "end" });
  const matches = page.getByRole("button", { name: /^Go to the match/ });
  await expect(matches).toHaveText(["1", "3"]);
  await matches.first().click();
  await expect(playground.sentence).toContainText("shift 1");
  await expect(page.locator(".pseudocode")).toContainText("T[i]");
  expect(await playground.matches()).toEqual([1, 3]);
});

test("tables are in the books' forms", async ({ playground, page }) => {
  const printed = [
    ["clrsPrefix", "π[q]", "0 0 1 2 3 0 1"],
    ["morrisPratt", "mpNext[j]", "−1 0 0 0 1 0 1 0 1"],
    ["handbookKmp", "kmpNext[j]", "−1 0 0 −1 1 −1 1 −1 1"],
    ["baobab", "d2[k]", "1 2 5 5 5 5"],
    ["yanNext", "next[j]", "0 1 1 2 2 3 1 2"],
    ["yanNextval", "nextval[j]", "0 1 0 2 1 3 0 2"],
  ];
  for (const [example, heading, cells] of printed) {
    await playground.follow({ ...FROM_BOOKS[example], step: "end" });
    await expect(row(page, heading), example).toHaveText(cells.split(" "));
  }
});

test("the books' examples cost what the books say", async ({ playground }) => {
  const printed = { morrisPratt: 19, handbookKmp: 18, goodrich: 13, suchAWord: 15, stopsEarly: 6 };
  for (const [example, comparisons] of Object.entries(printed)) {
    await playground.follow({ ...FROM_BOOKS[example], step: "end" });
    await playground.expectCount("comparisons", comparisons);
  }
});

test("a key that is given wins over the book's default", async ({ playground }) => {
  await playground.open({ book: "sedgewick" });
  expect(await playground.matches()).toEqual([10]);
  await playground.follow({ book: "sedgewick", find: "all" });
  expect(await playground.matches()).toEqual([10, 14]);
  await playground.press("ArrowRight");
  expect(playground.link()).toMatchObject({ book: "sedgewick", find: "all" });
});

test("a chosen book fills the list with its algorithms, under its names", async ({
  playground,
  page,
}) => {
  await playground.open();
  const listed = playground.algorithm.locator("option:not([hidden], [value=''])");
  await expect(listed).toHaveCount(7);
  await page.getByText("Options").click();
  await page.getByRole("combobox", { name: "Follow a book" }).selectOption("levitin");
  await expect(listed).toHaveText([/Brute force/, "Horspool", "Boyer–Moore"]);
  await expect(playground.algorithm).toHaveValue("horspool-reverse");
});

test("each book's algorithms speak at every step, and set an exercise", async ({
  sharedPlayground: playground,
}) => {
  for (const [book, { algorithms }] of Object.entries(BOOKS)) {
    const reformed = Object.keys(algorithms).filter((id) => algorithms[id].form);
    for (const algorithm of reformed) {
      await playground.follow({ book, algorithm, pattern: "abaab", text: "cabaabb", lang: "pt" });
      const said = await playground.player.evaluate(async (player) => {
        let all = "";
        for (let step = 0; step <= player.stepCount; step++) {
          player.step = step;
          await player.settled();
          all += player.shadowRoot.querySelector(".panels").textContent;
        }
        return all;
      });
      expect(said, `${book} ${algorithm}`).not.toMatch(/undefined|NaN/);
      await playground.follow({ book, algorithm, view: "practice", exercise: "table" });
      await expect(playground.page.locator(".task input").first()).toBeVisible();
    }
  }
});

test("typing on the list finds an algorithm by name, author or book", async ({
  playground,
  page,
}) => {
  await playground.open();
  await playground.algorithm.selectOption("");
  const cards = page.getByRole("dialog").locator(".example");
  await expect(cards).toHaveCount(ALGORITHMS.length);
  expect(await playground.violations()).toEqual([]);
  const box = page.getByRole("searchbox");
  await box.fill("ziviani");
  await expect(cards.filter({ hasText: "Shift-And" })).toHaveCount(1);
  await box.fill("raffinot");
  await expect(cards.filter({ hasText: "BNDM" })).toHaveCount(1);
  await playground.press("Escape");
  await playground.press("Escape");

  await playground.algorithm.press("t");
  await expect(box).toBeFocused();
  await page.keyboard.type("urbo bm");
  await playground.press("Enter");
  await expect(playground.algorithm).toHaveValue("turbo-bm");
});
