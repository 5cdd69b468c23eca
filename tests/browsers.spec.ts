// Playwright drives only its own build of Firefox, so this test drives both browsers with Puppeteer.

import { expect, test } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { findChromium, findFirefox } from "../scripts/setup.mjs";
import { arrivalsJson, fragmentOf } from "./command";
import { linkTo } from "./own";

// Chromium does not start as root with its sandbox on.
const UNSANDBOXED = process.getuid?.() === 0 ? ["--no-sandbox"] : [];
const BROWSERS = {
  Chromium: { browser: "chrome", executablePath: findChromium(), args: UNSANDBOXED },
  Firefox: { browser: "firefox", executablePath: findFirefox() },
};

for (const [name, options] of Object.entries(BROWSERS)) {
  test(`${name} opens a link, plays it, draws an edge and runs trials and code, with the command's numbers @slow`, async ({
    baseURL,
  }) => {
    test.skip(!options.executablePath, `this needs ${name}`);
    const link =
      baseURL + fragmentOf("hypergraph -n 7 -m 6 --bids 1 -d 2 --seed 4", "--sample", "2");
    const browser = await puppeteer.launch({
      ...options,
      defaultViewport: { width: 1366, height: 768 },
    });
    try {
      const page = await browser.newPage();
      const text = (id) =>
        page.$eval(`[data-testid=${id}]`, (node) => node.textContent).catch(() => "");
      const until = (read) => expect.poll(read, { timeout: 30_000 });
      await page.goto(link);
      await page.locator("header [aria-expanded=false]").click();
      await page.locator("[aria-label=Speed]").fill("16");
      await page.locator("[aria-label=Play]").click();
      await until(() => text("narration")).toContain("Everyone has arrived");
      expect(Number(await text("score-committed"))).toBe(arrivalsJson(["run", link]).value);

      const [from, to] = await Promise.all(
        [".bidder .shape", ".item .shape"].map(async (selector) =>
          (await page.$(selector)).clickablePoint(),
        ),
      );
      await page.mouse.move(from.x, from.y);
      await page.mouse.down();
      await page.mouse.move(to.x, to.y, { steps: 6 });
      await page.mouse.up();
      await page.waitForSelector(".card input:focus");
      await page.keyboard.type("777\n");
      await until(async () => Number(await text("score-optimum"))).toBeGreaterThanOrEqual(777);

      await page.locator("nav button:nth-child(2)").click();
      await page.locator(".knobs .primary").click();
      await until(() => text("progress")).toContain("10,000 trials in");
      const mean = await page.$eval("[data-mean]", (cell) => Number(cell.dataset.mean));
      const native = async () =>
        arrivalsJson(["simulate", await page.evaluate("location.href"), "--trials", "10000"]).mean;
      await until(native).toBe(mean);

      const code = "const algorithm = () => { const again = () => again() + 1; return again; };";
      await page.goto("about:blank");
      await page.goto(baseURL + (await linkTo(code)));
      await until(() => text("failure")).toContain("in line 1: its calls are nested too deeply");
      await page.waitForSelector(".code option + option");
      await page.select("[aria-label='Start from']", "Algorithm 1");
      await until(() => text("exact")).toContain("15.9595");
    } finally {
      await browser.close();
    }
  });
}
