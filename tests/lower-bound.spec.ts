import { arrivals, arrivalsJson } from "./command";
import { centre, expect, test } from "./playground";

const line = (page, group, row) =>
  page.getByRole("button", { name: `Line ${row} of class ${group},` });

test.beforeEach(({ app }) => app.open());

for (const q of [2, 3, 5, 7]) {
  test(`Proposition 6 is generated, explored and played for q = ${q} @slow`, async ({
    app,
    page,
  }) => {
    await app.generate("Proposition 6", { "Prime q": `${q}`, Seed: "42" });
    await expect(page.locator(".handle.node")).toHaveCount(q * q);
    await expect(page.locator(".board:not(.shared) .grid-line")).toHaveCount(q * q);

    await line(page, 1, 0).click();
    const others = q * (q - 1);
    await expect(page.getByTestId("finding")).toContainText(
      `Line 0 of class 1 shares a cell with ${others} of the ${others} lines in other classes, and with none in its own`,
    );
    await expect(page.locator(".board:not(.shared) .ring")).toHaveCount(others);
    await line(page, 0, 1).hover();
    // The diagonal meets row 1 in column 1.
    const ring = await centre(page.locator(".shared .ring"));
    const frame = await page.locator(".shared .frame").boundingBox();
    const cell = [(ring.x - frame.x) / frame.width, (ring.y - frame.y) / frame.height];
    expect(cell.map((share) => Math.floor(share * q))).toEqual([1, 1]);

    await app.playToTheEnd();
    const file = arrivals(["generate", "lower-bound", "--q", `${q}`, "--seed", "42"]);
    const run = arrivalsJson(["run", "-", "--sample", "tight", "--seed", "42"], file);
    await expect(app.score("committed")).toHaveText(String(run.value));
    await expect(app.score("optimum")).toHaveText(
      String(arrivalsJson(["optimum", "-"], file).integral),
    );
  });
}

test("a q that is not prime is told the nearest primes", async ({ app, page }) => {
  await app.generate("Proposition 6", { "Prime q": "6" });
  await expect(page.getByRole("dialog").getByRole("alert")).toHaveText(
    "q must be a prime, and 6 is not; the nearest primes are 5 and 7.",
  );
  await expect(app.field("Title")).toHaveValue("Applicants and jobs");
});

test("lines are reordered and reweighted in the grid", async ({ app, page }) => {
  await app.example("Proposition 6");
  const edge = line(page, 0, 0);
  await app.drag(edge, page.getByRole("button", { name: "arriving 1 of 9" }));
  await expect(edge).toHaveAccessibleName(/arriving 1 of 9/);
  await edge.press("F2");
  await app.enter("Weight", "10");
  // With e0.1 and e0.2, which have weight 1.
  await expect(app.score("optimum")).toHaveText("12");
});

for (const q of [2, 5, 7, 13]) {
  test(`each line is drawn through its own cells and no others for q = ${q}`, async ({
    app,
    page,
  }) => {
    await app.generate("Proposition 6", { "Prime q": `${q}` });
    await expect(page.locator(".handle.node")).toHaveCount(q * q);
    const crossed = await page.locator(".board:not(.shared) .grid-line").evaluateAll(
      (lines, q) =>
        lines.map((gridLine) => {
          const { x, y, width } = gridLine.closest(".board").querySelector(".frame").getBBox();
          const path = gridLine.querySelector("path");
          const middle = (start, cell) => start + ((cell + 0.5) * width) / q;
          const range = [...Array(q).keys()];
          const rows = range.map((column) =>
            range.filter((row) =>
              path.isPointInStroke({ x: middle(x, column), y: middle(y, row) }),
            ),
          );
          return [Number(gridLine.dataset.line), rows];
        }),
      q,
    );
    expect(crossed).toHaveLength(q * q);
    for (const [bidder, rows] of crossed)
      expect(rows).toEqual(rows.map((_, g) => [(g * Math.floor(bidder / q) + bidder) % q]));
  });
}

test("the first line taken strikes out the other classes, and the end compares", async ({
  app,
  page,
}) => {
  await app.generate("Proposition 6", { "Prime q": "5", Seed: "12" });
  await app.button("Skip the sample").click();
  await app.stepTo("propose");
  await expect(page.locator(".stage .strike")).toHaveCount(0);
  await app.stepTo("accepted");
  await expect(app.narration).toContainText("so only class 2 is left");
  const struck = page.locator(".board:has(.strike) .title");
  await expect(struck).toHaveText(["Class 0", "Class 1", "Class 3", "Class 4"]);
  await expect(page.getByTestId("description")).toContainText("class 1, blocked; class 2, chosen");

  await app.button("Conflicts").click();
  await expect(struck).toHaveCount(4);
  // The complete 5-partite graph on parts of 5.
  const edges = await page.getByTestId("conflicts").getAttribute("d");
  expect(edges.match(/M/g)).toHaveLength((25 * 20) / 2);
  await app.open(await app.link());
  await expect(page.getByTestId("conflicts")).toBeVisible();

  await app.button("Grid").click();
  await app.button("To the end").click();
  await expect(page.locator(".board").nth(0)).toContainText(/Taken: class 2\s*earned 1/);
  await expect(page.locator(".board").nth(1)).toContainText(/Best: class 3\s*worth 2/);
  await expect(app.score("optimum")).toHaveText("2");
  // The mean of the largest of q draws of Binomial(q, 1/q).
  const morals = (await page.locator(".moral").allTextContents()).join(" ");
  expect(morals).toContain("averages 2.07 with 5 classes, 4.20 with 101");
});

test("with two copies no class is struck out", async ({ app, page }) => {
  await app.example("Proposition 6");
  await app.set("Copies of each item, b", "2");
  await app.field("Algorithm").selectOption("greedy");
  await app.stepTo("accepted");
  await expect(page.locator(".handle.node.taken")).toHaveCount(1);
  await expect(page.locator(".stage .strike")).toHaveCount(0);
});
