import { defineConfig } from "@playwright/test";
import { findChromium } from "./scripts/setup.mjs";

export default defineConfig({
  testDir: "tests",
  globalSetup: "./tests/server.ts",
  fullyParallel: true,
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 15_000 },
  forbidOnly: true,
  reporter: "dot",
  use: {
    baseURL: process.env.ARRIVALS_SITE,
    viewport: { width: 1366, height: 768 },
    // Emulating a GPU and drawing animations are slow. The tests of drawing and playing keep the motion.
    launchOptions: { executablePath: findChromium(), args: ["--disable-gpu"] },
    reducedMotion: "reduce",
    screenshot: "only-on-failure",
  },
});
