// Slides that name an instance file and plain options, and the snippets that Share writes for them.

import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { pathToFileURL } from "node:url";
import { arrivalsJson, fragmentOf } from "./command";
import {
  deckOf,
  expectStop,
  figureOn,
  present,
  press,
  slide,
  statesOn,
  test,
  watchFrames,
} from "./host";
import { downloaded, expect } from "./playground";

const JOBS = "bidder,item,weight\nZoë,Café,3\nZoë,Bäckerei,2\nRené,Café,5\nJosé,Bäckerei,4\n";
const GREEDY = "algorithm=greedy&order=listed&pace=arrivals";
const section = (site, id, instance, query = GREEDY) =>
  `<section id="${id}" data-arrivals="${site}?slide&${query}" data-instance="${instance}"></section>`;
const snippetOf = (page) => page.getByRole("textbox", { name: "Snippet" });

async function openEmbedTab(app, host) {
  await app.button("Share").click();
  await app.button("Embed").click();
  await app.button(host).click();
}

test.beforeEach(({ context }) => watchFrames(context));

test("one changed weight changes every slide that names the file", async ({
  page,
  host,
  baseURL,
}) => {
  const html = deckOf(
    section(baseURL, "one", "jobs.csv") + section(baseURL, "two", "jobs.csv", "seed=5&sample=1"),
  );
  for (const file of [JOBS, JOBS.replace("4", "40")]) {
    await page.goto("about:blank");
    await present(page, host, html, "#/last", { "jobs.csv": file });
    const valueOf = (...flags) => arrivalsJson(["run", "-", ...flags], file).value;
    await press(page, "PageUp");
    const value = valueOf("--seed", "5", "--sample", "1");
    await expect.poll(() => statesOn(page, "two")).toMatchObject([{ atEnd: true, value }]);
    await expect(page.locator("#one .fragment")).toHaveCount(4);
    await page.evaluate("Reveal.slide(1, 0, 3)");
    const greedy = file === JOBS ? 7 : 43;
    await expect.poll(() => statesOn(page, "one")).toMatchObject([{ atEnd: true, value: greedy }]);
  }
  // A frame that is reloaded asks for the file again, and returns to its stop.
  await press(page, "PageUp", 3);
  await expectStop(page, "one", 1);
  await page
    .locator("#one iframe")
    .evaluate((frame) => Object.assign(frame, { state: null, src: frame.src }) && null);
  await expectStop(page, "one", 1);
  await expect(figureOn(page, "one")).toContainText("Zoë");
});

test("a file may be in any encoding, or be a text in the deck @slow", async ({
  page,
  host,
  baseURL,
}) => {
  const files = {
    "wide.csv": Buffer.from(`\uFEFF${JOBS}`, "utf16le"),
    "legacy.csv": Buffer.from(JOBS, "latin1"),
  };
  const text = `<script type="text/plain" id="jobs">\n${JOBS.replace(/^/gm, "    ")}</script>`;
  const sources = [...Object.keys(files), "#jobs"];
  const sections = sources.map((source, index) => section(baseURL, `s${index}`, source));
  await present(page, host, deckOf(sections.join("")) + text, "", files);
  for (const index of sources.keys()) {
    await page.evaluate(`Reveal.slide(${index + 1})`);
    await expect(figureOn(page, `s${index}`)).toContainText(/Zoë[^]*René/);
    await expect(figureOn(page, `s${index}`)).toContainText("Bäckerei");
  }
});

test("a missing file, a bad file or a bad option is told on the slide, which the clicker passes @slow", async ({
  page,
  host,
  baseURL,
}, info) => {
  const cases = [
    ["gone.csv", GREEDY, "gone.csv could not be fetched (error 404)"],
    ["#gone", GREEDY, "no element with the id “gone”"],
    ["bad.json", GREEDY, /Cannot read bad\.json: .*line 1/],
    ["empty.csv", GREEDY, /Cannot read empty\.csv: .*empty/],
    ["jobs.csv", "compare=gredy", "gredy"],
    ["jobs.csv", "pace=decision", "“decisions”, not “decision”"],
    ["jobs.csv", "from=9", "from 1 to 3, not “9”"],
    ["jobs.csv", "view=<b>", "not “<b>”"],
  ];
  const sections = cases.map(([file, query], index) => section(baseURL, `s${index}`, file, query));
  const files = { "jobs.csv": JOBS, "bad.json": '{ "arrivals": 1, oops', "empty.csv": "" };
  await present(page, host, deckOf(sections.join("")), "#/s0", files);
  for (const [, , message] of cases) {
    await expect(slide(page).getByRole("alert")).toContainText(message);
    await slide(page).getByRole("alert").click();
    await press(page, "PageDown");
  }
  await expect(slide(page)).toHaveId("last");

  await page.goto(`${pathToFileURL(info.outputPath("host/index.html"))}#/s4`);
  await expect(slide(page).getByRole("alert")).toContainText("from a disk may not read jobs.csv");
});

