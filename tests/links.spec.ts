import { readFileSync } from "node:fs";
import { arrivals, fragmentOf } from "./command";
import { Playground, expect, test } from "./playground";

/** So many lines are from the first release. Its `sample-and-price` is now `old-sample-and-price`. */
const FIRST_RELEASE = 21;
const frozen = readFileSync("crates/formats/tests/formats/frozen-links.tsv", "utf8")
  .trim()
  .split("\n")
  .map((line, index) =>
    index < FIRST_RELEASE ? line.replace('"sample-and-price"', '"old-sample-and-price"') : line,
  )
  .map((line) => line.split("\t"));

test("a link opens the same picture at the same beat, and the command reads it", async ({
  app,
  browser,
}) => {
  await app.open();
  await app.example("Spectrum");
  await app.set("Seed", "77");
  await app.field("Compare with").selectOption("greedy");
  for (let beat = 0; beat < 11; beat++) await app.button("Step").click();
  const link = await app.link();
  expect(new URL(link).hash).toMatch(/^#v1[A-Za-z0-9]+$/);
  await expect(app.page).toHaveURL(link);

  const other = new Playground(await browser.newPage());
  await other.open(link);
  await expect(other.narration).toHaveText(await app.narration.allTextContents());
  await expect.poll(() => other.order()).toEqual(await app.order());
  await app.button("Step").press("End");
  await expect(app.score("committed")).toHaveText(
    [[], ["--algorithm", "greedy", "--sample", "0"]]
      .map((more) => JSON.parse(arrivals(["run", link, "--json", ...more])).value)
      .join(" · "),
  );
});

test("frozen links replay in WebAssembly", async () => {
  const { open } = await (await import("arrivals")).load();
  for (const [fragment, expected] of frozen)
    expect(open(`#${fragment}`).run()).toMatchObject(JSON.parse(expected).runs[0]);
});

test("a link that is cut at any length says so, and the work is kept @slow", async ({
  app,
  page,
}) => {
  const hash = fragmentOf("lower-bound --q 3");
  await app.open();
  await app.blank(2, 1);
  for (let length = 2; length < hash.length; length++) {
    await app.pasteLink(hash.slice(0, length));
    await expect(page.getByRole("alert")).toContainText(/cut/);
    await app.button("Dismiss").click();
  }
  await expect(app.sizes).toContainText("n = 2, m = 1");

  for (const cut of [
    "#",
    hash.slice(0, -1),
    hash.replace(/.$/, (last) => (last === "a" ? "b" : "a")),
  ]) {
    await page.goto("about:blank");
    await page.goto(cut);
    await expect(page.getByRole("heading", { name: "This link does not open" })).toBeVisible();
  }
  await app.button("Go to the playground").click();
  await expect(app.sizes).toContainText("n = 2, m = 1");
});

test("opening and editing a link leaves the draft in place", async ({ app, page }) => {
  await app.open();
  const link = await app.link();
  await app.blank(2, 1);
  await app.set("Title", "My own");
  await expect.poll(() => page.evaluate(() => JSON.stringify(localStorage))).toContain("My own");
  await page.goto("about:blank");
  await app.open(link);
  await app.button("Add an item").click();
  await app.example("My own");
  await expect(app.sizes).toContainText("n = 2, m = 1");
});

test("the address changes at most a few times a second @slow", async ({ app, page }) => {
  await page.addInitScript(() => {
    const replace = history.replaceState.bind(history);
    window.changes = [];
    history.replaceState = (...args) => {
      window.changes.push(performance.now());
      replace(...args);
    };
  });
  await app.open();
  await app.playToTheEnd();
  await expect(page).toHaveURL(await app.link());
  const times = await page.evaluate(() => window.changes);
  expect(times.length).toBeGreaterThan(1);
  // Safari allows 100 in 30 seconds.
  expect((times.at(-1) - times[0]) / (times.length - 1)).toBeGreaterThan(300);
});

test("the Share dialog gives a code and snippets, and copes with a refused clipboard", async ({
  app,
  page,
}) => {
  await page.addInitScript(() => {
    navigator.clipboard.writeText = () => Promise.reject(new Error("denied"));
  });
  await app.open();
  await app.button("Share").click();
  await expect(page.getByRole("img", { name: "QR code of the link" })).toBeVisible();
  await expect(page.getByText("Others cannot open this link")).toBeVisible();
  await app.button("Copy the link").click();
  await expect(page.getByText("The browser would not copy it")).toBeVisible();
  const box = page.getByRole("textbox", { name: "Link" });
  expect(
    await box.evaluate((area) => area.value.slice(area.selectionStart, area.selectionEnd)),
  ).toBe(await box.inputValue());

  await app.button("Embed").click();
  await page.getByRole("checkbox", { name: "Autoplay" }).check();
  const snippets = {
    HTML: /src="[^"]*embed=1&amp;slide=1&amp;autoplay=1#v1/,
    "reveal.js": /<section data-arrivals="[^"]*autoplay=1" data-instance="[\w-]+\.csv">/,
    Quarto: /^\{\{< arrivals [\w-]+\.csv .*autoplay >\}\}$/,
    Marp: /<iframe src=/,
    Beamer: /\\href\{[^#]*\\#v1/,
  };
  for (const [kind, pattern] of Object.entries(snippets)) {
    await app.button(kind).click();
    await expect(page.getByRole("textbox", { name: "Snippet" })).toHaveValue(pattern);
  }
  await app.button("Marp").click();
  await expect(page.getByRole("dialog")).toContainText("--html");
});

test("an embed whose steps run backwards gets a warning", async ({ app, page }) => {
  await app.open();
  await app.button("Share").click();
  await app.button("Embed").click();
  await app.field("From step").fill("5");
  await app.field("To step").fill("2");
  await expect(page.getByRole("alert")).toContainText("would not play");
  await app.field("To step").fill("5");
  await expect(page.getByRole("alert")).toBeHidden();
});

test("a long link gets a warning and the offer of a file", async ({ app, page }) => {
  await app.open();
  await app.generate("Random graph", { "Bidders n": "400" });
  await app.button("Add an item").click();
  await expect(app.button("Undo")).toBeEnabled();
  await expect.poll(async () => (await app.link()).length).toBeGreaterThan(2000);
  await app.button("Share").click();
  await expect(page.getByText("cut links near 2,000")).toBeVisible();
  await expect(app.button("Download as HTML")).toBeVisible();
});
