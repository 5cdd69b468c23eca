// The lessons' figures without their prose, and plots as slides.

import { readFileSync } from "node:fs";
import { LESSONS } from "../web/lessons/course";
import { test } from "./host";
import { openLab } from "./lab";
import { expect } from "./playground";
import { faultsOf } from "./plot";

const SCREENS = LESSONS.flatMap(({ screens }) => screens);

/** The frame in Quarto's default slide with a title, and the size there that is 28 px at 1920 × 1080. */
const QUARTO = { width: 1050, height: 600 };
const LEAST_TEXT = 20.2;

test.use({ viewport: QUARTO });

/** Opens a page with one frame, and returns a way to send that a message and wait for a report. */
async function framed({ page, host, baseURL }, query: string) {
  await host(`<script>reports = []; onmessage = ({ data }) => reports.push(data)</script>
    <iframe src="${baseURL}?embed&${query}" width="960" height="540"></iframe>`);
  return async (kind: string, message?: object) => {
    if (message) await page.evaluate((sent) => frames[0].postMessage(sent, "*"), message);
    const found = await page.waitForFunction(
      `reports.find((report) => report.arrivals === "${kind}")`,
    );
    return found.jsonValue();
  };
}

/** The slide is its plot and one sentence, all of which can be read from the back. */
async function expectBarePlot(page) {
  await expect.poll(() => faultsOf(page.locator(".plot"), LEAST_TEXT)).toEqual([]);
  const controls = page.locator("button, a, progress, [role=checkbox], [role=button], h3");
  await expect(controls.filter({ visible: true })).toHaveCount(0);
  const sentence = page.getByTestId("narration");
  await expect(sentence).toHaveText(/^[^.]+(\.\d[^.]*)*\.$/);
  await expect(sentence).toBeInViewport({ ratio: 1 });
  const { size, overflow } = await sentence.evaluate((element) => ({
    size: parseFloat(getComputedStyle(element).fontSize),
    overflow: element.scrollHeight - element.clientHeight,
  }));
  expect(size).toBeGreaterThanOrEqual(LEAST_TEXT);
  expect(overflow).toBe(0);
}

async function expectTwoStops(page) {
  await expect(page.locator("[data-state=done]")).toBeVisible({ timeout: 60_000 });
  const theory = page.locator(".plot :is(.dashed, .mark, .ring)");
  await expectBarePlot(page);
  await expect(theory).toHaveCount(0);
  const first = await page.getByTestId("narration").textContent();
  await page.keyboard.press("PageDown");
  await expect(theory.first()).toBeAttached();
  await expect(page.getByTestId("narration")).not.toHaveText(first);
  await expectBarePlot(page);
}

test("the ids of the figures are unique, and are those that the manual lists", () => {
  const manual = readFileSync("docs/homework.md", "utf8");
  const rows = manual.slice(manual.indexOf("| Lesson |"), manual.indexOf("## Setting homework"));
  const listed = [...rows.matchAll(/^\| \d.*/gm)].map(([row]) =>
    [...row.matchAll(/`(.*?)`/g)].map(([, id]) => id),
  );
  expect(listed).toEqual(LESSONS.map(({ screens }) => screens.map(({ figure }) => figure)));
  expect(new Set(listed.flat()).size).toBe(SCREENS.length);
});

for (const { figure } of SCREENS.filter(({ plot }) => plot))
  test(`the plot ${figure} stands alone on a slide, at both stops @slow`, async ({ page }) => {
    await page.goto(`?embed&slide&figure=${figure}`);
    await expectTwoStops(page);
  });

test("every run and Rewind of the lessons stands alone on a slide @slow", async ({ page }) => {
  test.slow();
  for (const { figure } of SCREENS.filter(({ plot }) => !plot)) {
    await page.goto(`?embed&slide&figure=${figure}`);
    await expect(page.locator(".slide-figure svg").first(), figure).toBeVisible();
    await expect(page.getByTestId("narration").first(), figure).toHaveText(/\w/);
    await expect(page.locator(".prose, button, [role=alert]"), figure).toHaveCount(0);
  }
});

test("a plot made in the Lab is a slide too @slow", async ({ app, page }) => {
  await openLab(app);
  const link = await app.link();
  await page.goto(link.replace("#", "?embed&slide#"));
  await expectTwoStops(page);
});

test("a figure has the stops of its screen, and prints without prose @slow", async ({
  page,
  host,
  baseURL,
}) => {
  for (const [figure, screen, prose] of [
    ["proposal", "lesson=algorithm-1&screen=2", "Follow the plan"],
    ["who-came-last", "lesson=one-over-e&screen=1", "Pick each bidder"],
    ["greedy-wins", "lesson=greedy&screen=4", "To be fair"],
  ]) {
    const { stops } = await (await framed({ page, host, baseURL }, screen))("state");
    const report = await framed({ page, host, baseURL }, `slide&figure=${figure}`);
    expect(await report("state")).toMatchObject({ stop: 0, stops });
    const { stills } = await report("stills", { arrivals: "stills" });
    expect(stills).toHaveLength(figure === "greedy-wins" ? 1 : stops);
    for (const { svg, link } of stills) {
      expect(svg).toContain("</text>");
      expect(svg).not.toMatch(new RegExp(`foreignObject|${prose}`));
      expect(link).toContain(screen);
    }
  }
});

test("without slide a figure has its controls and its questions, and on a slide neither", async ({
  app,
  page,
}) => {
  await page.goto("?embed&figure=practice-run");
  await expect(page.getByRole("link", { name: "Open in Arrivals" })).toHaveAttribute(
    "href",
    /lesson=algorithm-1&screen=4/,
  );
  await expect(page.locator(".prose")).toHaveCount(0);
  await expect(async () => {
    await app.button("Step").click({ timeout: 500 });
    await expect(page.locator(".prediction")).toBeVisible({ timeout: 100 });
  }).toPass({ timeout: 15_000 });

  await page.goto("?embed&slide&figure=practice-run&pace=decisions");
  await expect(app.narration).toBeVisible();
  // Five students make at most seven stops at this pace, which a question would slow down or hold up.
  for (let press = 0; press < 7; press++) await page.keyboard.press("PageDown");
  await expect(app.score("optimum")).toBeVisible();
});

test("an unknown figure is named on the slide and to the host", async ({ page, host, baseURL }) => {
  const report = await framed({ page, host, baseURL }, "slide&figure=<b>gap");
  const message = "The lessons have no figure “<b>gap”. There is “gap-grows”.";
  expect(await report("failed")).toMatchObject({ message });
  await expect(page.frameLocator("iframe").getByRole("alert")).toHaveText(message);
});

test("Share offers a screen's figure alone, and else the screen or its lesson", async ({
  app,
  page,
}) => {
  await page.goto("?lesson=algorithm-1&screen=3");
  expect(await app.link()).toContain("?lesson=algorithm-1&screen=3");
  await app.button("Share").click();
  await app.button("Embed").click();
  const snippet = page.getByRole("textbox", { name: "Snippet" });
  await expect(snippet).toHaveValue(/\?embed=1&amp;figure=blocked&amp;slide=1"/);
  await app.button("Quarto").click();
  await expect(snippet).toHaveValue("{{< arrivals figure=blocked >}}");
  await app.field("Figure only").uncheck();
  await expect(snippet).toHaveValue("{{< arrivals lesson=algorithm-1 screen=3 slide=false >}}");
  await app.field("Whole lesson").check();
  await expect(snippet).toHaveValue("{{< arrivals lesson=algorithm-1 slide=false >}}");
});