test("the speaker view and printing get the file too @slow", async ({ page, host, baseURL }) => {
  const html = deckOf(section(baseURL, "run", "jobs.csv"));
  await present(page, host, html, "#/run", { "jobs.csv": JOBS });
  await press(page, "PageDown");
  await expectStop(page, "run", 1);
  const [speaker] = await Promise.all([page.waitForEvent("popup"), press(page, "s")]);
  const preview = speaker.frameLocator("#current-slide iframe");
  await expect(figureOn(preview, "run")).toContainText("Zoë gets Café", { timeout: 40_000 });
  await speaker.close();
  await host(html, "?print-pdf");
  await expect(page.locator(".pdf-page img").nth(1)).toHaveAttribute("alt", /Zoë gets Café/);
});

for (const [name, fragmentFor, file] of [
  [
    "a table @slow",
    () =>
      fragmentOf(
        {
          items: ["A", "B"],
          bidders: ["Zoë", "=1", "Cy"].map((name, index) => ({
            name,
            bids: [{ items: [index ? "B" : "A"], weight: index + 1.5 }],
          })),
        },
        "--seed",
        "9",
        "--sample",
        "0",
      ),
    /\.csv$/,
  ],
  ["an auction @slow", () => fragmentOf("auction --bidders 6 --items 4", "--seed", "3"), /\.json$/],
])
  test(`Share's file and options give the run on the stage, for ${name}`, async ({
    app,
    page,
    host,
  }) => {
    const fragment = fragmentFor();
    await app.open(fragment);
    await app.field("Compare with").selectOption("greedy");
    await expect(app.narration).toHaveCount(2);
    const values = [[], ["--algorithm", "greedy"]].map(
      (flags) => arrivalsJson(["run", `http://localhost/${fragment}`, ...flags]).value,
    );
    await openEmbedTab(app, "reveal.js");
    await expect(snippetOf(page)).toHaveValue(/compare=greedy[^#]*data-instance/);
    const snippet = await snippetOf(page).inputValue();
    const path = await downloaded(page, app.button("Download the instance"));
    expect(path).toMatch(file);
    const html = deckOf(snippet.replace("<section", '<section id="run"'), "");
    await present(page, host, html, "#/last", { [basename(path)]: readFileSync(path) });
    await press(page, "PageUp");
    await expect(figureOn(page, "run").getByTestId("score-committed")).toHaveText(
      values.map(String),
    );
  });

test("Share says when a file cannot hold the run, and gives the link", async ({ app, page }) => {
  const bidders = ["Ada", "Ben"].map((name) => ({ name, bids: [{ items: ["A"], weight: 1 }] }));
  await app.open(fragmentOf({ items: ["A"], bidders }, "--order", "Ada,Ben"));
  await openEmbedTab(app, "Quarto");
  await expect(snippetOf(page)).toHaveValue(
    "{{< arrivals arrivals.csv sample=theorem order=listed >}}",
  );
  await page.goto("about:blank");
  await app.open(fragmentOf({ items: ["A"], bidders }, "--order", "Ben,Ada"));
  await openEmbedTab(app, "Quarto");
  await expect(page.getByRole("dialog")).toContainText("cannot hold an order that was set by hand");
  await expect(snippetOf(page)).toHaveValue(/^\{\{< arrivals link=v\w+ >\}\}$/);
});

test("sharing again remembers every option, and an embed opens where the preview does", async ({
  app,
  page,
  host,
}) => {
  await app.open();
  await app.button("Step").press("End");
  await openEmbedTab(app, "Marp");
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Figure only").uncheck();
  await expect(snippetOf(page)).not.toHaveValue(/slide=/);
  const plain = await snippetOf(page).inputValue();
  await dialog.getByLabel("Theme").selectOption("dark");
  for (const name of ["Autoplay", "Editing", "Legend", "From files beside the deck"])
    await dialog.getByLabel(name).check();
  await expect(snippetOf(page)).toHaveValue(/"arrivals\.html\?.*legend.*autoplay.*edit.*dark/);
  const snippet = await snippetOf(page).inputValue();
  await app.button("Close").click();
  await app.button("Share").click();
  await app.button("Embed").click();
  await expect(snippetOf(page)).toHaveValue(snippet);
  await expect(dialog).toContainText("--html");
  await host(`<p id="run">${plain}</p>`);
  await expect.poll(() => statesOn(page, "run")).toMatchObject([{ atStart: true }]);
});
