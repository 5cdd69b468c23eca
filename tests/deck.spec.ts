// The reveal.js plugin, in real decks of a second origin and on a disk.

import { unzipSync } from "fflate";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { hasTex } from "../scripts/setup.mjs";
import { fragmentOf } from "./command";
import { deckOf, figureOn, holdBack, present, press, slide, test } from "./host";
import { pagesOf } from "./pdf";
import { downloaded, expect } from "./playground";

const section = (site, id, query, inner = "") =>
  `<section id="${id}" data-arrivals="${site}?embed&${query}">${inner}</section>`;
const embedOn = (page, id) => page.frameLocator(`#${id} iframe`);
const heading = (page, id) => embedOn(page, id).locator(".caption .beat");
const SHORT = "example=jobs&from=6&to=7&pace=arrivals&optimum";
const SHORT_STOPS = ["Step 6 · Accepted", "Step 7 · Blocked", "Result", "Result, with the optimum"];

test("the deck's own keys play a run, and turn the slide at either end", async ({
  page,
  host,
  baseURL,
}) => {
  await present(
    page,
    host,
    deckOf(section(baseURL, "run", SHORT, '<p class="fragment">Watch Fay</p>')),
  );
  await press(page, "PageDown", 2);
  await expect(page.locator("p.fragment")).toHaveClass(/visible/);
  for (const [index, key] of ["PageDown", "ArrowRight", "Space", "n"].entries()) {
    await expect(slide(page)).toHaveId("run");
    await expect(heading(page, "run")).toHaveText(SHORT_STOPS[index]);
    await press(page, key);
  }
  await expect(slide(page)).toHaveId("last");
  for (const stop of SHORT_STOPS.toReversed()) {
    await press(page, "PageUp");
    await expect(heading(page, "run")).toHaveText(stop);
    await expect(slide(page)).toHaveId("run");
  }
  await press(page, "PageUp", 2);
  await expect(slide(page)).toHaveId("first");
});

test("quick presses, the frame's own buttons and a reload all agree with the deck", async ({
  page,
  host,
  baseURL,
}) => {
  await present(page, host, deckOf(section(baseURL, "run", "example=jobs")), "#/run");
  const position = embedOn(page, "run").getByLabel("Position in the run");
  await expect(position).toHaveValue("0");
  await page.evaluate(() => {
    for (let count = 0; count < 9; count++) Reveal.next();
  });
  await expect(position).toHaveValue("9");
  await embedOn(page, "run").getByRole("button", { name: "Step" }).click();
  await press(page, "Space");
  await expect(position).toHaveValue("11");
  await expect(page).toHaveURL(/run\/10$/);
  await page.reload();
  await expect(position).toHaveValue("11");
});

test("after drawing the deck keeps every key, and the drawing outlasts the slide", async ({
  page,
  host,
  baseURL,
}) => {
  const others = "<section>One</section>".repeat(6);
  await present(
    page,
    host,
    deckOf(section(baseURL, "draw", "example=jobs&edit") + others),
    "#/draw",
  );
  const embed = embedOn(page, "draw");
  const node = (name) => embed.getByRole("button", { name, exact: true });
  await node("Add an item").click();
  await node("Bidder Ada").locator(".shape").hover();
  await page.mouse.down();
  await node("Item A").locator(".shape").hover();
  await page.mouse.up();
  await expect(embed.getByLabel("Weight", { exact: true })).toBeFocused();
  await page.keyboard.type("42.5");
  await press(page, "Enter");
  await expect(node("Ada bids 42.5 for A")).toBeVisible();
  for (const [key, state] of [
    ["b", { paused: true }],
    [".", { paused: false }],
    ["Escape", { overview: true }],
    ["Escape", { overview: false }],
    ["Space", { indexf: 0 }],
    ["PageDown", { indexf: 1 }],
    ["ArrowRight", { indexf: 2 }],
    ["End", { indexh: 8 }],
    ["Home", { indexh: 0 }],
    ["PageDown", { indexh: 1, indexf: 2 }],
  ]) {
    await press(page, key);
    await expect.poll(() => page.evaluate("Reveal.getState()"), key).toMatchObject(state);
  }
  await expect(embed.getByTestId("narration")).toContainText("42.5 for A");
});

