// Each family's own picture.

import { expect, test } from "./playground.js";

const DNA = { pattern: "GCAGAGAG", text: "GCATCGCAGAGAGTATACAGTACG" };
const COLLIDING = { pattern: "31415", text: "2359023141526739921", modulus: 13, step: "end" };

test("Boyer–Moore shows both offers, the winner, and what it never read", async ({
  playground,
  page,
}) => {
  await playground.open({ algorithm: "boyer-moore", ...DNA, step: 79 });
  await expect(page.locator(".tag.offer")).toHaveText(["bad character +5", "good suffix +7"]);
  await expect(page.locator(".tie")).toHaveCount(1);
  await playground.click("Next step");
  await expect(page.locator(".tag.won")).toHaveText("✓ good suffix +7");
  await expect(page.locator(".tag.offer")).toHaveText("bad character +5");
  await expect(page.locator(".cell.unread")).toHaveText([..."GCATCTATATA"]);
});

test("Rabin–Karp shows each hash, and works the roll", async ({ playground, page }) => {
  const input = { pattern: "26535", text: "3141592653589793", find: "first" };
  await page.setViewportSize({ width: 1366, height: 900 });
  await playground.open({ algorithm: "rabin-karp", ...input, step: 18 });
  await expect(playground.sentence).toContainText("(508 − 3·30) mod 997 = 418");
  await playground.click("Next step");
  await expect(playground.sentence).toContainText("(418·10 + 9) mod 997 = 201");
  await playground.click("Go to the end");
  await expect(page.locator(".tag")).toHaveText([
    "31415 → 508 ≠ 613",
    "14159 → 201 ≠ 613",
    "41592 → 715 ≠ 613",
    "15926 → 971 ≠ 613",
    "59265 → 442 ≠ 613",
    "92653 → 929 ≠ 613",
    "26535 → 613 = 613",
  ]);
});

test("Monte Carlo's wrong answer is marked, and goes with a better modulus", async ({
  playground,
  page,
}) => {
  await playground.open({ algorithm: "rabin-karp-monte-carlo", ...COLLIDING });
  await playground.expectCount("spurious", 1);
  await expect(page.getByRole("button", { name: "match at 12: a wrong answer" })).toBeVisible();
  await playground.click("Random prime");
  await expect.poll(() => playground.matches()).toEqual([6]);
  expect(Number(playground.link().modulus)).toBeGreaterThan(2 ** 30);
});

test("the modulus can be typed, and is checked", async ({ playground, page }) => {
  await playground.open({ algorithm: "rabin-karp", ...COLLIDING });
  const modulus = page.getByRole("textbox", { name: "Modulus" });
  await modulus.fill("1");
  await expect(playground.alert).toContainText("from 2 to 2147483647");
  await modulus.pressSequentially("001");
  await expect(page.locator("needlework-hashing").getByRole("status")).toContainText(
    "1001 = 7 × 143 is not prime",
  );
  await expect(playground.alert).toHaveCount(0);
});

test("Two-Way shows its suffixes, its cut, its memory and its bound", async ({
  playground,
  page,
}) => {
  await playground.open({ algorithm: "two-way", pattern: "bbabb", text: "bbabbbbabb", step: 35 });
  await expect(page.locator("tbody tr")).toHaveText([
    /0\s*bbabb/,
    /2\s*abb/,
    /cut\s*2/,
    /q: right part's period\s*3/,
    /shift once it matches\s*3/,
  ]);
  await expect(page.locator(".span")).toHaveText(["← 2nd", "1st →", "remembered"]);
  await expect(page.locator(".newest .known")).toHaveCount(2);
  await expect(page.locator(".counts")).toContainText("2n − m = 15");
});

test("Z shows its box and the value copied", async ({ playground, page }) => {
  await playground.open({ algorithm: "z", pattern: "aaba", text: "aabaacaaba", step: 19 });
  await expect(page.locator(".span")).toHaveText("box");
  await expect(page.locator("td.used")).toHaveText("1");
});

test("Shift-Or shows the vector, also past its first word", async ({ playground, page }) => {
  const vector = page.locator("tbody tr").last().locator("td");
  await playground.open({ algorithm: "shift-or", pattern: "abacab", step: 24 });
  await expect(vector).toHaveText([..."101110"]);
  await playground.open({ algorithm: "shift-or", pattern: "ab".repeat(18), text: "ab".repeat(18) });
  await playground.click("Next match");
  await expect(vector).toHaveText([..."1010"]);
});

test("a long pattern's table leaves room for the table beside it", async ({ playground, page }) => {
  await playground.open({ algorithm: "boyer-moore", pattern: "GATTACA".repeat(6), step: "end" });
  await expect(page.getByRole("columnheader", { name: "other" })).toBeInViewport({ ratio: 0.99 });
});

test("the pseudocode shows its variables, in the reader's index base", async ({
  playground,
  page,
}) => {
  await playground.open({ step: 19 });
  await expect(page.locator("[data-variable]")).toHaveText(["i = 3", "j = 3 → 1"]);
  await playground.follow({ step: 19, base: 1 });
  await expect(page.locator("[data-variable]")).toHaveText(["i = 4", "j = 3 → 1"]);
});

test("a search that compares nothing leads with its reads, and says why", async ({
  playground,
  page,
}) => {
  await playground.open({ algorithm: "kmp-dfa" });
  await expect(page.locator("[data-count]").first()).toHaveAttribute("data-count", "reads");
  await expect(page.locator(".counts")).toContainText("never compares");
});

test("a period and a gap are arcs, named once", async ({ playground, page }) => {
  await playground.open({ algorithm: "galil-seiferas", pattern: "ababababac", text: "" });
  await playground.click("Skip to the search");
  await playground.press("ArrowLeft");
  await expect(playground.sentence).toContainText("keeps the period 2 for 9 symbols");
  await expect(page.locator(".span.period")).toHaveText("period");
  await expect(page.locator(".span.period path")).toHaveAttribute("d", /^(M[^q]+q[^M]+){5}$/);

  await playground.follow({ algorithm: "maximal-shift", pattern: "aba", step: 2 });
  await expect(page.locator(".span.gap")).toHaveCount(0);
  await playground.press("ArrowRight");
  await expect(page.locator(".span.gap")).toHaveText("gap");
});

test("the place where a filter only waited says so", async ({ playground, page }) => {
  for (const algorithm of ["skip-search", "packed-pair"]) {
    for (const [text, tags] of [
      ["cabc", ["not tried"]],
      ["abab", []],
    ]) {
      await playground.follow({ algorithm, pattern: "ab", text, step: "end" });
      await expect(page.locator(".row .tag")).toHaveText(tags);
    }
  }
});

test("the leaf in use still shows its bucket", async ({ playground, page }) => {
  await playground.open({ algorithm: "alpha-skip-search", pattern: "abab", step: 3 });
  const fill = (element) => getComputedStyle(element).fill;
  const note = page.locator(".current .note text");
  await expect(note).toHaveText("2 0");
  expect(await note.evaluate(fill)).toBe(await page.locator(".current .rim").evaluate(fill));
});

test("unlike tables in one card are both named", async ({ playground, page }) => {
  await playground.open({ algorithm: "smith", view: "practice", exercise: "table" });
  await expect(page.locator(".values > p")).toContainText(/shift\[c\].*jump\[c\]/);
  await playground.click("Watch");
  await expect(page.locator("needlework-table h2")).toHaveText("Horspool’s and Sunday’s shifts");
});
