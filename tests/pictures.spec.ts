// The draw, valuations, the coin, copies and large graphs on the stage.

import { arrivalsJson, fragmentOf } from "./command";
import { expect, test } from "./playground";

const widthOf = (locator) => locator.evaluate((shape) => shape.getBBox().width);

test("the draw takes the stage for its beat, with the shares on each item", async ({
  app,
  page,
}) => {
  await app.open();
  await app.example("Spectrum");
  await app.stepTo(/The draw picks/);
  const draw = page.locator(".stage").getByTestId("draw");
  await expect(draw).toHaveAccessibleName(
    "The draw: North, East with chance 1/2, nothing with chance 1/2",
  );
  await expect(page.locator(".stage .graph")).toHaveCount(0);
  const north = draw.getByTestId("gauge").filter({ hasText: "North" });
  await expect(north.locator(".block text")).toHaveText(["Cello: 1/2", "Alto: 1/2"]);
  const whole = await widthOf(north.locator(".lost rect"));
  expect(await widthOf(north.locator(".newcomer rect"))).toBeCloseTo(whole / 2, 1);
  await expect(page.getByTestId("description")).toContainText(
    "Shares on North, of at most 1: Cello 1/2; Alto 1/2",
  );
  await app.button("Step").click();
  await expect(page.locator(".stage .graph")).toBeVisible();
});

test("the newcomer's valuation explains its gain, for each kind @slow", async ({ app, page }) => {
  const values = { A: 6, B: 5 };
  const rows = [
    { items: ["A"], weight: 6 },
    { items: ["B"], weight: 5 },
    { items: ["A", "B"], weight: 7 },
  ];
  const kinds = [
    [{ kind: "additive", values }, "6 + 5 = 11"],
    [{ kind: "unit-demand", values }, "max(6, 5) = 6"],
    [{ kind: "budget-additive", values, budget: 9 }, "min(6 + 5, 9) = 9"],
    [
      { kind: "coverage", covers: { A: ["x", "y"], B: ["y", "z"] }, weights: { x: 5, y: 3, z: 4 } },
      "8 + 7 − 3 = 12",
    ],
    [{ kind: "xos", clauses: [{ A: 7 }, { A: 4, B: 4 }] }, "max(8, 7) = 8"],
    [{ kind: "table", rows }, "6 + 5 − 4 = 7"],
  ];
  for (const [valuation, sum] of kinds) {
    await page.goto("about:blank");
    await app.open(fragmentOf({ items: ["A", "B"], bidders: [{ name: "Ada", valuation }] }));
    await app.stepTo("reveal");
    await expect(page.locator(".worth .sum")).toHaveText(sum);
    await expect(page.getByTestId("description")).toContainText(`Ada values {A, B} at ${sum}.`);
    await app.stepTo("accepted");
    await expect(page.locator(".bidder .note")).toHaveText(`+${sum.split(" = ")[1]}`);
  }
});

test("the coin is set by hand, says so, and travels in links and drafts @slow", async ({
  app,
  page,
}) => {
  await app.open();
  await app.example("Freight");
  const coin = page.getByTestId("coin");
  await expect(coin).toHaveText(/^Heads: /);
  await expect(page.locator(".stand-in")).toHaveCount(0);
  await app.button("Tails").click();
  await expect(coin).toHaveText(/^Tails, set by hand: /);
  await app.set("Sample size, k", "0");
  await app.stepTo("accepted");
  await expect(page.locator(".stand-in")).toContainText("to Atlas");

  const run = arrivalsJson(["run", await app.link()]);
  expect(run).toMatchObject({ coin: "tails", coin_by_hand: true, value: 19 });
  expect(arrivalsJson(["run", await app.link(), "--seed", "1"]).coin).toBe("heads");
  await app.open();
  await expect(coin).toHaveText(/^Tails, set by hand: /);
  await app.button("By the seed").click();
  await expect(coin).toHaveText(/^Heads: /);
});

test("a winner who is reseated is drawn on both copies", async ({ app, page }) => {
  const bidder = (name, weight) => ({ name, bids: weight ? [{ items: ["A"], weight }] : [] });
  const instance = {
    items: ["A"],
    capacity: 2,
    bidders: [bidder("Ada", 5), bidder("Ben"), bidder("Cy", 3)],
  };
  await app.open(fragmentOf(instance, "--order", "Cy,Ben,Ada", "--sample", "0"));
  await app.stepTo("blocked");
  await expect(app.narration).toContainText("Copy 2 is free, but the local optimum seats Cy there");
  const copyAtEnd = (path) =>
    path.evaluate((line) => {
      const { y } = line
        .getPointAtLength(line.getTotalLength())
        .matrixTransform(line.getScreenCTM());
      const boxes = [...document.querySelectorAll(".copy")].map((copy) =>
        copy.getBoundingClientRect(),
      );
      return boxes.findIndex(({ top, bottom }) => top < y && y < bottom) + 1;
    });
  expect(await copyAtEnd(page.locator(".stage .line.committed"))).toBe(1);
  expect(await copyAtEnd(page.locator(".stage .line.blocked"))).toBe(1);
  expect(await copyAtEnd(page.getByTestId("planned"))).toBe(2);
  await expect(page.locator(".copy")).toHaveClass([/sold/, /^(?!.*sold)/]);
});