test("the speaker view shows the audience's beat and edits, and drives it @slow", async ({
  page,
  host,
  baseURL,
}) => {
  await present(page, host, deckOf(section(baseURL, "run", `${SHORT}&edit`)), "#/run");
  await embedOn(page, "run").getByRole("button", { name: "Add an item" }).click();
  await press(page, "PageDown");
  const [speaker] = await Promise.all([page.waitForEvent("popup"), press(page, "s")]);
  const [current, upcoming] = ["current", "upcoming"].map((id) =>
    speaker.frameLocator(`#${id}-slide iframe`),
  );
  const expectStop = async (index) => {
    await expect(heading(page, "run")).toHaveText(SHORT_STOPS[index]);
    await expect(heading(current, "run")).toHaveText(SHORT_STOPS[index], { timeout: 40_000 });
  };
  await expectStop(1);
  await expect(
    embedOn(current, "run").getByRole("button", { name: "Item A", exact: true }),
  ).toBeVisible();
  await press(speaker, "PageDown");
  await expectStop(2);
  await expect(heading(upcoming, "run")).toHaveText(SHORT_STOPS[3]);
  await press(page, "PageUp");
  await expectStop(1);
  // reveal.js echoes each state to the speaker view, which undoes a key that has come in between.
  for (const index of [2, 3]) {
    await press(speaker, "PageDown");
    await expectStop(index);
  }
  await press(speaker, "PageDown");
  await expect(slide(page)).toHaveId("last");
  await press(speaker, "PageUp");
  await expectStop(3);
});

test("a lesson steps through its runs, proofs, plots and screens @slow", async ({
  page,
  host,
  baseURL,
}) => {
  const lessons =
    section(baseURL, "one", "lesson=algorithm-1&screen=3") +
    section(baseURL, "all", "lesson=one-over-e");
  await present(page, host, deckOf(lessons), "#/one");
  await expect(heading(page, "one")).toHaveText("Step 7 · Blocked");
  await press(page, "PageDown");
  await expect(heading(page, "one")).toHaveText("Result");
  const embed = embedOn(page, "all");
  for (const [screen, stops] of [
    [1, 9],
    [2, 8],
  ]) {
    await press(page, "PageDown");
    await expect(embed.locator(".crumbs")).toContainText(`${screen} of 4`);
    await expect(heading(page, "all")).toContainText(
      screen === 1 ? "Who came last?" : "Fix the item",
    );
    await press(page, "PageDown", stops - 1);
    await expect(heading(page, "all")).toContainText(
      screen === 1 ? "Over all sets" : "Back at the sample",
    );
  }
  for (let screen = 3; screen <= 4; screen++) {
    await press(page, "PageDown");
    await expect(embed.locator(".crumbs")).toContainText(`${screen} of 4`);
    await expect(embed.locator(".plot .marker").first()).toBeVisible();
    await expect(embed.locator(".plot .dashed")).toHaveCount(0);
    await press(page, "PageDown");
    await expect(embed.locator(".plot .dashed").first()).toBeAttached();
  }
  await press(page, "PageDown");
  await expect(slide(page)).toHaveId("last");
});

test("a lesson's screen about one arrival ends with that arrival", async ({
  page,
  host,
  baseURL,
}) => {
  await present(
    page,
    host,
    deckOf(section(baseURL, "one", "lesson=algorithm-1&screen=2")),
    "#/one",
  );
  await expect(heading(page, "one")).toHaveText("Step 3 · Local optimum");
  await press(page, "PageDown");
  await press(page, "PageDown");
  await expect(heading(page, "one")).toHaveText("Step 3 · Accepted");
  await press(page, "PageDown");
  await expect(slide(page)).toHaveId("last");
});

test("the clicker saves a card that is still open", async ({ page, host, baseURL }) => {
  await present(page, host, deckOf(section(baseURL, "draw", "example=jobs&edit")), "#/draw");
  const embed = embedOn(page, "draw");
  await embed
    .getByRole("button", { name: /^Fay bids/ })
    .first()
    .click();
  await expect(embed.getByLabel("Weight")).toBeFocused();
  await page.keyboard.type("1000");
  await press(page, "PageDown");
  await expect(embed.locator(".card")).toBeHidden();
  await expect(embed.getByTestId("score-optimum")).toHaveText(/^10\d\d$/);
  await press(page, "b");
  await expect(page.locator(".reveal.paused")).toBeAttached();
});

test("autoplay starts with its slide, and the deck follows it @slow", async ({
  page,
  host,
  baseURL,
}) => {
  await present(page, host, deckOf(section(baseURL, "run", "example=jobs&autoplay&speed=16")));
  await expect(heading(page, "run")).toHaveText("Ready");
  await press(page, "PageDown");
  await expect(heading(page, "run")).toHaveText("Result");
  await press(page, "PageDown");
  await expect(slide(page)).toHaveId("last");
});

