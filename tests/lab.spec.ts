import { arrivalsJson, fragmentOf } from "./command";
import { enterLab, means, openLab, progress, save, standing } from "./lab";
import { expect, test } from "./playground";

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

test("a long experiment leaves the page responsive, stops, and exports what it has @slow", async ({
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
  await app.experiment();
  await expect(page.locator(".standings [data-label=Guarantee]").first()).toHaveText("39.8%");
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
  await app.experiment();
  await expect(page.getByText("there is no ratio to measure")).toBeVisible();
  await expect(page.locator("body")).not.toContainText(/NaN|Infinity/);
});

test("a plot travels in a link and an embed with the same numbers @slow", async ({ app, page }) => {
  const numbers = async () => {
    await expect(page.locator("[data-state=done]")).toBeVisible();
    await page.getByRole("button", { name: /^Numbers: .*every sample size/ }).click();
    return page.locator(".numbers");
  };
  await openLab(app);
  await app.button("Sample size").click();
  await app.experiment();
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

test("the other experiments finish, and a hard instance opens in the playground @slow", async ({
  app,
  page,
}) => {
  await openLab(app);
  await app.button("Inside the proof").click();
  await app.experiment();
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

test("nothing starts unasked, and a typed count runs when Run is clicked @slow", async ({
  app,
  page,
}) => {
  await enterLab(app);
  await expect(page.getByText("Press Run to begin")).toBeVisible();
  await app.field("Trials").fill("1000000000");
  await app.field("Seed").focus();
  await page.reload();
  await expect(page.getByText("Press Run to begin")).toBeVisible();
  await app.field("Trials").fill("many");
  await app.button("Run").click();
  await expect(app.field("Trials")).toBeFocused();
  await expect(progress(page)).toBeEmpty();
  await app.experiment({ Trials: "300000", Seed: "5" });
  await expect(progress(page)).toContainText("300,000 trials in");
  const { mean } = arrivalsJson([
    "simulate",
    await app.link(),
    "--trials",
    "300000",
    "--seed",
    "5",
  ]);
  expect((await means(page))[0]).toBe(mean);
});

test("algorithms are ticked, and at first each rule runs once @slow", async ({ app, page }) => {
  await openLab(app);
  const rows = page.locator(".standings tbody th");
  await expect(rows).toHaveText([
    "Algorithm 1",
    "Corollary 5",
    "Greedy",
    "Ranking",
    "Sample and price",
  ]);
  await expect(standing(page, "Sample and price")).toContainText("12.5%");
  await app.field("Theorem 9").check();
  for (const name of ["Corollary 5", "Ranking", "Sample and price"])
    await app.field(name).uncheck();
  await expect(page.getByText("These results are stale")).toBeVisible();
  await app.experiment();
  await expect(rows).toHaveText(["Algorithm 1", "Theorem 9", "Greedy"]);
  await expect(standing(page, "Theorem 9").locator("[data-label=Difference]")).toHaveText(
    "0.0% ± 0.0",
  );
  await page.goto(await app.link().then((link) => link.replace("#", "?theme=dark#")));
  await expect(rows).toHaveText(["Algorithm 1", "Theorem 9", "Greedy"]);
});

test("a slow algorithm holds up no other, even on one worker @slow", async ({ app, page }) => {
  await enterLab(app, `?workers=1${fragmentOf("hypergraph -n 1000 -m 400 --bids 3 -d 3")}`);
  await app.field("Corollary 5").uncheck();
  await app.set("Trials", "60");
  const count = (name) => standing(page, name).locator("[data-label=Trials]");
  await expect(count("Greedy")).toHaveText("60");
  expect(Number(await count("Algorithm 2").textContent())).toBeLessThan(60);
  await app.button("Stop").click();
  await expect(progress(page)).toContainText(/Stopped after \d+ to 60 trials/);
});

test("a precision gives the same counts on any workers, and a time budget's link its numbers @slow", async ({
  app,
  page,
}) => {
  const ends = [];
  for (const workers of [1, 3]) {
    await enterLab(app, `?workers=${workers}`);
    await page.getByLabel("Stop at").selectOption("A precision");
    await app.experiment({ "Within ± %": "0.3" });
    ends.push(await page.locator(".standings [data-label=Trials], [data-mean]").allTextContents());
  }
  expect(ends[0]).toEqual(ends[1]);
  const margins = ends[0].flatMap((text) => /± (.*)/.exec(text)?.[1] ?? []).map(Number);
  expect([margins.length, margins[0], Math.max(...margins)]).toEqual([5, 0.3, 0.3]);

  await page.getByLabel("Stop at").selectOption("A time");
  await app.experiment({ Seconds: "1.5" });
  const before = await means(page);
  const link = await app.link();
  await page.goto("about:blank");
  await page.goto(link);
  await app.finished();
  expect(await means(page)).toEqual(before);
});

test("results outlast other pages and a visit, and More trials continues them @slow", async ({
  app,
  page,
}) => {
  await openLab(app);
  const [before, told] = [await means(page), await progress(page).textContent()];
  await app.button("Sample size").click();
  await app.experiment({ Trials: "50" });
  await app.button("Trials").click();
  await app.button("Lessons").click();
  await app.button("Lab").click();
  await page.getByRole("button", { name: /open the worst run of Greedy/ }).click();
  await expect(app.button("Play")).toBeVisible();
  await page.goBack();
  await expect(app.field("Algorithm")).toHaveValue("matching");
  await expect(page.getByText("These results are stale")).toBeHidden();
  expect([await means(page), await progress(page).textContent()]).toEqual([before, told]);
  await app.button("Sample size").click();
  await expect(progress(page)).toContainText("50 trials in");

  await app.button("Trials").click();
  await app.button("More trials").click();
  await expect(progress(page)).toContainText("20,000 trials in");
  // Stopping leaves no gap among the trials that count.
  await app.field("Trials").fill("1500000");
  await app.button("More trials").click();
  await expect(progress(page)).toContainText("left");
  await app.button("Stop").click();
  await app.field("Trials").fill("600000");
  await app.button("More trials").click();
  await app.finished();
  const greedy = standing(page, "Greedy");
  const { algorithms } = arrivalsJson([
    "simulate",
    await app.link(),
    "--trials",
    "600000",
    "--algorithm",
    "matching,greedy",
  ]);
  await expect(greedy.locator("[data-mean]")).toHaveAttribute("data-mean", `${algorithms[1].mean}`);
  await expect(greedy.locator("[data-difference]")).toHaveAttribute(
    "data-difference",
    `${algorithms[1].difference.mean}`,
  );
});

test("an interval is Student's, and is doubted where rare outcomes decide it @slow", async ({
  app,
  page,
}) => {
  await enterLab(app);
  await app.experiment({ Trials: "3" });
  const { stderr, fractional } = arrivalsJson(["simulate", await app.link(), "--trials", "3"]);
  await expect(standing(page, "Algorithm 1")).toContainText(
    `± ${((100 * 4.3027 * stderr) / fractional).toFixed(1)}`,
  );
  await enterLab(app, fragmentOf("greedy-trap -n 100"));
  await app.experiment({ Trials: "60" });
  await expect(page.locator(".doubt")).toContainText(
    /^Do not trust the interval of Greedy, or of Ranking: a few rare/,
  );
  await expect(page.locator(".doubt")).not.toContainText("interval of Algorithm 1");
});

test("Theorem 7 hides what does not concern it, and at first shows nothing above its bound @slow", async ({
  app,
  page,
}) => {
  await enterLab(app);
  await app.button("Theorem 7").click();
  await expect(app.field("Sample size, k")).toBeHidden();
  await expect(app.button("Generate…")).toBeHidden();
  await app.experiment({ "Largest q": "31" });
  const online = async () => {
    const rows = (await save(page, "CSV", "Theorem 7"))
      .split("\n")
      .filter((row) => /^"(Algorithm|Corollary|Greedy)/.test(row));
    return rows.map((row) => Math.max(...row.split(",").slice(-3).map(Number)));
  };
  expect(await online()).toHaveLength(27);
  expect(Math.max(...(await online()))).toBeLessThan(2);
  await page.getByRole("checkbox", { name: "Greedy, measured" }).click();
  expect(Math.max(...(await online()))).toBeGreaterThan(2);
});

test("with copies, the proof's text has the chance that its bound is drawn with @slow", async ({
  app,
  page,
}) => {
  for (const [algorithm, chance] of [
    ["matching", "copy with a chance of at most 1 ÷ j"],
    ["hypermatching", "item with a chance of at most 2 ÷ j"],
  ]) {
    await page.goto("about:blank");
    await enterLab(app, fragmentOf("graph -b 2", "--algorithm", algorithm));
    await app.button("Inside the proof").click();
    await app.experiment({ Trials: "100" });
    await expect(page.locator("[data-chart=free]")).toContainText(chance);
  }
});

test("results come back with their settings, and ticks end with their kind of instance @slow", async ({
  app,
  page,
}) => {
  await openLab(app);
  const told = await progress(page).textContent();
  await app.set("Sample size, k", "4");
  await app.field("Ranking").uncheck();
  await app.experiment({ Trials: "77" });
  await app.button("Default (k = 2)").click();
  await app.field("Ranking").check();
  await expect(progress(page)).toHaveText(told);
  await expect(page.getByText("These results are stale")).toBeHidden();

  const firstLink = await app.link();
  await expect.poll(() => page.url()).toBe(firstLink);
  await app.field("Corollary 5").uncheck();
  await app.button("Examples and drafts…").click();
  await page.getByRole("dialog").getByRole("button", { name: "Spectrum" }).click();
  await expect(page.getByText("they are for “Applicants and jobs”")).toBeVisible();
  await app.experiment();
  await expect(page.locator(".standings tbody th").first()).toHaveText("Algorithm 2");
  const spectrum = await progress(page).textContent();
  await expect.poll(() => page.url()).toBe(await app.link());
  await page.evaluate((link) => {
    location.href = link;
  }, firstLink);
  await expect(progress(page)).toHaveText(told);
  await page.goBack();
  await expect(progress(page)).toHaveText(spectrum);
});

test("a mean below its guarantee is explained", async ({ app, page }) => {
  const below = [1, 2, 3, 4, 5, 6]
    .map((seed) => fragmentOf("one-star -n 100", "--seed", `${seed}`))
    .find((link) => {
      const { mean, guarantee, fractional } = arrivalsJson(["simulate", link, "--trials", "500"]);
      return mean < guarantee * fractional;
    });
  await enterLab(app, below);
  await app.experiment({ Trials: "500" });
  await expect(page.locator(".doubt")).toContainText(
    "Algorithm 1 is below its guarantee only by chance",
  );
});
