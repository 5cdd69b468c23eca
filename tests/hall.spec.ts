// What the back of a hall sees: every stop of a deck that Quarto has rendered, at 1920 × 1080.
// There a text needs 28 px, or 24 px beside a rival.

import { readdirSync } from "node:fs";
import { LESSONS } from "../web/lessons/course";
import { arrivals } from "./command";
import { statesOn, stopOf, watchFrames } from "./host";
import { faultsOfText } from "./legibility";
import { expect } from "./playground";
import { qmdOf, test } from "./quarto";

const EXAMPLES = readdirSync("crates/formats/gallery").map((file) => file.replace(".json", ""));

/** The largest instances for which the sizes are promised. */
const RECIPES = [
  "graph -n 8 -m 8 --bids 8",
  "graph -n 8 -m 3 -b 3 --weights equal",
  "hypergraph -n 8 -m 8 --bids 3 -b 2",
  "auction -n 8 -m 6",
];
const filesOf = (recipes) =>
  Object.fromEntries(
    recipes.map((recipe, index) => [`${index}.json`, arrivals(["generate", ...recipe.split(" ")])]),
  );

test.use({ viewport: { width: 1920, height: 1080 } });
test.beforeEach(({ context }) => watchFrames(context));

/** Presents a slide for each shortcode with a clicker, and returns the faults of all their stops. */
async function faultsOfDeck(page, quarto, shortcodes: string[], files = {}) {
  const slides = shortcodes.map(
    (words, index) => `## A title {#s${index}}\n\n{{< arrivals ${words} >}}`,
  );
  await page.goto(await quarto(qmdOf(slides.join("\n\n")), files));
  const faults = new Set();
  for (const [index, words] of shortcodes.entries()) {
    const id = `s${index}`;
    await expect(page.locator(`#${id}`)).toHaveClass(/present/);
    await expect
      .poll(() => statesOn(page, id), { timeout: 60_000 })
      .toMatchObject([{ computing: false }]);
    const element = await page.locator(`#${id} iframe`).elementHandle();
    const frame = await element.contentFrame();
    const box = await element.boundingBox();
    const title = await page.locator(`#${id} h2`).boundingBox();
    expect(box.y).toBeGreaterThanOrEqual(title.y + title.height);
    expect(box.y + box.height).toBeLessThanOrEqual(1080);
    const zoom = box.width / (await frame.evaluate(() => innerWidth));
    const least = (await frame.locator(".side").count()) > 1 ? 24 : 28;

    const [{ stops }] = await statesOn(page, id);
    for (let stop = 0; stop < stops; stop++) {
      await expect.poll(() => stopOf(page, id), { intervals: [10] }).toBe(stop);
      await frame.locator("svg.picture:not(.swatch), svg.plot").first().waitFor();
      await expect(frame.getByText("Calculating")).toHaveCount(0);
      await expect(frame.locator("[data-state=running]")).toHaveCount(0, { timeout: 60_000 });
      if ((await frame.locator("[data-beat=end]").count()) > 0)
        await frame.getByTestId("score-optimum").first().waitFor();
      for (const fault of await faultsOfText(frame, least / zoom)) faults.add(`${words}: ${fault}`);
      await page.keyboard.press("PageDown");
    }
  }
  return [...faults];
}

for (const options of [
  "compare=none",
  "compare=none pseudocode legend optimum prices exact",
  "compare=greedy",
  "compare=greedy pseudocode legend optimum",
]) {
  test(`with ${options}, no text is too small, cut or overprinted @slow`, async ({
    page,
    quarto,
  }) => {
    const files = filesOf(RECIPES);
    const sources = [...EXAMPLES.map((id) => `example=${id}`), ...Object.keys(files)];
    const shortcodes = sources.map((source) => `${source} ${options}`);
    expect(await faultsOfDeck(page, quarto, shortcodes, files)).toEqual([]);
  });
}

test("nor is any in Rewind @slow", async ({ page, quarto }) => {
  const shortcodes = ["jobs", "secretary", "ties", "spectrum", "seats", "streaming"].map(
    (id) => `example=${id} view=rewind`,
  );
  expect(await faultsOfDeck(page, quarto, shortcodes)).toEqual([]);
});

test("nor in any figure of the lessons @slow", async ({ page, quarto }) => {
  const shortcodes = LESSONS.flatMap(({ screens }) => screens).map(
    ({ figure }) => `figure=${figure}`,
  );
  expect(await faultsOfDeck(page, quarto, shortcodes)).toEqual([]);
});

test("the measure finds the small text of an embed with controls @slow", async ({
  page,
  quarto,
}) => {
  const faults = await faultsOfDeck(page, quarto, ["example=jobs slide=0 pace=decisions"]);
  expect(faults.join()).toContain("“Local optimum” has");
});
