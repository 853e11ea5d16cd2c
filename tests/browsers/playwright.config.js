import { defineConfig } from "@playwright/test";
import main from "../../playwright.config.js";

export default defineConfig({
  forbidOnly: true,
  workers: 1,
  timeout: main.timeout,
  expect: { timeout: 30_000 },
  reporter: "dot",
  outputDir: "../../test-results",
  use: { baseURL: main.use.baseURL },
  webServer: { ...main.webServer, cwd: "../.." },
  projects: [{ name: "firefox" }, { name: "webkit" }],
});
