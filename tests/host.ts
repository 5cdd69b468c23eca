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
