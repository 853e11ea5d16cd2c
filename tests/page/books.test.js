// Following a book, and finding an algorithm among the many.

import { BOOK_DEFAULTS } from "../../www/src/settings/book-defaults.ts";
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

test("the finder puts whole names first, and knows the books' covers", async ({
  playground,
  page,
}) => {
  await playground.open();
  await playground.algorithm.selectOption("");
  for (const [typed, first] of [
    ["z", "Z algorithm"],
    ["bmh", "Horspool (from the right)"],
    ["bom", "Backward Oracle Matching (BOM)"],
    ["baeza", "Shift-Or"],
    ["dna sequencing", "Brute force"],
  ]) {
    await page.getByRole("searchbox").fill(typed);
    await expect(page.locator(".example b").first()).toContainText(first);
  }
});

test.describe("a book's notation holds", () => {
  const INPUT = { pattern: "abaab", text: "cabcabaababaab" };
  const HASHED = { book: "clrs", algorithm: "rabin-karp", ...INPUT };

  /** The pseudocode, its variables and the sentence, at each step. */
  const everyStep = (playground) =>
    playground.player.evaluate(async (player) => {
      const steps = [];
      for (let step = 0; step <= player.stepCount; step++) {
        player.step = step;
        await player.settled();
        const parts = player.shadowRoot.querySelectorAll(
          ".variables, [aria-current=step] code, .sentence",
        );
        steps.push(
          Array.from(parts, (part) => part.textContent.replace(/\s+/g, " ").trim()).join(" | "),
        );
      }
      return steps.join("\n");
    });

  test("in CLRS's hashing and automaton", async ({ playground, page }) => {
    await playground.open(HASHED);
    const hashing = await everyStep(playground);
    expect(hashing).toContain("So there is no match at shift 0.");
    expect(hashing + (await page.locator(".panels").textContent())).not.toMatch(/\b[RQw]\b/);
    await playground.follow({ ...HASHED, view: "practice" });
    await playground.click("Hint");
    await expect(page.locator(".task")).toContainText(/d = 256, q = 997.*·h\)·d \+ 98\) mod q/s);

    await playground.follow({ ...HASHED, algorithm: "finite-automaton", pattern: "ab" });
    const automaton = await everyStep(playground);
    for (const said of ["δ(0, a) = 1", "δ(q, c) ← k", "q ← δ(q, T[i])"])
      expect(automaton).toContain(said);
    expect(automaton).not.toContain("δ[");
  });

  test("in CLRS's exported alignments", async ({ playground, page }) => {
    await playground.open({ book: "clrs", algorithm: "brute-force", pattern: "b", text: "aab" });
    await playground.click("Export");
    await page.getByRole("radio", { name: "Alignments" }).check();
    const svg = `${(await playground.download("SVG")).bytes}`;
    const numbers = [...svg.matchAll(/>(\d+)</g)].map(([, number]) => number).join("");
    // The text's indices, and then each row's shift.
    expect(numbers).toBe("123012");
  });

  test("in Yan's KMP, whose j is an index", async ({ playground, page }) => {
    await playground.open({ book: "yan", ...INPUT });
    const said = await everyStep(playground);
    expect(said).toMatch(/\(next\[3\] = 1\).*j = 3 → 1 \| j ← next\[j\]$/m);
    expect(said).toContain("One more entry, next[6] = 3, would serve only");
    await playground.follow({ book: "yan", algorithm: "kmp-strong", ...INPUT });
    expect(await everyStep(playground)).toContain("One more entry, nextval[6] = 3,");
    await playground.follow({ book: "yan", view: "practice", exercise: "table" });
    await expect(page.locator(".values")).toContainText("which the book leaves out");
  });

  test("in Ziviani's shifts", async ({ playground, page }) => {
    const keys = { book: "ziviani", algorithm: "next-character", ...INPUT };
    await playground.open({ ...keys, step: 10 });
    await expect(playground.sentence).toContainText(/\(d\[b\] = 1\).* a shift of 1\./);
    await playground.follow({ ...keys, view: "practice", exercise: "table" });
    await page.getByRole("spinbutton", { name: "d[a]" }).fill("6");
    await playground.press("Enter");
    await playground.click("Hint");
    await expect(page.locator(".feedback p")).toContainText([
      "the pattern has a further right",
      /It is (1 or 2|2 or 3)/,
    ]);
  });

  test("in the titles of tables", async ({ playground, page }) => {
    await playground.open({ book: "goodrich" });
    await expect(page.locator("needlework-table h2")).toHaveText("Prefix function fail");
    await playground.follow({ book: "handbook", algorithm: "kmp-strong" });
    await expect(page.locator("needlework-table h2")).toHaveText("Strong table kmpNext");
    await playground.follow({ book: "yan", lang: "pt" });
    await expect(page.locator("needlework-table h2")).toHaveText("Tabela next");
    await playground.follow({ book: "clrs", algorithm: "kmp-strong", lang: "pt" });
    await expect(page.locator("needlework-table h2")).toHaveText("Tabela next (versão forte)");
  });

  test("and leaves plain words alone", async ({ playground, page }) => {
    for (const [algorithm, step, line] of [
      ["zhu-takaoka", 2, "that shift d agrees with"],
      ["berry-ravindran", "end", "the text's end"],
      ["skip-search", "end", "if the pattern fits"],
      ["two-way", "end", "s ← s + shift"],
    ]) {
      await playground.follow({ book: "handbook", algorithm, ...INPUT, step });
      await expect(page.locator(".pseudocode")).toContainText(line);
    }
  });
});

test("Compare races a book's own algorithms, and no two share a name", async ({
  playground,
  page,
}) => {
  await playground.open({ book: "levitin", view: "compare" });
  await expect(page.locator(".lane[data-algorithm]")).toHaveCount(3);
  await expect(page.locator(".lane[data-algorithm=horspool-reverse]")).toBeVisible();
  await playground.follow({ book: "levitin", view: "compare", algorithms: "horspool" });
  await expect(page.locator(".lane[data-algorithm=horspool]")).toContainText("not the book’s");
});

test("the books' defaults are those that links were made with", () => {
  expect(BOOK_DEFAULTS).toEqual({
    clrs: { algorithms: "brute-force,rabin-karp,finite-automaton,kmp", base: 1 },
    sedgewick: {
      algorithm: "kmp-dfa",
      algorithms:
        "brute-force,brute-force-backup,kmp-dfa,bad-character,rabin-karp-monte-carlo,rabin-karp",
      find: "first",
    },
    feofiloff: {
      algorithm: "next-character",
      algorithms:
        "brute-force,brute-force-reverse,next-character,good-suffix,next-character-good-suffix",
      base: 1,
    },
    ziviani: {
      algorithm: "horspool-reverse",
      algorithms: "brute-force,horspool-reverse,next-character,shift-and",
      base: 1,
    },
    handbook: { stopEarly: true },
    levitin: {
      algorithm: "horspool-reverse",
      algorithms: "brute-force,horspool-reverse,boyer-moore",
      find: "first",
    },
    goodrich: { algorithms: "brute-force,bad-character,kmp", find: "first" },
    langmead: {
      algorithm: "boyer-moore-langmead",
      algorithms: "brute-force,boyer-moore-langmead,z",
    },
    yan: { algorithms: "brute-force-backup,kmp,kmp-strong", base: 1, find: "first" },
  });
});
