import { existsSync } from "node:fs";
import { arrivalsJson } from "./command";
import { expect, test } from "./playground";

const csv = (text: string, encoding: BufferEncoding = "utf8") => ({
  name: "data.csv",
  mimeType: "text/csv",
  buffer: Buffer.from(text, encoding),
});
const understood = (page) => page.getByTestId("understood");

test("a file is previewed, switched, imported and undone", async ({ app, page }) => {
  await app.open();
  await app.import(
    csv("\uFEFFPrüfung 2026\r\n;A;B\r\nJörg;1,5;2\r\nZoë;-1;4,25\r\nKim;3;\r\n", "utf16le"),
  );
  await expect(understood(page)).toContainText("3 bidders, 2 items, 4 bids");
  await expect(understood(page)).toContainText("1 negative");
  await expect(app.sizes).toContainText("n = 7");
  await page.getByRole("combobox", { name: "Who arrives" }).selectOption("1");
  await expect(understood(page)).toContainText("2 bidders, 3 items");
  await app.button("Use this instance").click();
  await expect(app.item("Jörg")).toBeVisible();
  await expect(app.score("optimum")).toHaveText("7.25");
  await app.button("Undo").click();
  await expect(app.sizes).toContainText("n = 7");
});

test("a doubt names its switch, and an error its place", async ({ app, page }) => {
  await app.open();
  await app.import(csv("1,2,3\n2,1,5\n"));
  await expect(page.getByRole("alert")).toContainText("Read as an edge list");
  await expect(app.button("Use this instance")).toBeDisabled();
  await app.button("Read as an edge list").click();
  await expect(page.getByRole("combobox", { name: "Read as" })).toHaveValue("edges");
  await expect(understood(page)).toContainText("2 bidders, 2 items, 2 bids");
  await page
    .locator("dialog [type=file]")
    .setInputFiles(csv("bidder,item,weight\nAda,A,3\nBen,A,lots\n"));
  await expect(page.getByRole("alert")).toContainText(/line 3, column 3.*lots/i);
  await app.button("Close").click();
  await expect(app.sizes).toContainText("n = 7");
});

test("a row or a column of the preview can be given another role", async ({ app, page }) => {
  await app.open();
  await app.import(csv("Team,Age,A,B\nIda,31,7,5\nJon,45,4,6\nKim,27,1,2\n"));
  await expect(understood(page)).toContainText("3 bidders named in column Team; 3 items from");
  await expect(page.getByRole("cell", { name: "31", exact: true }).first()).toHaveClass("weight");
  await page.getByRole("cell", { name: "45", exact: true }).first().click();
  await expect(app.field("Column 2")).toBeFocused();
  await page.keyboard.press("Escape");
  await app.field("Column 2").selectOption("skipped");
  await expect(understood(page)).toContainText("3 bidders, 2 items, 6 bids");
  await app.field("Column 2").selectOption("bidder");
  await expect(understood(page)).toContainText("3 bidders named in column Age; 2 items");
  await app.field("Row 3").selectOption("skipped");
  await expect(understood(page)).toContainText("2 bidders named in column Age; 2 items");
  await app.field("Row 3").selectOption("data");
  await expect(understood(page)).toContainText("3 bidders named in column Age; 2 items");
  await app.field("Row 2").selectOption("headings");
  await expect(understood(page)).toContainText("2 bidders, 2 items, 4 bids");
  await app.button("Use this instance").click();
  await expect(app.bidder("45")).toBeVisible();
  await expect(app.item("7")).toBeVisible();
});

test("costs show their total, and can be shifted to serve all", async ({ app, page }) => {
  await app.open();
  await app.import(csv("Driver,A,B\nIda,1,9\nJon,9,inf\n"));
  await page.getByRole("combobox", { name: "The numbers are" }).selectOption("Costs");
  await expect(understood(page)).toContainText("serves 1 bidder at a total cost of 1.");
  await app.button("Serve all").click();
  await expect(understood(page)).toContainText("serves 2 bidders at a total cost of 18.");
});

