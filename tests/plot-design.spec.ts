// How plots read: names beside their curves, axes that fit, and series that differ.

import { readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { hasTex } from "../scripts/setup.mjs";
import { subjectOf } from "../web/lab/drawing";
import { placeBeside } from "../web/lab/labels";
import { rangeOf, ruler, steadied } from "../web/lab/ruler";
import { fragmentOf } from "./command";
import { enterLab, openLab, progress, save, seriesOn } from "./lab";
import { linkTo, starter } from "./own";
import { compile, wordBoxesOf } from "./pdf";
import { expect, test } from "./playground";
import { faultsOf, lookalikesIn } from "./plot";

const DESKTOP = { width: 1366, height: 768 };
const PHONE = { width: 360, height: 640 };

/** Every plot on the page reads well: on a desktop and a phone, and in each theme. */
async function expectReadable(page) {
  const plots = await page.locator(".plot").all();
  expect(plots.length).toBeGreaterThan(0);
  for (const size of [PHONE, DESKTOP]) {
    await page.setViewportSize(size);
    for (const plot of plots) await expect.poll(() => faultsOf(plot, 12)).toEqual([]);
  }
  for (const theme of ["dark", "projector", "light"]) {
    await page
      .locator("html")
      .evaluate((html, name) => html.setAttribute("data-theme", name), theme);
    for (const plot of plots) expect(await lookalikesIn(plot), theme).toEqual([]);
  }
}

async function tickAll(app, count: number) {
  await app.openSettings();
  const boxes = app.page
    .getByRole("group", { name: "Algorithms to compare" })
    .getByRole("checkbox");
  await expect(boxes).toHaveCount(count);
  for (const box of await boxes.all()) await box.check();
}

/** Two algorithms are offered only as the scene's own or its rival. With both, there are nine. */
const nineAlgorithms = (rival: string) =>
  linkTo(
    starter("greedy"),
    fragmentOf("graph -n 6"),
    { "set-rival": rival },
    { "set-algorithm": "first-come" },
  );

test("every kind of plot names its curves where they run @slow", async ({ app, page }) => {
  await enterLab(app, fragmentOf("graph -n 7"));
  for (const [topic, fields] of [
    ["Trials", { Trials: "200" }],
    ["Inside the proof", { Trials: "200" }],
    ["Sample size", { Trials: "50" }],
    ["Growing instances", { Trials: "20", "Up to": "20" }],
    ["Find a hard instance", { Moves: "20" }],
  ] as const) {
    await app.button(topic).click();
    await app.experiment(fields);
    await expectReadable(page);
  }
});

test("nine algorithms all differ, and so do a user's own and OPT @slow", async ({ app, page }) => {
  await enterLab(app, await nineAlgorithms("own"));
  for (const [topic, count, fields] of [
    ["Trials", 9, { Trials: "20" }],
    ["Growing instances", 9, { Trials: "10", "Up to": "6" }],
    ["Theorem 7", 4, { Trials: "10", "Largest q": "5" }],
  ] as const) {
    await app.button(topic).click();
    await tickAll(app, count);
    await app.experiment(fields);
    await expectReadable(page);
  }
  await page.getByRole("checkbox", { name: "Greedy, measured" }).click();
  await expect(page.locator("[data-series]")).toHaveCount(8);
  await expectReadable(page);
});

test("exported plots have their names in the clear too @slow", async ({ app, page, context }) => {
  await enterLab(app, await nineAlgorithms("old-sample-and-price"));
  await app.button("Growing instances").click();
  await tickAll(app, 9);
  await app.experiment({ Trials: "10", "Up to": "6" });
  const names = await page
    .locator("[data-names]")
    .evaluateAll((all) => all.map((name) => name.ariaLabel));
  const file = await context.newPage();
  await file.setContent(await save(page, "SVG", "The ratios"));
  await file.evaluate(() => document.fonts.ready);
  expect(await file.locator("text").allTextContents()).toEqual(expect.arrayContaining(names));
  expect(await faultsOf(file.locator("svg"))).toEqual([]);

  test.skip(!hasTex(), "this needs pdflatex, pgfplots and Poppler's tools");
  const figure = await app.download("pgfplots");
  for (const columns of ["onecolumn", "twocolumn"]) {
    const paper = join(dirname(figure), "paper.tex");
    writeFileSync(
      paper,
      `\\documentclass[${columns}]{article}\\usepackage{pgfplots}\\begin{document}\\input{${figure}}\\end{document}`,
    );
    const pdf = compile(paper);
    expect(readFileSync(pdf.replace(/pdf$/, "log"), "utf8")).not.toMatch(/Overfull.*\n \[\]\[\] /);
    const words = wordBoxesOf(pdf);
    expect(words.map(({ word }) => word)).toEqual(expect.arrayContaining(["Ranking", "Old"]));
    const meet = (a, b) =>
      a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 1 && b.top < a.bottom - 1;
    expect(words.filter((a) => words.some((b) => a !== b && meet(a, b)))).toEqual([]);
  }
});

test("a name hides its series, keeps the focus, and shows it again", async ({ app, page }) => {
  await openLab(app);
  const plot = page.locator("[data-chart=convergence] .plot");
  const guarantee = plot.getByRole("checkbox", { name: "Guarantee" });
  await expect(plot).toContainText("40%");
  await guarantee.press("Space");
  await expect.poll(async () => (await seriesOn(page)).hidden).toEqual(["convergence/guarantee"]);
  // The axis fits what is left, all of which is above 45%.
  await expect(plot).not.toContainText("40%");
  await page.keyboard.press("Enter");
  await expect.poll(async () => (await seriesOn(page)).hidden).toEqual([]);
});

test("an axis fits its values, and starts at 0 where they come near it", () => {
  const share = { label: "", isShare: true };
  expect(rangeOf(share, [0.41, 0.64])).toEqual([0.4, 0.65]);
  expect(rangeOf(share, [0.03, 0.38])).toEqual([0, 0.4]);
  expect(rangeOf(share, [0.9, 1.2])[1]).toBe(1);
  expect(rangeOf({ ...share, spans: [0] }, [0.6, 0.7])[0]).toBe(0);
  for (const values of [[0], [0.5], [1, 1 - 1e-15]]) {
    const [least, most] = rangeOf(share, values);
    expect(most - least).toBeGreaterThan(0.05);
  }
  expect(steadied(share, [0.3, 0.6], [0.2, 0.6])).toEqual([0.2, 0.6]);
  expect(steadied(share, [0.3, 0.7], [0.2, 0.6])).toEqual([0.2, 0.7]);
  expect(steadied(share, [0, 0.2], [0, 1])).toEqual([0, 0.2]);
  const { ticks } = ruler({ label: "", isLog: true }, [2, 150], [0, 600], () => 40);
  expect(ticks.map(({ value }) => value)).toEqual([2, 5, 10, 20, 50, 100]);
});

test("a label keeps its spot while its curve wavers, and leaves it when it is covered", () => {
  const field = { room: { x: 0, y: 0, width: 300, height: 200 }, texts: [] };
  const place = (rivalY: number, earlier = []) => {
    const line = (y: number) => ({ ink: [{ x: 0, y, width: 300, height: 1 }], anchors: [] });
    const named = { ...line(100), anchors: [{ x: 150, y: 100 }], label: { width: 60, height: 20 } };
    return placeBeside(
      [
        { ...named, worstAnchor: 0 },
        { ...line(rivalY), worstAnchor: 0 },
      ],
      field,
      earlier,
    );
  };
  const above = place(0);
  expect(above[0].y).toBeLessThan(100);
  expect(place(65)[0].y).toBeGreaterThan(100);
  expect(place(65, above)[0].y).toBe(above[0].y);
  expect(place(85, above)[0].y).toBeGreaterThan(100);
});

test("a line of many corners is covered by few boxes, which still hold all of it", () => {
  const line = Array.from({ length: 100_000 }, (_, step) => ({
    x: step / 200,
    y: step % 7 ? 0 : 90,
  }));
  const { ink } = subjectOf({
    lines: [line],
    band: [],
    whiskers: [],
    markers: [],
    rings: [],
    bars: [],
  });
  expect(ink.length).toBeLessThan(200);
  const isCovered = ({ x, y }) =>
    ink.some(
      (box) => box.x <= x && x <= box.x + box.width && box.y <= y && y <= box.y + box.height,
    );
  expect(line.every(isCovered)).toBe(true);
});

test("while trials come in, an axis does not waver @slow", async ({ app, page }) => {
  await enterLab(app);
  await app.button("Inside the proof").click();
  // This notes the length of one unit of the upright axis whenever the running plot changes.
  await page.evaluate(() => {
    const units = [];
    Object.assign(window, { units });
    new MutationObserver(() => {
      const [low, high] = document.querySelectorAll("[data-chart=offer] text[text-anchor=end]");
      if (!high || !document.querySelector(".progress[data-state=running]")) return;
      const rise = Number(low.getAttribute("y")) - Number(high.getAttribute("y"));
      units.push(rise / (Number(high.textContent) - Number(low.textContent)));
    }).observe(document.body, { subtree: true, attributes: true, childList: true });
  });
  await app.set("Trials", "1000000000");
  await expect(progress(page)).toContainText("left");
  await expect.poll(() => page.evaluate("units.length"), { timeout: 60_000 }).toBeGreaterThan(30);
  const units: number[] = await page.evaluate("units");
  // The axis may grow, or shrink to half at once.
  const changes = units.slice(1).map((unit, before) => unit / units[before]);
  expect(changes.filter((change) => change > 1.001 && change < 1.999)).toEqual([]);
});
