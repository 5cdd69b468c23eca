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
  await page.getByRole("combobox", { name: "Read as" }).selectOption("edges");
  await expect(understood(page)).toContainText("2 bidders, 2 items, 2 bids");
  await page
    .locator("dialog [type=file]")
    .setInputFiles(csv("bidder,item,weight\nAda,A,3\nBen,A,lots\n"));
  await expect(page.getByRole("alert")).toContainText(/line 3, column 3.*lots/i);
  await app.button("Close").click();
  await expect(app.sizes).toContainText("n = 7");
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
  test(`${name} steps to the command's value`, async ({ app }) => {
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
