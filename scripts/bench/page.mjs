// The built page in Chromium: its weight, its smoothness and its workers.

import { existsSync, readFileSync, statSync } from "node:fs";
import { basename } from "node:path";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { serve } from "../server.mjs";
import { findChromium } from "../setup.mjs";
import { instance, seeded } from "./instances.mjs";
import { figure, quantile, report } from "./measure.mjs";

/** @typedef {import("@playwright/test").Page} Page */

/** @type {(page: Page, name: string) => Promise<void>} */
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();

/** @type {(page: Page, file: import("./instances.mjs").InstanceFile) => Promise<void>} */
async function paste(page, file) {
  await press(page, "Import");
  await page.getByLabel("Pasted cells").fill(JSON.stringify(file));
  await press(page, "Use this instance");
  await page
    .getByText(`n = ${file.bidders.length}, m = ${file.items.length}`)
    .waitFor({ state: "attached" });
}

/** @type {(page: Page, url: string) => Promise<void>} */
async function weight(page, url) {
  const files = new Set();
  page.on("request", (request) => {
    if (request.url().startsWith(url)) files.add(request.url().slice(url.length) || "index.html");
  });
  await page.goto(url, { waitUntil: "networkidle" });
  await page.getByText("Its exact average here").waitFor();
  const kilobytes =
    [...files].reduce(
      (sum, file) => sum + gzipSync(readFileSync(`dist/${file}`), { level: 9 }).length,
      0,
    ) / 1000;
  report(
    "First load, gzipped, with the engine and fonts",
    `${figure(kilobytes)} KB`,
    "≤ 450 KB",
    kilobytes <= 450,
  );
  const megabytes = statSync("dist/arrivals.html").size / 1e6;
  report("The single file", `${figure(megabytes)} MB`, "under 3 MB", megabytes < 3);
}

