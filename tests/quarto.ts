// Decks that Quarto itself has rendered, with the extension that the build has made.

import { execFile } from "node:child_process";
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { serve } from "../scripts/server.mjs";
import { findQuarto } from "../scripts/setup.mjs";
import { test as base } from "./playground";

type Files = Record<string, string | Uint8Array>;

/** Renders `talk.qmd` in a folder, and returns what Quarto said. A file may replace one of the extension's. */
export async function render(folder: string, qmd: string, files: Files = {}) {
  cpSync("dist/quarto", folder, { recursive: true });
  for (const [name, content] of Object.entries({ ...files, "talk.qmd": qmd })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  const [program, ...args] = findQuarto();
  // Without this option, a deck fetches MathJax from the internet.
  args.push("render", "talk.qmd", "-M", "html-math-method:plain");
  return (await promisify(execFile)(program, args, { cwd: folder })).stderr;
}

/** A deck in Quarto's default look. `options` are lines of YAML, such as "embed-resources: true". */
export const qmdOf = (slides: string, ...options: string[]) =>
  ["---", "format: revealjs", ...options, "---", "", slides, ""].join("\n");

/** `quarto(qmd, files)` renders a deck and returns its address. Without Quarto, the test is skipped. */
export const test = base.extend<{ quarto: (qmd: string, files?: Files) => Promise<string> }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  quarto: async ({}, use, info) => {
    info.skip(!findQuarto(), "this needs Quarto");
    info.slow();
    const folder = info.outputPath("quarto");
    const server = await serve(folder);
    await use(async (qmd, files) => {
      await render(folder, qmd, files);
      return `${server.url}talk.html`;
    });
    server.close();
  },
});
