// Predicting, the game and exercise sheets, as a student gets them: from a link, or on paper.

import { hasTex } from "../scripts/setup.mjs";
import { arrivals, fragmentOf } from "./command";
import { compile, textsOf } from "./pdf";
import { Playground, downloaded, expect, test } from "./playground";

async function inFreshBrowser(browser, link: string) {
  const page = await browser.newPage();
  await page.goto(link);
  return new Playground(page);
}

const options = (page) => page.getByRole("group", { name: "Prediction" }).getByRole("button");

/** Answers each question in turn, and returns what was asked and the verdicts. */
async function predict(app, answers: string[]) {
  const { page } = app;
  const told = [];
  await app.speedUp();
  for (const answer of answers) {
    await app.button("Play").click();
    await expect(options(page).first()).toBeVisible();
    const asked = await page.locator(".prediction").textContent();
    await options(page).filter({ hasText: answer }).first().click();
    told.push({ asked, verdict: await page.getByTestId("verdict").textContent() });
  }
  return told;
}

test("a link to predict starts before the answers, and the score stays on the result @slow", async ({
  app,
  browser,
}) => {
  await app.open();
  await app.openSettings();
  await app.field("Predict each step").check();
  await app.button("To the end").click();
  const student = await inFreshBrowser(browser, await app.link());
  await expect(student.narration).toContainText("will arrive");
  const told = await predict(student, ["Gets Research", "nothing", "Gets Design", "blocked"]);
  expect(told.map(({ verdict }) => verdict.startsWith("Right"))).toEqual([true, false, true, true]);
  expect(told[0].verdict).toMatch(/local optimum.*1 of 1 right/);
  await student.button("Step").click();
  await expect(student.score("predictions")).toHaveText("You predicted 3 of 4 decisions rightly.");
  await student.page.close();
});

test("a question about a draw shows the shares and the draw", async ({ app }) => {
  await app.open();
  await app.example("Spectrum");
  await app.openSettings();
  await app.field("Predict each step").check();
  const told = await predict(app, ["Gets", "nothing", "blocked", "Gets"]);
  expect(told[2].asked).toContain(
    "{North, East} from 0 to 1/2 and nothing beyond. The draw is 0.18",
  );
  expect(told[3].verdict).toContain("4 of 4 right");
});

test("an answer that a tie could have given is right", async ({ app }) => {
  await app.open();
  await app.example("Volunteers");
  await app.field("Algorithm").selectOption("greedy");
  await app.openSettings();
  await app.field("Predict each step").check();
  const [{ verdict }] = await predict(app, ["Gets Evening"]);
  expect(verdict).toMatch(/^Right: “Gets Evening” was possible.*1 of 1 right/);
});

test("lesson 3's quiz has a blocked case", async ({ app, page }) => {
  await page.goto("?lesson=algorithm-1&screen=4");
  const told = await predict(app, ["Gets", "Gets", "blocked", "nothing"]);
  expect(told[2].verdict).toMatch(/^Right/);
  await page.keyboard.press("PageUp");
  await expect(page.locator(".segments .blocked")).toHaveCount(1);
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
    await app.openSettings();
    await app.button("Play it yourself").press("Enter");
    await playGame(page, (_, key) => page.keyboard.press(key));
  });
}