/** @type {(page: Page) => Promise<void>} */
async function smoothness(page) {
  const below = seeded(1);
  const edges = (/** @type {number} */ v) =>
    Array.from(
      { length: v < 20 ? 7 : 6 },
      (_, bid) =>
        /** @type {[number[], number]} */ ([[(v + 4 * bid + below(4)) % 30], 1 + below(99)]),
    );
  await paste(
    page,
    instance(
      30,
      Array.from({ length: 30 }, (_, v) => edges(v)),
    ),
  );

  // One input in every frame, and the time between frames.
  const frames = (/** @type {string} */ kind) =>
    page.evaluate(async (kind) => {
      const gaps = /** @type {number[]} */ ([]);
      const name = document.querySelector(".bidder .name");
      const box = document.querySelector(".stage")?.getBoundingClientRect() ?? new DOMRect();
      for (let frame = 0, last = await new Promise(requestAnimationFrame); frame < 90; frame++) {
        const pointer = {
          bubbles: true,
          pointerId: 1,
          clientX: box.x + 60,
          clientY: box.y + 30 + frame * 4,
        };
        if (kind === "Stepping") dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight" }));
        else name?.dispatchEvent(new PointerEvent("pointermove", pointer));
        const now = await new Promise(requestAnimationFrame);
        gaps.push(now - last);
        last = now;
      }
      return gaps;
    }, kind);
  for (const kind of ["Stepping", "Dragging"]) {
    if (kind === "Dragging") {
      await page.keyboard.press("End");
      await page.locator(".bidder .name").first().hover();
      await page.mouse.down();
    }
    const gaps = await frames(kind);
    const rate = (1000 * gaps.length) / gaps.reduce((sum, gap) => sum + gap);
    report(
      `${kind} on 30×30 with 200 edges`,
      `${rate.toFixed(1)} frames a second (${[0.1, 0.9].map((share) => figure(quantile(gaps, share))).join(" to ")} ms apart)`,
      "60",
      Math.round(rate) >= 60,
    );
  }
  await page.mouse.up();

  const waits = await page.evaluate(async () => {
    const waits = /** @type {number[]} */ ([]);
    const sizes = document.querySelector("[data-testid=sizes]") ?? document.body;
    for (let edit = 0; edit < 20; edit++) {
      const changed = new Promise((resolve) =>
        new MutationObserver(resolve).observe(sizes, { characterData: true, subtree: true }),
      );
      const began = performance.now();
      /** @type {HTMLElement | null} */ (
        document.querySelector(`[aria-label="${edit % 2 ? "Undo" : "Add an item"}"]`)
      )?.click();
      await changed;
      await new Promise(requestAnimationFrame);
      await new Promise((resolve) => setTimeout(resolve));
      waits.push(performance.now() - began);
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
    return waits;
  });
  report(
    "From an edit there to its new run on the screen",
    `${figure(quantile(waits))} ms (${figure(quantile(waits, 0.1))} to ${figure(quantile(waits, 0.9))})`,
    "≤ 50 ms",
    quantile(waits) <= 50,
  );
}

/** @type {(page: Page, url: string, source: string) => Promise<void>} A public file, or a prime. */
async function freezes(page, url, source) {
  await page.goto(url);
  await press(page, "Step");
  const longest = await page.evaluateHandle(() => {
    const seen = { milliseconds: 0 };
    new PerformanceObserver((list) => {
      for (const { duration } of list.getEntries())
        seen.milliseconds = Math.max(seen.milliseconds, duration);
    }).observe({ type: "longtask" });
    return seen;
  });
  if (existsSync(source)) {
    await press(page, "Import");
    await page.locator("dialog [type=file]").setInputFiles(source);
    await press(page, "Use this instance");
  } else {
    await press(page, "Settings");
    await press(page, "Generate…");
    await page.getByRole("radio", { name: "Proposition 6" }).check();
    await page.getByLabel("Prime q", { exact: true }).fill(source);
    await press(page, "Generate");
  }
  await page.locator("canvas").waitFor();
  for (let beat = 0; beat < 5; beat++) await press(page, "Step");
  const isWhole = await page
    .getByLabel("Computing the run")
    .waitFor({ state: "hidden", timeout: 60_000 })
    .then(
      () => true,
      () => false,
    );
  for (const name of ["To the end", "Back", "Back", "Zoom in"]) await press(page, name);
  const { milliseconds } = await longest.jsonValue();
  report(
    `Longest freeze on opening and stepping ${existsSync(source) ? basename(source) : `Proposition 6, q = ${source}`}`,
    `${milliseconds ? `${figure(milliseconds)} ms` : "under 50 ms"}, over ${isWhole ? "the whole run" : "the run's first minute"}`,
    "≤ 200 ms",
    milliseconds <= 200,
  );
}

/** @type {(page: Page, url: string, workers: number) => Promise<[number, string | null]>} */
async function trials(page, url, workers) {
  await page.goto(`${url}?workers=${workers}`);
  await press(page, "Lab");
  await page.getByLabel("Trials", { exact: true }).fill("500000");
  await page.keyboard.press("Enter");
  const done = page.getByText(/^500,000 trials in/);
  await done.waitFor({ timeout: 300_000 });
  return [
    Number(/in ([\d.]+) s/.exec((await done.textContent()) ?? "")?.[1]),
    await page.locator("[data-mean]").first().getAttribute("data-mean"),
  ];
}

/** @type {(page: Page, url: string) => Promise<void>} */
async function ownTrials(page, url) {
  const below = seeded(1);
  const bids = (/** @type {number} */ v) =>
    [0, 1, 2].map(
      (bid) => /** @type {[number[], number]} */ ([[(v + 3 * bid) % 8], 1 + below(99)]),
    );
  await page.goto(url);
  await paste(
    page,
    instance(
      8,
      Array.from({ length: 12 }, (_, v) => bids(v)),
    ),
  );
  await page.getByLabel("Algorithm", { exact: true }).selectOption("own");
  await page.getByLabel("Your code").waitFor();
  await press(page, "Lab");
  const seconds = /** @type {number[]} */ ([]);
  for (let repeat = 0; repeat < 5; repeat++) {
    await page.getByRole("button", { name: /^Run/ }).click();
    await page.locator(".progress[data-state=running]").waitFor();
    const done = await page.getByText(/^10,000 trials in/).textContent({ timeout: 60_000 });
    seconds.push(Number(/in ([\d.]+) s/.exec(done ?? "")?.[1]));
  }
  const [starter, builtIn] = await Promise.all(
    ["Your own", "Algorithm 1"].map((name) =>
      page
        .locator(".standings tr", { hasText: name })
        .locator("[data-mean]")
        .getAttribute("data-mean"),
    ),
  );
  if (starter !== builtIn) throw new Error(`the means differ: ${starter} and ${builtIn}`);
  const [least, median, most] = [0, 0.5, 1].map((share) => quantile(seconds, share));
  report(
    "10,000 trials of the Algorithm 1 starter on 12 × 8, beside the built-in algorithms",
    `${median} s (${least} to ${most} in five runs)`,
    "under 5 s",
    Number(median) < 5,
  );
}

/** @returns {Promise<void>} */
export async function page() {
  const [site, browser] = await Promise.all([
    serve("dist"),
    chromium.launch({ executablePath: findChromium() }),
  ]);
  try {
    const first = await browser.newPage({ viewport: { width: 1366, height: 768 } });
    await weight(first, site.url);
    await smoothness(first);
    await first.close();
    const coding = await browser.newPage({ viewport: { width: 1366, height: 768 } });
    await ownTrials(coding, site.url);
    await coding.close();
    const files = ["orlib/assign300.txt", "csv/gmission-edges.txt", "cats/paths_40.txt"].map(
      (file) => `../shared/public/${file}`,
    );
    for (const source of [...files.filter(existsSync), "31", "101"]) {
      const fresh = await browser.newPage({ viewport: { width: 1366, height: 768 } });
      await freezes(fresh, site.url, source);
      await fresh.close();
    }
    const results = [];
    for (const workers of [1, 2]) {
      const fresh = await browser.newPage();
      results.push(await trials(fresh, site.url, workers));
      await fresh.close();
    }
    const [[oneWorker, mean] = [NaN], [twoWorkers, secondMean] = [NaN]] = results;
    if (mean !== secondMean) throw new Error(`the means differ: ${mean} and ${secondMean}`);
    report(
      "The Lab's trials on two workers, against one",
      `${figure(oneWorker / twoWorkers)}× (${twoWorkers} against ${oneWorker} s)`,
      "1.8×",
      oneWorker / twoWorkers >= 1.8,
    );
  } finally {
    await browser.close();
    site.close();
  }
}
