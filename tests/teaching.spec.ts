import { expect, test } from "./playground";

test("every screen of every lesson has its text and its figure", async ({ app, page }) => {
  test.slow();
  await app.open();
  await app.button("Lessons").click();
  await expect(page.locator(".lesson-list li")).toHaveCount(9);
  await page.locator(".lesson-list button").first().click();
  const next = page.getByRole("navigation", { name: "Screens" }).getByRole("button").last();
  const seen = new Set();
  for (let isLast = false; !isLast;) {
    await expect(page.locator(".prose p").first()).toBeVisible();
    await expect(page.locator(".figure :is(.plot, .stage svg)").first()).toBeVisible();
    await expect(page.locator("main")).not.toContainText(/undefined|NaN|\$/, {
      useInnerText: true,
    });
    await expect(page.locator("[role=alert], merror, .temml-error")).toHaveCount(0);
    seen.add(await page.locator(".crumbs").textContent());
    isLast = (await next.textContent()).includes("Finish");
    await next.click();
  }
  expect(new Set([...seen].map((crumbs) => crumbs.split(":")[0])).size).toBe(9);
  await expect(page.locator(".lesson-list")).toBeVisible();
});

test("a lesson's plot has only the algorithms that the lesson has introduced", async ({ page }) => {
  await page.goto("?lesson=ties&screen=3");
  await expect(page.locator("[data-state=done]")).toBeVisible();
  await page.getByRole("button", { name: /^Numbers/ }).click();
  const measured = page.locator(".numbers tbody tr", { hasText: "Measured" });
  await expect(measured.locator("td:nth-child(2)")).toHaveText([
    "Algorithm 1",
    "Ties to the earlier bidder",
  ]);
  await expect(measured.last().locator("td:nth-child(3)")).toHaveText("0");
});

test("a screen has an address, and can be embedded", async ({ app, page }) => {
  await page.goto("?lesson=ties");
  await app.button("Next").click();
  await expect(page).toHaveURL(/lesson=ties&screen=2/);
  const title = await page.locator(".prose h2").textContent();
  await page.goto("?embed&lesson=ties&screen=2");
  await expect(page.locator(".prose h2")).toHaveText(title);
  await expect(page.locator(".masthead")).toHaveCount(0);
});

/** Takes the first bid that can be had, to the end. The result must be the sum of what was taken. */
async function playGame(page, press) {
  const [turn, results] = [page.getByTestId("turn"), page.getByTestId("result")];
  let total = 0;
  await expect(turn).toContainText("Arrival 1 of");
  while (!(await results.count())) {
    const before = await turn.textContent();
    const move = page.locator(".moves button:enabled").first();
    const text = await move.textContent();
    total += Number(/Accept ([\d.]+)/.exec(text)?.[1] ?? 0);
    await press(move, text[0]);
    await expect(turn).not.toHaveText(before);
  }
  await expect(results).toHaveCount(2);
  expect(Number(/You: ([\d.]+)/.exec(await results.first().textContent())[1])).toBeCloseTo(total);
  await expect(turn).toContainText(/OPT is \d/);
}

for (const example of ["Spectrum", "Proposition 6"]) {
  test(`a game on ${example} is finished by keyboard`, async ({ app, page }) => {
    await app.open();
    await app.example(example);
    await app.button("Play it yourself").press("Enter");
    await playGame(page, (_, key) => page.keyboard.press(key));
  });
}

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

  test("a game hides the future, and is finished by touch", async ({ app, page }) => {
    await app.open();
    const names = await app.order();
    await app.button("Settings").tap();
    await app.button("Play it yourself").tap();
    await expect(page.getByTestId("turn")).toBeVisible();
    const shown = await page.locator("main").textContent();
    expect(names.filter((name) => shown.includes(name))).toHaveLength(1);
    await playGame(page, (button) => button.tap());
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });
});

test("a prediction is asked for before the decision, and then explained", async ({ app, page }) => {
  await app.open();
  await app.field("Predict each step").check();
  await app.field("Speed").selectOption("16");
  await app.button("Play").click();
  const options = page.getByRole("group", { name: "Prediction" }).getByRole("button");
  await expect(options.first()).toBeVisible();
  await expect(app.narration).toContainText("arrives");
  await options.first().click();
  await expect(page.getByTestId("verdict")).toContainText(
    /(Right|the answer is).*local optimum.*[01] of 1 right/,
  );
});