for (const instance of [
  "graph -n 25 -m 15",
  "graph -n 40 -m 40",
  "graph -n 40 -m 60 --weights equal",
  "graph -n 40 -m 8 -b 6",
  "hypergraph -n 40 -m 20 --bids 4",
  "auction -n 40 -m 12",
]) {
  test(`${instance} fits the stage at 1366 × 768`, async ({ app, page }) => {
    await app.open(fragmentOf(instance));
    const stage = page.locator(".stage");
    await expect(stage.locator(".bidder")).toHaveCount(Number(instance.split(" ")[2]));
    expect(await stage.evaluate((box) => box.scrollHeight - box.clientHeight)).toBe(0);
    const boxes = await stage
      .locator(".bidder .shape")
      .evaluateAll((all) => all.map((shape) => shape.getBoundingClientRect().toJSON()));
    boxes.sort((a, b) => a.top - b.top);
    expect(boxes.every((box, row) => row === 0 || box.top >= boxes[row - 1].bottom)).toBe(true);
  });
}

test("a chain of moves has its weights with their signs, and the rest recedes", async ({
  app,
  page,
}) => {
  await app.open(fragmentOf("graph -n 25 -m 15", "--sample", "12"));
  await app.button("Skip the sample").click();
  await app.stepTo(/Gus would take O and Tao would move to N, and Dee would drop out/);
  for (const [change, bid] of [
    ["+85", /^Gus bids 85 for O/],
    ["+42", /^Tao bids 42 for N/],
    ["−30", /^Dee bids 30 for N/],
  ])
    await expect(
      page.locator(".label", { hasText: change }).getByRole("button"),
    ).toHaveAccessibleName(bid);
  await expect(page.getByTestId("move")).toHaveCount(1);
  await expect(page.locator(".bidder:not(.behind, .hidden) .name")).toHaveCount(3);
  await expect(page.getByTestId("description")).toContainText(
    "in this order: Gus to O; Tao to N; Dee out",
  );
});

for (const example of ["Applicants", "Spectrum"]) {
  test(`no card covers its own bid in ${example}`, async ({ app, page }) => {
    await app.open();
    await app.example(example);
    for (const bid of await page.getByRole("button", { name: / bids \d+ for / }).all()) {
      await bid.click();
      const card = await app.card.boundingBox();
      const covered = await page
        .locator(".band.pending")
        .evaluate((path, { x, y, width, height }) => {
          const points = Array.from({ length: 101 }, (_, percent) =>
            path
              .getPointAtLength((percent / 100) * path.getTotalLength())
              .matrixTransform(path.getScreenCTM()),
          );
          return points.filter(
            (point) => point.x > x && point.x < x + width && point.y > y && point.y < y + height,
          ).length;
        }, card);
      expect(covered).toBe(0);
      await page.keyboard.press("Escape");
    }
  });
}

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 } });

  for (const address of ["", "?lesson=ties&screen=1", "?lesson=lower-bound&screen=1"]) {
    test(`Step is labelled and in view at "${address}"`, async ({ app, page }) => {
      await app.open(address);
      await expect(app.button("Step").getByText("Step")).toBeInViewport({ ratio: 1 });
      await app.button("Step").click({ trial: true });
      expect(await page.evaluate(() => [scrollY, document.documentElement.scrollWidth])).toEqual([
        0, 390,
      ]);
      await expect(page.locator("main")).not.toContainText(/on the (left|right)|left · right/i);
    });
  }

  test("Proposition 6 fits, and the standings do not scroll", async ({ app, page }) => {
    await app.open(fragmentOf("lower-bound --q 7"));
    for (const board of await page.locator(".board").all())
      await expect(board).toBeInViewport({ ratio: 1 });
    await expect(page.locator(".board")).toHaveCount(8);
    await app.button("Lab").click();
    await app.experiment({ Trials: "200" });
    const table = page.getByRole("group", { name: "Table of standings" });
    const overflow = (box) => [
      box.scrollWidth - box.clientWidth,
      box.scrollHeight - box.clientHeight,
    ];
    expect(await table.evaluate(overflow)).toEqual([0, 0]);
  });
});
