import { expect, test } from "./playground.js";

test("it says what it did to a file, and can be overruled", async ({ playground, page }) => {
  await playground.open({ pattern: "ação", text: "my own" });
  await playground.openFile("old.txt", Buffer.from("uma ação\r\nação", "latin1"));
  await expect(playground.notice).toContainText(/Windows-1252.*guess.*line end/);
  expect(await playground.matches()).toEqual([4, 9]);
  await page.getByRole("checkbox", { name: "As it is" }).check();
  await expect.poll(() => playground.matches()).toEqual([4, 10]);
  await page.getByRole("combobox", { name: "Encoding" }).selectOption("utf-8");
  await expect(playground.notice).toContainText("mean nothing in that encoding");
  await playground.click("Undo");
  await expect(playground.text).toHaveValue("my own");
});

test("a file can be dropped anywhere on the page", async ({ playground, page }) => {
  await playground.open({ pattern: "GATTACA" });
  for (const [target, sequence] of [
    ["needlework-grid", "gat\ntaca"],
    ["h1", "cc\ngattaca"],
  ]) {
    const dataTransfer = await page.evaluateHandle((lines) => {
      const dropped = new DataTransfer();
      dropped.items.add(new File([`>a record\n${lines}\n`], "gene.fa"));
      return dropped;
    }, sequence);
    await page.locator(target).dispatchEvent("drop", { dataTransfer });
    await expect(playground.text).toHaveValue(sequence.replace("\n", "").toUpperCase());
  }
  await expect(playground.notice).toContainText("FASTA");
});

test("a file that is not text is refused, and the text stays", async ({ playground, page }) => {
  await playground.open({ pattern: "b", text: "mine" });
  await playground.openFile("notes.pdf", "%PDF-1.7");
  await expect(playground.alert).toContainText("notes.pdf: This is a PDF");
  await playground.openFile("odd.dat", "a\0\0\0b");
  await expect(playground.alert).toContainText("binary");
  await expect(playground.text).toHaveValue("mine");
  await page.getByRole("combobox", { name: "Read it anyway" }).selectOption("utf-8");
  await expect.poll(() => playground.matches()).toEqual([4]);
});

test("the built-in texts are named in the link, not spelled out", async ({ playground, page }) => {
  await playground.open();
  await playground.click("Examples");
  await page.getByRole("button", { name: /Digits of π/ }).click();
  await expect.poll(() => playground.matches()).toEqual([49_702]);
  expect(playground.link()).toEqual({
    algorithm: "kmp",
    pattern: "12345",
    sample: "pi",
    step: "0",
  });
  await page.reload();
  // The last ten of the 100,000, which an error anywhere in the sum would change.
  await playground.pattern.fill("5549362464");
  expect(await playground.matches()).toEqual([99_990]);
  await playground.text.fill("5549362464");
  expect([await playground.matches(), playground.link().sample]).toEqual([[0], undefined]);
});

test("the user's own text outlasts two files and an edit", async ({ playground }) => {
  await playground.open({ text: "my own" });
  for (const content of ["first", "second"]) {
    await playground.openFile(`${content}.txt`, content);
    await expect(playground.text).toHaveValue(content);
  }
  await playground.text.pressSequentially("x");
  await playground.click("Undo");
  await expect(playground.text).toHaveValue("my own");
});
