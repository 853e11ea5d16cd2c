// A player that is taken away: as one HTML file, and as a SCORM package under scorm-again's runtime.

import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "../page/playground.js";

const AWKWARD = '"></script><!--<script> &amp; ç😀';

for (const [from, address] of [
  ["the site", "./"],
  ["offline.html", `${pathToFileURL("dist/offline.html")}`],
]) {
  test(`the HTML file from ${from} opens offline, with its input and its panels`, async ({
    playground,
    page,
    context,
  }) => {
    await page.goto(
      `${address}#${new URLSearchParams({ pattern: AWKWARD, text: `x${AWKWARD}`, step: "end" })}`,
    );
    await playground.click("Embed");
    for (const name of ["Pseudocode", "Automaton"])
      await page.getByRole("dialog").getByRole("checkbox", { name }).uncheck();
    const { name, path, bytes } = await playground.download("One HTML file");
    expect(name).toBe("kmp-watch.html");
    expect(`${bytes}`).toContain("Copyright (c) 2017 Google LLC");

    await context.setOffline(true);
    await page.goto(`${pathToFileURL(path)}`);
    await playground.expectCount("matches", 1);
    await expect(playground.pattern).toHaveValue(AWKWARD);
    await expect(page.locator(".card h2")).toHaveText([
      "Alignments",
      "Prefix function π",
      "Counts so far",
    ]);
  });
}

test("a host that lacks the script is not taken at its word", async ({ playground, page }) => {
  await page.route("**/needlework.js", (route) => route.fulfill({ body: "<h1>Welcome</h1>" }));
  await playground.open();
  await playground.click("Embed");
  await playground.click("One HTML file");
  await expect(playground.alert).toContainText("download");
});

/** Downloads the package for these keys. Gives a function that launches it with a student's `saved` data. */
async function upload(playground, keys) {
  const { page } = playground;
  await playground.open(keys);
  await playground.click("Embed");
  const files = unzipSync((await playground.download("SCORM package")).bytes);
  const start = await page.evaluate((xml) => {
    const manifest = new DOMParser().parseFromString(xml, "text/xml");
    const resource = manifest.querySelector("resource");
    const isSco = resource.getAttribute("adlcp:scormtype") === "sco";
    return (
      isSco &&
      manifest.querySelector("schemaversion").textContent === "1.2" &&
      resource.getAttribute("href")
    );
  }, strFromU8(files["imsmanifest.xml"]));
  const serve = (path, body) =>
    page.route(`**/lms/${path}`, (route) =>
      route.fulfill({ contentType: "text/html; charset=utf-8", body }),
    );
  await serve(start, strFromU8(files[start]));
  await serve("course", "<!doctype html><body>");
  return async (saved = {}) => {
    await page.goto("./lms/course");
    await page.addScriptTag({
      content: readFileSync("node_modules/scorm-again/dist/scorm12.min.js", "utf8"),
    });
    await page.evaluate(
      ([saved, src]) => {
        window.API = new Scorm12API({ logLevel: 5 });
        API.loadFromJSON(saved);
        window.refused = [];
        const set = API.LMSSetValue.bind(API);
        API.LMSSetValue = (name, value) => set(name, value) === "true" || refused.push(name);
        document.body.append(
          Object.assign(document.createElement("iframe"), { src, width: 1200, height: 700 }),
        );
      },
      [saved, start],
    );
    return page.frameLocator("iframe");
  };
}

const record = (page) =>
  page.evaluate(() => ({
    score: API.cmi.core.score.raw,
    status: API.cmi.core.lesson_status,
    data: API.cmi.suspend_data,
    refused,
  }));
const expectRecord = (page, expected) =>
  expect.poll(() => record(page)).toMatchObject({ ...expected, refused: [] });

async function answer(frame, cell, value) {
  await frame.getByRole("spinbutton", { name: cell }).fill(`${value}`);
  await frame.getByRole("button", { name: "Check" }).click();
}

test("an exercise is scored through SCORM, and resumes from the course and not from the browser", async ({
  playground,
  page,
}) => {
  const launch = await upload(playground, { view: "practice", exercise: "table", pattern: "aa" });
  let frame = await launch();
  await expectRecord(page, { status: "incomplete", score: "" });
  await expect(frame.getByRole("button", { name: "New exercise" })).toHaveCount(0);
  await answer(frame, "π[1]", 1);
  await expectRecord(page, { status: "incomplete", score: "50" });
  const { data } = await record(page);
  await page.locator("iframe").evaluate((element) => element.remove());
  expect(await page.evaluate(() => API.isTerminated())).toBe(true);

  frame = await launch();
  await expect(frame.locator("[data-score]")).toHaveAttribute("data-score", "0");
  frame = await launch({ suspend_data: data, core: { lesson_status: "incomplete" } });
  await expect(frame.locator("[data-score]")).toHaveAttribute("data-score", "0.5");
  await answer(frame, "π[0]", 0);
  await expectRecord(page, { status: "completed", score: "100" });
  await expect(frame.getByRole("button", { name: /Worksheet|Start over/ })).toHaveCount(0);
});

test("any number of wrong tries fits in suspend_data, and still costs half", async ({
  playground,
  page,
}) => {
  const launch = await upload(playground, { view: "practice", exercise: "table", pattern: "aa" });
  await answer(await launch(), "π[1]", 7);
  await expectRecord(page, { data: expect.stringMatching(/\|1:7$/) });
  const { data } = await record(page);
  const nearlyFull = data + ",1:7".repeat((4096 - data.length) >> 2);
  await answer(await launch({ suspend_data: nearlyFull }), "π[1]", 1);
  await expectRecord(page, { score: "25", data: expect.stringMatching(/^.{1,4092},1:1$/) });
});

test("a search that is only watched is complete at its last step", async ({ playground, page }) => {
  const frame = await (await upload(playground, { pattern: "aba", text: "ababa" }))();
  await expectRecord(page, { status: "incomplete" });
  await frame.getByRole("slider", { name: "Step" }).press("End");
  await expectRecord(page, { status: "completed" });
});
