import { readFileSync } from "node:fs";
import { arrivalsJson } from "./command";
import { expect, test } from "./playground";

const progress = (page) => page.getByTestId("progress");
const means = (page) =>
  page
    .locator("[data-mean]")
    .evaluateAll((cells) => cells.map((cell) => Number(cell.dataset.mean)));

async function openLab(app, address = "") {
  await app.open(address);
  await app.button("Lab").click();
  await expect(progress(app.page)).toContainText("10,000 trials in");
}

async function save(page, kind: string, plot: string) {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: `${kind}: ${plot}` }).click(),
  ]);
  return readFileSync(await download.path(), "utf8");
}

test("any count of workers gives the command's numbers", async ({ app, page }) => {
  await app.open();
  const link = await app.link();
  const native = ["matching", "greedy", "sample-and-price", "ranking"].map(
    (algorithm) =>
      arrivalsJson(["simulate", link, "--trials", "10000", "--algorithm", algorithm]).mean,
  );
  for (const workers of [1, 3]) {
    await openLab(app, `?workers=${workers}`);
    expect(await means(page)).toEqual(expect.arrayContaining(native));
  }
});

test("a long experiment leaves the page responsive, stops, and exports what it has", async ({
  app,
  page,
}) => {
  await openLab(app);
  await app.set("Trials", "1000000000");
  await expect(progress(page)).toContainText(/[1-9].* trials, about .* left/);
  await app.button("Theme and keys").click();
  await app.button("Dark").click();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await app.button("Close").click();
  await app.button("Stop").click();
  await expect(progress(page)).toContainText(/Stopped after [1-9]/);
  // Only the page's own three are left.
  await expect.poll(() => page.workers().length).toBeLessThanOrEqual(3);
  expect((await save(page, "CSV", "Single runs")).trim().split("\n").length).toBeGreaterThan(5);
  expect(await save(page, "SVG", "The mean ratio")).toMatch(/<svg[^]*>Trials[^<]*<\/text>/);
});

test("an edit marks results as stale, and Run renews them", async ({ app, page }) => {
  await openLab(app);
  const before = await means(page);
  await app.set("Sample size, k", "5");
  await expect(page.getByText("These results are stale")).toBeVisible();
  expect(await means(page)).toEqual(before);
  await app.button("Run").click();
  await expect(page.getByText("These results are stale")).toBeHidden();
  await expect.poll(async () => (await means(page))[0]).toBeLessThan(before[0]);
});

test("the Lab rounds a guarantee down, as the playground does", async ({ app, page }) => {
  await app.open();
  // For n = 10 and k = 3 it is 0.398690…, which would round up to 39.9%.
  await app.generate("Classical secretary", {});
  await expect(page.getByTestId("guarantee")).toContainText("at least 39.8% of OPT");
  await app.button("Lab").click();
  await expect(page.locator(".standings tbody tr").first().locator("td").nth(3)).toHaveText(
    "39.8%",
  );
});

test("the worst run and a bar of the histogram open their own trials", async ({ app, page }) => {
  await openLab(app);
  const worst = page.getByRole("button", { name: /open the worst run of Greedy/ });
  const share = parseFloat(await worst.textContent()) / 100;
  await worst.click();
  await app.button("Step").press("End");
  await expect(app.field("Algorithm")).toHaveValue("greedy");
  const ratio = async () =>
    Number(await app.score("committed").textContent()) /
    Number(await app.score("optimum").textContent());
  await expect.poll(ratio).toBeCloseTo(share, 2);

  await app.button("Lab").click();
  await expect(progress(page)).toContainText("10,000 trials in");
  await page.locator("[data-chart=histogram] .plot [role=button]").last().click();
  await app.button("Step").press("End");
  await expect.poll(ratio).toBeGreaterThan(0.95);
});

test("with OPT = 0 the Lab says that there is no ratio", async ({ app, page }) => {
  await app.open();
  await app.blank(3, 2);
  await app.button("Lab").click();
  await expect(page.getByText("there is no ratio to measure")).toBeVisible();
  await expect(page.locator("body")).not.toContainText(/NaN|Infinity/);
});

test("a plot travels in a link and an embed with the same numbers", async ({ app, page }) => {
  const numbers = async () => {
    await expect(page.locator("[data-state=done]")).toBeVisible();
    await page.getByRole("button", { name: /^Numbers: .*every sample size/ }).click();
    return page.locator(".numbers");
  };
  await openLab(app);
  await app.button("Sample size").click();
  await expect(progress(page)).toContainText("5,000 trials");
  await expect(await numbers()).toContainText(/exact/i);
  const [firstRow, link] = [
    await page.locator(".numbers tbody tr").first().textContent(),
    await app.link(),
  ];
  for (const address of [link, link.replace("#", "?embed#")]) {
    await page.goto("about:blank");
    await page.goto(address);
    await expect(await numbers()).toContainText(firstRow);
  }
});

test("the other experiments finish, and a hard instance opens in the playground", async ({
  app,
  page,
}) => {
  await openLab(app);
  await app.button("Inside the proof").click();
  await expect(page.locator("[data-chart]")).toHaveCount(3);
  await expect(page.getByRole("heading", { name: "How often each bid is accepted" })).toBeVisible();

  await app.button("Theorem 7").click();
  await app.set("Largest q", "7");
  await expect(progress(page)).toContainText("200 trials at each point in");

  await app.button("Find a hard instance").click();
  await app.set("Moves", "60");
  await expect(progress(page)).toContainText("60 moves in");
  const ratio = (link) => {
    const { expected, fractional } = arrivalsJson(["exact", link]);
    return expected / fractional;
  };
  const before = ratio(await app.link());
  await app.button("Open the hardest instance in the playground").click();
  await expect(app.button("Play")).toBeVisible();
  expect(ratio(await app.link())).toBeLessThan(before);

  await app.generate("Random graph", {});
  await app.button("Lab").click();
  await app.button("Growing instances").click();
  await app.set("Up to", "20");
  await expect(progress(page)).toContainText("1,000 trials at each point in");
  await expect(page.locator("[data-chart=sweep] .plot")).toBeVisible();
});
