// The distribution's own Firefox and WebKit, behind the few commands that the flows need.
// Playwright drives only its own builds of them. Puppeteer takes any Firefox, and WebKit speaks WebDriver.

import { spawn } from "node:child_process";
import { expect } from "@playwright/test";
import puppeteer from "puppeteer-core";

const WEBKIT_PORT = 4180;

/** Runs in the page. */
const inPlayer = (selector) =>
  document.querySelector("needlework-player")?.shadowRoot.querySelector(selector) ??
  document.querySelector(selector);

async function startFirefox() {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: process.env.NEEDLEWORK_FIREFOX,
    defaultViewport: { width: 1366, height: 768 },
  });
  const page = await browser.newPage();
  const find = async (selector) => (await page.evaluateHandle(inPlayer, selector)).asElement();
  return {
    open: (address) => page.goto(address),
    run: (script, argument) => page.evaluate(script, argument),
    click: async (selector) => (await find(selector)).click(),
    type: async (selector, text) => (await find(selector)).type(text),
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}

async function startWebKit() {
  // Its sandbox needs rights that a container lacks, and it opens only our own pages.
  const env = { ...process.env, WEBKIT_DISABLE_SANDBOX_THIS_IS_DANGEROUS: "1" };
  const server = spawn("WebKitWebDriver", [`--port=${WEBKIT_PORT}`], { env, stdio: "ignore" });
  async function send(path, body, method = body ? "POST" : "GET") {
    const answer = await fetch(`http://127.0.0.1:${WEBKIT_PORT}${path}`, {
      method,
      body: JSON.stringify(body),
    });
    const { value } = await answer.json();
    if (!answer.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }
  await expect(() => send("/status")).toPass();
  const session = `/session/${(await send("/session", { capabilities: {} })).sessionId}`;
  await send(`${session}/window/rect`, { x: 0, y: 0, width: 1366, height: 820 });
  const run = (script, argument = null) =>
    send(`${session}/execute/sync`, {
      script: `return (${script})(arguments[0])`,
      args: [argument],
    });
  const find = async (selector) =>
    `${session}/element/${Object.values(await run(inPlayer, selector))[0]}`;
  return {
    open: (url) => send(`${session}/url`, { url }),
    run,
    click: async (selector) => send(`${await find(selector)}/click`, {}),
    type: async (selector, text) => send(`${await find(selector)}/value`, { text }),
    screenshot: async () => Buffer.from(await send(`${session}/screenshot`), "base64"),
    close: () => send(session, undefined, "DELETE").finally(() => server.kill()),
  };
}

export const DRIVERS = { firefox: startFirefox, webkit: startWebKit };
