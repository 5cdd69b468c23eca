import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { serve } from "../scripts/server.mjs";
import { test as base, centre, expect } from "./playground";

/** `host(html)` opens a page of a second origin, which has reveal.js beside it. */
export const test = base.extend<{
  host: (html: string, hash?: string, files?: Record<string, string | Buffer>) => Promise<void>;
}>({
  host: async ({ page }, use, info) => {
    const folder = info.outputPath("host");
    cpSync("dist/deck", folder, { recursive: true });
    const server = await serve(folder);
    await use(async (html, hash = "", files = {}) => {
      for (const [name, content] of Object.entries({ ...files, "index.html": html }))
        writeFileSync(join(folder, name), content);
      await page.goto(server.url + hash);
    });
    server.close();
  },
});

/** A reveal.js deck with these sections, between a first and a last slide. */
export const deckOf = (
  sections: string,
  plugins = "RevealNotes, RevealArrivals",
) => `<!doctype html>
  <meta charset="utf-8"><link rel="stylesheet" href="reveal.css"><style>.reveal { font-size: 30px }</style>
  <div class="reveal"><div class="slides">
    <section id="first">Online matching</section>${sections}<section id="last">Thank you</section>
  </div></div>
  <script src="reveal.js"></script><script src="notes.js"></script>
  ${plugins.includes("Arrivals") ? '<script src="reveal-plugin.js"></script>' : ""}
  <script>Reveal.initialize({ hash: true, width: 1100, height: 700, transition: "none", plugins: [${plugins}] })</script>`;

export async function present(page, host, ...deck) {
  await host(...deck);
  await expect(page.locator(".reveal.ready")).toBeVisible();
}

export const slide = (page) => page.locator("section.present:not(.stack)");

export async function press(page, key, times = 1) {
  for (let count = 0; count < times; count++) await page.keyboard.press(key);
}

/** Makes each page note on a frame's element the last state that the frame has reported. */
export const watchFrames = (context) =>
  context.addInitScript(() =>
    addEventListener("message", ({ source, data }) => {
      for (const frame of document.querySelectorAll("iframe"))
        if (frame.contentWindow === source && data?.arrivals === "state") frame.state = data;
    }),
  );

/** What the frames in an element have last reported, unless they are loading. It needs `watchFrames`. */
export const statesOn = (page, id) =>
  page
    .locator(`#${id} iframe`)
    .evaluateAll((frames) => frames.map(({ state, inert }) => (inert ? undefined : state)));

export const stopOf = async (page, id) => (await statesOn(page, id))[0]?.stop;

export const figureOn = (page, id) => page.frameLocator(`#${id} iframe`).locator("body");

/** Waits until a slide is on show, and its figure at a stop. */
export async function expectStop(page, id, stop) {
  // The scroll view leaves the class `present` on slides that it has passed.
  await expect.poll(() => page.evaluate("Reveal.getCurrentSlide()?.id")).toBe(id);
  await expect.poll(() => stopOf(page, id), { timeout: 20_000 }).toBe(stop);
}

/** Moves a finger from the middle of an element. */
export async function swipe(page, element, across, down = 0) {
  const { x, y } = await centre(element);
  const browser = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) =>
    browser.send("Input.dispatchTouchEvent", { type, touchPoints });
  await touch("touchStart", { x, y });
  for (const share of [0.25, 0.5, 0.75, 1])
    await touch("touchMove", { x: x + share * across, y: y + share * down });
  await touch("touchEnd");
}

/**
 * Takes a deck into its scroll view and out again, twice. It starts at the first stop of the slide
 * `run`, which has four, and the slide `last` follows.
 */
export async function expectScrollView(page, toggle) {
  await expectStop(page, "run", 0);
  await press(page, "PageDown");
  await expectStop(page, "run", 1);
  const frame = page.locator("#run iframe");
  const height = await frame.evaluate(({ offsetHeight }) => offsetHeight);
  expect(height).toBeGreaterThan(500);
  for (const [isScrolling, key, from, to] of [
    [true, "PageDown", 1, 2],
    [false, "PageDown", 2, 3],
    [true, "PageUp", 3, 2],
    [false, "PageDown", 2, 3],
  ]) {
    await toggle();
    await expect(page.locator(".reveal-scroll")).toHaveCount(Number(isScrolling));
    await expectStop(page, "run", from);
    await expect(frame).toBeInViewport({ ratio: 0.95 });
    await expect(frame).toHaveJSProperty("offsetHeight", height);
    await press(page, key);
    await expectStop(page, "run", to);
  }
  await press(page, "PageDown");
  await expect(slide(page)).toHaveId("last");
}

/** Keeps the matching requests waiting, until the function that it returns is called. */
export async function holdBack(page, pattern: string) {
  let arrive;
  const arrived = new Promise((resolve) => {
    arrive = resolve;
  });
  await page.route(pattern, (route) => arrived.then(() => route.continue()));
  return arrive;
}