test("presses count while a frame loads, and a broken link does not hold the deck @slow", async ({
  page,
  host,
  baseURL,
}) => {
  const arrive = await holdBack(page, "**/*slow*");
  const html = deckOf(
    section(baseURL, "slow", `${SHORT}&slow`) + section(baseURL, "cut", "#v1cut"),
  );
  const hosted = host(html, "#/slow");
  await expect(page.locator(".reveal.ready")).toBeVisible();
  await press(page, "PageDown", 2);
  arrive();
  await hosted;
  await expect(heading(page, "slow")).toHaveText(SHORT_STOPS[2]);
  await press(page, "PageDown", 2);
  await expect(page.locator("#cut").getByRole("alert")).toContainText("cut short");
  await press(page, "PageDown");
  await expect(slide(page)).toHaveId("last");
});

test("printing gives a page with a picture and a link for each stop @slow", async ({
  app,
  page,
  host,
  baseURL,
}, info) => {
  test.skip(!hasTex(), "this needs Poppler's tools");
  await app.open();
  await app.button("Lab").click();
  const plot = new URL(await app.link()).hash;
  const odd = fragmentOf({
    items: ["</a:t>&"],
    bidders: [{ name: "50% $x_1$", bids: [{ items: ["</a:t>&"], weight: 2 }] }],
  });
  const sections = [
    section(baseURL, "run", SHORT, "<h2>Fay is late</h2>"),
    section(baseURL, "plot", plot),
    section(baseURL, "lesson", "lesson=one-over-e&screen=3"),
    section(baseURL, "odd", `from=1&to=1&pace=arrivals${odd}`),
  ];
  await host(deckOf(sections.join("")), "?print-pdf");
  await expect(page.locator(".pdf-page")).toHaveCount(11, { timeout: 60_000 });
  const path = info.outputPath("deck.pdf");
  await page.pdf({ path, preferCSSPageSize: true, printBackground: true });
  const pages = pagesOf(path);
  const expected = [
    "Online matching",
    ...SHORT_STOPS,
    "The mean ratio",
    "Both halves: Lemma 1",
    "1 bidder will",
    "50% $x_1$ gets",
    "Everyone has",
    "Thank you",
  ];
  expect(pages.map(({ text }) => text)).toEqual(
    expected.map((text) => expect.stringContaining(text)),
  );
  for (const { links, ink } of pages.slice(1, -1)) {
    expect(links).toEqual([expect.stringContaining(baseURL)]);
    expect(ink).toBeGreaterThan(0.01);
  }
  expect(pages[2].text).toContain("Fay is late");
  expect(pages[8].text).toContain("</a:t>&");
  await app.open(pages[2].links[0]);
  await expect(app.narration).toContainText("Blocked");
});

test("Share's snippets and files make a deck that runs from a disk with no network @slow", async ({
  app,
  page,
  context,
}, info) => {
  await app.open();
  await app.button("Share").click();
  await app.button("Embed").click();
  await page.getByLabel("From files beside the deck").check();
  await app.button("reveal.js").click();
  const reveal = await page.getByRole("textbox", { name: "Snippet" }).inputValue();
  const files = await downloaded(page, app.button("Download the files"));
  const folder = info.outputPath("my deck");
  for (const name of ["reveal.js", "reveal.css", "notes.js"])
    cpSync(`dist/deck/${name}`, join(folder, name));
  for (const [name, bytes] of Object.entries(unzipSync(readFileSync(files))))
    writeFileSync(join(folder, name), bytes);
  writeFileSync(join(folder, "talk.html"), deckOf(reveal.repeat(2), "RevealNotes"));

  await context.setOffline(true);
  await page.goto(pathToFileURL(join(folder, "talk.html")).href);
  await expect(page.locator(".reveal.ready")).toBeVisible();
  for (const index of [0, 1]) {
    await press(page, "PageDown", 2);
    await expect(
      page.locator("iframe").nth(index).contentFrame().getByTestId("narration"),
    ).toContainText("Ben arrives");
    await press(page, "PageDown", 23);
  }
  await press(page, "PageDown");
  await expect(slide(page)).toHaveId("last");
});

test("the example deck runs from a disk, and the package exports the plugin @slow", async ({
  page,
}) => {
  const errors = [];
  page.on("console", (message) => {
    if (message.type() === "error") errors.push(message.text());
  });
  await page.goto(`${pathToFileURL("dist/deck/index.html").href}#/decide`);
  await expect(figureOn(page, "decide")).toContainText("Cy arrives", { timeout: 40_000 });
  await expect(page.locator(".reveal.ready")).toBeVisible();
  await press(page, "PageDown");
  await expect(embedOn(page, "decide").locator(".slide-figure[data-beat=solve]")).toBeVisible();
  expect(errors).toEqual([]);
  const module = await import("arrivals/reveal-plugin");
  expect([module.default().id, module.RevealArrivals]).toEqual(["arrivals", module.default]);
});