test("a workbook and a legacy encoding are read, outside the first load", async ({ app, page }) => {
  const modules = [];
  page.on("request", (request) => {
    if (request.url().endsWith(".wasm")) modules.push(request.url());
  });
  await app.open();
  expect(modules.filter((url) => !url.includes("small"))).toEqual([]);
  await app.import("tests/two-sheets.ods");
  await expect(understood(page)).toContainText("Sheet “Spring”: 2 bidders");
  await page.getByRole("combobox", { name: "Sheet" }).selectOption("Autumn");
  await expect(understood(page)).toContainText("Sheet “Autumn”: 3 bidders");
  await page.locator("dialog [type=file]").setInputFiles(csv(",A\n\xc8\xe2\xe0\xed,3\n", "latin1"));
  await page.getByRole("combobox", { name: "Encoding" }).selectOption("Cyrillic");
  await app.button("Use this instance").click();
  await expect(app.bidder("Иван")).toBeVisible();
});

test("cells can be pasted and a file dropped anywhere", async ({ app, page, context }) => {
  await context.grantPermissions(["clipboard-write"]);
  await app.open();
  await page.evaluate(() => navigator.clipboard.writeText("\tA\tB\nAda\t1\t2\n"));
  await page.keyboard.press("ControlOrMeta+V");
  await expect(understood(page)).toContainText("1 bidder, 2 items, 2 bids");
  await app.button("Close").click();
  const dataTransfer = await page.evaluateHandle(() => {
    const dropped = new DataTransfer();
    dropped.items.add(new File(["2\n1 2\n3 4\n"], "assign2.txt"));
    return dropped;
  });
  await page.locator("main").dispatchEvent("drop", { dataTransfer });
  await expect(understood(page)).toContainText("OR-Library");
});

test("the table, the text and the drawing edit one instance", async ({ app, page }) => {
  await app.open();
  await app.blank(2, 2);
  await app.openSettings();
  await app.button("Table").click();
  await app.set("Ada for B", "6");
  await expect(app.score("optimum")).toHaveText("6");
  await app.bid("Ben", "A", "2");
  await expect(app.field("Ben for A")).toHaveValue("2");
  await app.button("Text").click();
  const text = app.field("Instance file");
  await expect(text).toHaveValue(/"weight":6/);
  const valid = await text.inputValue();
  await text.fill(valid.replace('"weight":6', '"weight":-6'));
  await expect(page.getByRole("alert")).toContainText("negative");
  await expect(app.score("optimum")).toHaveText("8");
  await text.fill(valid.replace('"weight":6', '"weight":16'));
  await expect(app.score("optimum")).toHaveText("18");
});

async function stepsAndEnds(app, value: number) {
  await app.button("Step").click();
  await expect(app.narration).toContainText("arrives");
  await expect(app.page.getByRole("progressbar", { name: "Computing the run" })).toBeHidden({
    timeout: 60_000,
  });
  await app.button("Step").press("End");
  await expect(app.narration).toContainText("Everyone has arrived");
  const shown = Number((await app.score("committed").textContent()).replaceAll(",", ""));
  expect(Math.abs(shown - value)).toBeLessThanOrEqual(1e-3 * value);
}

for (const name of ["assign300.txt", "gmission-edges.txt", "paths_40.txt"]) {
  test(`${name} steps to the command's value @slow`, async ({ app }) => {
    const path = ["orlib", "csv", "cats"]
      .map((folder) => `../shared/public/${folder}/${name}`)
      .find(existsSync);
    test.skip(!path, "this needs ../shared/public");
    await app.open();
    await app.import(path);
    await app.button("Use this instance").click();
    await expect(app.sizes).not.toContainText("n = 7,");
    await stepsAndEnds(
      app,
      arrivalsJson([
        "run",
        await app.download("JSON"),
        "--seed",
        await app.field("Seed").inputValue(),
        "--sample",
        await app.field("Sample size, k").inputValue(),
      ]).value,
    );
  });
}

test("Proposition 6 at q = 31 steps, and a bidder is found by name", async ({ app, page }) => {
  await app.open();
  await app.generate("Proposition 6", { "Prime q": "31" });
  await expect(app.sizes).toContainText("n = 961");
  await app.field("Find a bidder or an item").fill("no such name");
  await expect(page.getByTestId("found")).toContainText("No bidder or item");
  const { steps, value } = arrivalsJson(["run", await app.link()]);
  await app.field("Find a bidder or an item").fill(steps[499].bidder);
  await expect(page.getByTestId("found")).toContainText("arrives at step 500");
  await stepsAndEnds(app, value);
});
