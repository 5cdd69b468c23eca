// The Quarto extension, in decks that Quarto has rendered.

import { strFromU8, unzipSync } from "fflate";
import { cpSync, readFileSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";
import { findFirefox, findQuarto, hasTex } from "../scripts/setup.mjs";
import {
  expectScrollView,
  expectStop,
  figureOn,
  press,
  slide,
  statesOn,
  swipe,
  watchFrames,
} from "./host";
import { pagesOf } from "./pdf";
import { downloaded, expect } from "./playground";
import { qmdOf, render, test } from "./quarto";

const ODD = "</script><!--é";
const JOBS = `bidder,item,weight\n${ODD},Desk,3\nBen,Desk,5\nBen,Till,1\n`;
const FOUR_STOPS = "{{< arrivals jobs.csv algorithm=greedy order=listed pace=arrivals >}}";
const LAST = "## Last\n\nThank you";

async function open(page, address) {
  await page.goto(address);
  await expect(page.locator(".reveal.ready")).toBeVisible();
}

test.skip(!findQuarto(), "this needs Quarto");
test.beforeEach(({ context }) => watchFrames(context));

test("a deck with its resources embedded is one file, which plays and prints with no network @slow", async ({
  page,
  context,
}, info) => {
  test.slow();
  const slides = `## Run\n\n${FOUR_STOPS}\n\n## Rival\n\n{{< arrivals jobs.csv compare=greedy pace=decisions optimum >}}\n\n## Full\n\n{{< arrivals example=jobs from=7 pace=arrivals slide=false >}}\n\n${LAST}`;
  await render(info.outputPath("source"), qmdOf(slides, "embed-resources: true"), {
    "jobs.csv": JOBS,
  });
  const alone = info.outputPath("else where", "talk.html");
  cpSync(info.outputPath("source", "talk.html"), alone);
  const sample = /id="engine">[^]*?(\w{12})/.exec(readFileSync("dist/arrivals.html", "utf8"))[1];
  expect(readFileSync(alone, "utf8").split(sample)).toHaveLength(2);

  await context.setOffline(true);
  await open(page, pathToFileURL(alone).href);
  await press(page, "PageDown");
  await expectStop(page, "run", 1);
  await expect(figureOn(page, "run")).toContainText(`${ODD} gets Desk`);
  await expect(figureOn(page, "run").getByRole("button", { name: "Play" })).toHaveCount(0);
  await figureOn(page, "run").click();
  await press(page, "PageDown", 3);
  await expectStop(page, "rival", 0);
  await expect(figureOn(page, "rival")).toContainText("Greedy");
  await page.evaluate("Reveal.slide(2)");
  await expect(figureOn(page, "full").getByRole("button", { name: "Play" })).toBeVisible();

  await page.goto(`${pathToFileURL(alone)}?view=print`);
  await expect(page.locator(".pdf-page img")).toHaveCount(4 + 5 + 2, { timeout: 60_000 });
  await page.goto(`${pathToFileURL(alone)}?print-pdf&handout`);
  await expect(page.locator(".pdf-page")).toHaveCount(4, { timeout: 60_000 });
  if (!hasTex()) return;
  const path = info.outputPath("handout.pdf");
  await page.pdf({ path, preferCSSPageSize: true });
  const pages = pagesOf(path);
  expect(pages.map(({ text }) => text)).toEqual(
    [`Run.*${ODD}`, "Rival.*Greedy", "Full.*Everyone has", "Thank you"].map((text) =>
      expect.stringMatching(text),
    ),
  );
  for (const { down } of pages.slice(0, -1)) expect(down).toBeGreaterThan(0.7);
});

test.describe("with a finger", () => {
  test.use({ hasTouch: true });

  test("a figure outlasts Quarto's scroll view, and takes swipes @slow", async ({
    page,
    quarto,
  }) => {
    const slides = `## Before\n\n${FOUR_STOPS}\n\n## Run\n\n${FOUR_STOPS}\n\n${LAST}`;
    const address = await quarto(qmdOf(slides), { "jobs.csv": JOBS });
    await open(page, `${address}#/run`);
    await expectScrollView(page, () => press(page, "r"));
    await press(page, "PageUp");
    await expectStop(page, "run", 3);
    await swipe(page, page.locator("#run iframe"), 150);
    await expectStop(page, "run", 2);

    await page.goto("about:blank");
    await page.setViewportSize({ width: 360, height: 640 });
    await open(page, `${address}?view=scroll`);
    await page
      .locator(".scroll-page")
      .first()
      .evaluate((first) => first.scrollIntoView());
    await expectStop(page, "before", 0);
    await swipe(page, page.locator("#before iframe"), -120);
    await expectStop(page, "before", 1);
  });
});

test("a figure fits a column and follows a dark theme, and a mistake is told on its slide @slow", async ({
  page,
  quarto,
}) => {
  const mistakes = {
    "gone.csv": "the file gone.csv was not found",
    "jobs.csv compar=greedy": "there is no option “compar”",
    "jobs.csv example=jobs": "names jobs.csv and example=",
    "pace=beats": "name a file",
    "jobs.csv sample=many": "many",
    "example=job": "job",
    "talk.qmd.json": "Cannot read talk.qmd.json",
  };
  const columns = `## Columns\n\n:::: columns\n::: column\nSome words\n:::\n::: column\n{{< arrivals "my data/wide.csv" >}}\n:::\n::::\n\nBelow`;
  const slides = Object.keys(mistakes).map((words) => `## Wrong\n\n{{< arrivals ${words} >}}`);
  const files = {
    "jobs.csv": JOBS,
    "my data/wide.csv": Buffer.from(`\uFEFF${JOBS}`, "utf16le"),
    "talk.qmd.json": "{",
  };
  await open(
    page,
    await quarto(qmdOf([columns, ...slides, LAST].join("\n\n"), "theme: dark"), files),
  );
  await expect(figureOn(page, "columns")).toContainText("Ben");
  await expect(page.frameLocator("#columns iframe").locator("html")).toHaveAttribute(
    "data-theme",
    "dark",
  );
  await expect(page.locator("#columns iframe")).toBeInViewport({ ratio: 1 });
  await expect(page.getByText("Below", { exact: true })).toBeInViewport({ ratio: 1 });
  expect((await page.locator("#columns iframe").boundingBox()).height).toBeGreaterThan(450);
  await page.evaluate("Reveal.slide(1)");
  for (const message of Object.values(mistakes)) {
    await expect(slide(page).getByRole("alert")).toContainText(message);
    await press(page, "PageDown");
  }
  await expect(slide(page)).toHaveId("last");
});

test("Share's shortcode, file and extension make a deck, beside the older snippet @slow", async ({
  app,
  page,
  quarto,
  baseURL,
}) => {
  await app.open();
  const { hash } = new URL(await app.link());
  await app.button("Share").click();
  await app.button("Embed").click();
  await app.button("Quarto").click();
  const shortcode = await page.getByRole("textbox", { name: "Snippet" }).inputValue();
  const instance = await downloaded(page, app.button("Download the instance"));
  const extension = unzipSync(
    readFileSync(await downloaded(page, app.button("Download the extension"))),
  );
  const built = readdirSync("dist/quarto/_extensions/arrivals").map(
    (name) => `_extensions/arrivals/${name}`,
  );
  expect(Object.keys(extension).sort()).toEqual(built.sort());
  for (const name of built)
    expect(
      strFromU8(extension[name]) === readFileSync(join("dist/quarto", name), "utf8"),
      name,
    ).toBe(true);

  const older = `## Older {data-arrivals="${baseURL}?embed=1${hash}"}\n\n\`\`\`{=html}\n<script src="${baseURL}reveal-plugin.js" data-register></script>\n\`\`\``;
  const linked = `## Linked\n\n{{< arrivals link="${baseURL}${hash}" >}}`;
  const qmd = qmdOf([`## Shared\n\n${shortcode}`, linked, older, LAST].join("\n\n"));
  await open(page, await quarto(qmd, { [basename(instance)]: readFileSync(instance) }));
  for (const [index, id] of ["shared", "linked", "older"].entries()) {
    await page.evaluate(`Reveal.slide(${index})`);
    await expectStop(page, id, 0);
    await press(page, "PageDown", 23);
    await expect.poll(() => statesOn(page, id)).toMatchObject([{ stop: 23, stops: 25, value: 19 }]);
  }
});

test("the older snippet works alone, also where Pandoc has dropped its attribute @slow", async ({
  page,
  quarto,
  baseURL,
}) => {
  for (const [attribute, ...options] of [["data-register"], ["", "embed-resources: true"]]) {
    const older = `## Run {data-arrivals="${baseURL}?embed=1&example=jobs"}\n\n\`\`\`{=html}\n<script src="reveal-plugin.js" ${attribute}></script>\n\`\`\``;
    await open(
      page,
      await quarto(qmdOf(older, ...options), {
        "reveal-plugin.js": readFileSync("dist/reveal-plugin.js"),
      }),
    );
    await press(page, "PageDown", 2);
    await expectStop(page, "run", 2);
    await page.goto("about:blank");
  }
});

test("a page gets a figure with controls, and another format says that it has none @slow", async ({
  page,
  quarto,
}, info) => {
  const qmdFor = (format) => qmdOf(`## Run\n\n${FOUR_STOPS}`).replace("revealjs", format);
  await page.goto(await quarto(qmdFor("html"), { "jobs.csv": JOBS }));
  await figureOn(page, "run").getByRole("button", { name: "Step" }).click();
  await expect(figureOn(page, "run")).toContainText("to </script>");
  const said = await render(info.outputPath("tex"), qmdFor("latex"), { "jobs.csv": JOBS });
  for (const text of [said, readFileSync(info.outputPath("tex", "talk.tex"), "utf8")])
    expect(text).toMatch(/plays only in revealjs and html/);
});

test("the example plays in the speaker view @slow", async ({ page, quarto }) => {
  await open(page, `${await quarto(readFileSync("dist/quarto/example.qmd", "utf8"))}#/algorithm-1`);
  await press(page, "PageDown", 2);
  await expectStop(page, "algorithm-1", 2);
  const [speaker] = await Promise.all([page.waitForEvent("popup"), press(page, "s")]);
  const preview = figureOn(speaker.frameLocator("#current-slide iframe"), "algorithm-1");
  await expect(preview).toContainText("Dee gets Research", { timeout: 60_000 });
  for (const id of ["current", "upcoming"])
    await expect(speaker.frameLocator(`#${id}-slide iframe`).locator(".reveal.ready")).toBeVisible({
      timeout: 60_000,
    });
  await press(speaker, "PageDown");
  await expectStop(page, "algorithm-1", 3);
});

test("Firefox plays the example from a disk @slow", async () => {
  test.skip(!findFirefox(), "this needs Firefox");
  test.slow();
  const folder = test.info().outputPath();
  await render(folder, readFileSync("dist/quarto/example.qmd", "utf8"));
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: findFirefox() });
  try {
    const page = await browser.newPage();
    await page.evaluateOnNewDocument(() =>
      addEventListener("message", ({ data }) => {
        if (data?.arrivals === "state" && data.stop > 0) window.stepped = data;
      }),
    );
    await page.goto(`${pathToFileURL(join(folder, "talk.html"))}#/algorithm-1`, { timeout: 0 });
    await page.waitForSelector(".reveal.ready", { timeout: 0 });
    await press(page, "PageDown", 2);
    await expect
      .poll(() => page.evaluate("window.stepped"), { timeout: 90_000 })
      .toMatchObject({ stop: 2, step: 3, value: 6 });
  } finally {
    await browser.close();
  }
});

test("Share gives a lesson's figure or its whole screen, and the shortcode plays both @slow", async ({
  app,
  page,
  quarto,
}) => {
  await page.goto("?lesson=algorithm-1&screen=3");
  await app.button("Share").click();
  await app.button("Embed").click();
  await app.button("Quarto").click();
  const snippet = page.getByRole("textbox", { name: "Snippet" });
  await expect(snippet).toHaveValue(/^\{\{< arrivals figure=[\w-]+ >\}\}$/);
  const figure = await snippet.inputValue();
  await page.getByLabel("Figure only").uncheck();
  await expect(snippet).toHaveValue("{{< arrivals lesson=algorithm-1 screen=3 slide=false >}}");
  const slides = `## Bare\n\n${figure}\n\n## Whole\n\n${await snippet.inputValue()}`;
  await open(page, await quarto(qmdOf(slides)));
  for (const id of ["bare", "whole"])
    await expect.poll(() => statesOn(page, id)).toMatchObject([{ step: 7, beat: "blocked" }]);
  await expect(figureOn(page, "whole").locator(".crumbs")).toContainText("3 of");
  await expect(figureOn(page, "bare").locator(".crumbs")).toHaveCount(0);
});
