import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { serve } from "../scripts/server.mjs";
import { test as base } from "./playground";

/** `host(html)` opens a page of a second origin, which has reveal.js beside it. */
export const test = base.extend<{ host: (html: string, hash?: string) => Promise<void> }>({
  host: async ({ page }, use, info) => {
    const folder = info.outputPath("host");
    cpSync("dist/deck", folder, { recursive: true });
    const server = await serve(folder);
    await use(async (html, hash = "") => {
      writeFileSync(join(folder, "index.html"), html);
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

/** What the frames in an element have last reported. It needs `watchFrames`. */
export const statesOn = (page, id) =>
  page.locator(`#${id} iframe`).evaluateAll((frames) => frames.map(({ state }) => state));

export const stopOf = async (page, id) => (await statesOn(page, id))[0]?.stop;

export const figureOn = (page, id) => page.frameLocator(`#${id} iframe`).locator("body");