test("a link to the game deals new weights, and keeps both averages @slow", async ({
  app,
  browser,
}) => {
  await app.open();
  await app.openSettings();
  await app.button("Play it yourself").click();
  await app.field("Deal new weights").check();
  const { page, button } = await inFreshBrowser(browser, await app.link());
  const rounds = [];
  for (let round = 0; round < 3; round++) {
    if (round > 0) await button("Play again").click();
    await playGame(page, (move) => move.click());
    const best = Number(/OPT is (\d+)/.exec(await page.getByTestId("turn").textContent())[1]);
    const results = await page.getByTestId("result").allTextContents();
    rounds.push({ best, values: results.map((text) => Number(/: (\d+) \(/.exec(text)[1])) });
  }
  expect(rounds.filter(({ best }) => best !== 25).length).toBeGreaterThan(1);
  const shown = await page.getByTestId("averages").locator("b").allTextContents();
  for (const side of [0, 1]) {
    const mean = rounds.reduce((sum, { best, values }) => sum + values[side] / best, 0) / 3;
    expect(Math.abs(parseFloat(shown[side]) - 100 * mean)).toBeLessThanOrEqual(0.5 + 1e-9);
  }
  await expect(page.getByTestId("averages")).toContainText("over 3 rounds");
  await page.close();
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

  test("a game hides the future, and is finished by touch @slow", async ({ app, page }) => {
    await app.open();
    const names = await app.order();
    await app.button("Settings").tap();
    await app.button("Play it yourself").tap();
    await expect(page.getByTestId("turn")).toBeVisible();
    const shown = await page.locator("main").textContent();
    expect(names.filter((name) => shown.includes(name))).toHaveLength(1);
    await playGame(page, async (button) => {
      // A player reads the bid first. A tap that came sooner would be half of a double tap.
      await page.waitForTimeout(500);
      await button.tap();
    });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });
});

/** The texts of the pages that the browser prints, and of those that pdflatex sets. */
async function onPaper(app, name: string) {
  const { page } = app;
  const printed = test.info().outputPath(name, "printed.pdf");
  await page.pdf({ path: printed, format: "A4" });
  const source = await downloaded(page, app.button("LaTeX"), name);
  return [printed, compile(source)].map(textsOf);
}

test("variants print and compile with a page each, apart from their solutions", async ({
  app,
  page,
}) => {
  test.skip(!hasTex(), "needs pdflatex and Poppler");
  await app.open();
  await app.generate("Random graph", {});
  await app.button("Exercise sheet").click();
  await app.field("Variants").check();
  await app.set("How many", "3");
  await expect(page.locator(".paper")).toHaveCount(3);
  for (const kind of ["Exercise", "Solution"]) {
    await app.button(kind).click();
    for (const pages of await onPaper(app, kind)) {
      expect(pages.map((text) => text.split(":")[0])).toEqual(
        [1, 2, 3].map((number) => `${kind}, variant ${number}`),
      );
      for (const text of pages) expect(text.includes("Blocked:")).toBe(kind === "Solution");
    }
  }
  await app.set("How many", "101");
  await expect(page.getByRole("alert")).toContainText("from 1 to 100");
});

test("names stay text on a sheet of the largest size", async ({ app, page }) => {
  test.skip(!hasTex(), "needs pdflatex and Poppler");
  const file = JSON.parse(arrivals("generate hypergraph -n 15 -m 10 --bids 10".split(" ")));
  const names = ["<b>&", "50% $x_1$", "\\def{~^#}", "[Œ]"];
  for (const [place, name] of [...names, "W".repeat(200)].entries())
    file.bidders[place].name = name;
  file.title = "\\end{document} <script>";
  await app.open(fragmentOf(file));
  await app.openSettings();
  await app.button("Exercise sheet").click();
  await expect(page.locator(".paper")).toBeVisible();
  for (const pages of await onPaper(app, "exercise"))
    for (const name of [...names, file.title])
      expect(pages.join("").replace(/\s/g, "")).toContain(name.replace(/\s/g, ""));
  await app.button("Solution").click();
  for (const pages of await onPaper(app, "solution")) expect(pages.at(-1)).toContain("the gain");
});

test("the sheet keeps its look once a valuation has been edited", async ({ app, page }) => {
  const look = async () => {
    await app.openSettings();
    await app.button("Exercise sheet").click();
    const cell = page.locator(".paper th").first();
    const wraps = await cell.evaluate((element) => getComputedStyle(element).whiteSpace);
    const box = await page.locator("main").boundingBox();
    await app.button("Leave the sheet").click();
    return [wraps, box];
  };
  await app.open();
  const before = await look();
  await app.name("Bidder Ada").click();
  await app.button("Valuation of bundles…").click();
  await app.button("Close").click();
  expect(await look()).toEqual(before);
});
