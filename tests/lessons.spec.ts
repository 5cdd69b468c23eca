import { Facts } from "../web/lessons/facts";
import { expect, test } from "./playground";

test("every screen of every lesson has its text and its figure @slow", async ({ app, page }) => {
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

test("a lesson's plot has only the mark that its screen names", async ({ page }) => {
  for (const [address, mark] of [
    ["?lesson=secretary&screen=3", "mean"],
    ["?lesson=secretary&screen=4", "n/e"],
    ["?lesson=bundles&screen=4", "best bound"],
  ]) {
    await page.goto(address);
    await expect(page.locator(".plot .mark + text")).toHaveText([mark]);
  }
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

test("a number that the engine has not given is an error, and never 0 or nothing", () => {
  const steps = [{ bidder: 0, local: null, proposal: [], value: 3 }];
  const runs = [{ sample: 0, steps, guarantee: { share: null } }];
  const scene = { bidders: [{ name: "Ada", bids: [] }] };
  const facts = new Facts({ scene, runs, optimum: null, exact: [null] });
  expect([facts.value, facts.who(1)]).toEqual(["3", "Ada"]);
  for (const name of ["opt", "lp", "rivalValue", "average", "guarantee", "finely", "weights"])
    expect(() => facts[name], name).toThrow("this screen lacks");
  for (const ask of [() => facts.who(2), () => facts.local(1), () => facts.offer(1)])
    expect(ask).toThrow("this screen lacks");
});

test("lessons 4 and 6 to 9 fold out their proofs @slow", async ({ page }) => {
  const results = {
    "one-over-e": ["Lemma 1", "Theorem 2"],
    bundles: ["Lemma 3", "A sharper bound"],
    copies: ["Lemma 3", "Theorem 4", "Corollary 5"],
    "lower-bound": ["Proposition 6", "Theorem 7"],
    submodular: ["Proposition 8", "Theorem 9"],
  };
  for (const [lesson, titles] of Object.entries(results)) {
    await page.goto(`?lesson=${lesson}`);
    await expect(page.locator(".proof summary")).toContainText(titles);
    for (const proof of await page.locator(".proof").all()) {
      await proof.locator("summary").click();
      await expect(proof).toContainText(/Statement\..*Proof.*∎/);
      await expect(proof).not.toContainText(/[$*\\]/, { useInnerText: true });
    }
  }
});

test("close figures have the same places, and no heading is cut off", async ({ page }) => {
  await page.goto("?lesson=one-over-e&screen=4");
  await expect(page.locator(".prose")).toContainText("is 37.569% and the truth is 37.576%");
  await page.goto("?lesson=ties");
  await expect(page.getByTestId("exact")).toContainText(["1.5", "No exact value is calculated"]);
  const overflow = (headers) => headers.map((header) => header.scrollHeight - header.clientHeight);
  expect(await page.locator(".panel > header").evaluateAll(overflow)).toEqual([0, 0]);
});

test("Space plays, and Enter turns the page", async ({ app, page }) => {
  await app.open("?lesson=secretary");
  await app.button("Next").click();
  await expect(page.locator(".prose h2")).toHaveText("Look first, then leap");
  await expect(app.button("Play")).toBeVisible();
  await page.keyboard.press("Space");
  await expect(app.button("Pause")).toBeVisible();
  await expect(page.locator(".crumbs")).toContainText("2 of 4");
  await page.keyboard.press("Enter");
  await expect(page.locator(".crumbs")).toContainText("3 of 4");
});
