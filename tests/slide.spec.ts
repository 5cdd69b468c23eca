// What a slide shows and what it keeps back, and what each beat puts in front.

import { arrivalsJson, fragmentOf } from "./command";
import { press } from "./host";
import { faultsOfText } from "./legibility";
import { expect, test } from "./playground";

test.use({ viewport: { width: 1050, height: 600 } });

const weights = (page) => page.locator(".stage .label");
const namesInFront = (page) => page.locator(".stage :is(.bidder, .item):not(.behind) .name");

async function openSlide(app, query, stop = 0) {
  await app.page.goto("about:blank");
  await app.page.goto(`?embed&slide&${query}`);
  await expect(app.page.locator(".stage svg").first()).toBeVisible();
  await press(app.page, "PageDown", stop);
}

test("a slide has no controls, no bid before its arrival, and no OPT before the end", async ({
  app,
  page,
}) => {
  await openSlide(app, "example=jobs&pace=arrivals");
  await expect(page.locator("button, a, input, select, summary")).toHaveCount(0);
  await expect(page.locator(".stage .line")).toHaveCount(0);
  await expect(page.getByRole("cell", { name: "hidden" })).toHaveCount(7);
  // Ben, Ada, Dee, Eli and Gus have two bids each, Cy has one, and Fay two.
  for (const bids of [2, 4, 6, 8, 10, 11, 13]) {
    await expect(page.locator("body")).not.toContainText("OPT");
    await press(page, "PageDown");
    const paths = page.locator(".stage .line");
    await expect
      .poll(() =>
        paths.evaluateAll((all) => new Set(all.map((path) => path.getAttribute("d"))).size),
      )
      .toBe(bids);
  }
  await expect(page.locator("body")).not.toContainText("OPT");
  await press(page, "PageDown");
  await expect(app.narration).toHaveText("The result is 76% of OPT.");
  await expect(page.locator(".slide-score")).toHaveText("Online 19OPT 25");
});

test("Proposition 6 and an auction give nothing away either", async ({ app, page }) => {
  await openSlide(app, "example=lower-bound");
  await expect(page.locator(".board .handle text")).toHaveText(Array(9).fill("?"));
  await openSlide(app, "example=streaming");
  await expect(page.locator(".worth text, .stage .label, .bidder .note")).toHaveCount(0);
});

test("each beat has one thing in front, with its weights", async ({ app, page }) => {
  await openSlide(app, "example=jobs", 19);
  for (const [sentence, names, labels] of [
    ["Fay arrives with 2 bids.", ["Fay", "Design", "Support"], ["9", "3"]],
    ["The local optimum adds Fay, and drops Cy.", ["Cy", "Fay", "Design"], ["−8", "+9", "3"]],
    ["The proposal is Design for Fay.", ["Fay", "Design"], ["9", "3"]],
    ["Fay is blocked: Design went to Cy.", ["Cy", "Fay", "Design"], ["8", "9", "3"]],
  ]) {
    await press(page, "PageDown");
    await expect(app.narration).toHaveText(sentence);
    await expect(namesInFront(page)).toHaveText(names);
    await expect(weights(page)).toHaveText(labels);
  }
  await expect(page.locator(".bidder .remarks text:not(.note)")).toHaveCount(0);
});

test("shadow prices and exact averages appear only when asked for, unlike an algorithm's own prices", async ({
  app,
  page,
}) => {
  await openSlide(app, "example=streaming", 4);
  await expect(app.narration).toContainText("The local optimum adds");
  await expect(page.locator(".stage")).not.toContainText("price");
  await expect(page.getByTestId("exact")).toHaveCount(0);
  await openSlide(app, "example=streaming&prices&exact", 4);
  await expect(page.locator(".stage")).toContainText("shadow price");
  await expect(page.getByTestId("exact")).toContainText("Its exact average here is");
  await openSlide(app, "example=taxis", 6);
  await expect(page.locator(".item .note")).toHaveText(["price 12", "price 9", "price 0"]);
});

test("the options override a link as the command's flags do", async ({ app }) => {
  const link = fragmentOf("hypergraph -n 12 -m 6 -b 2", "--seed", "3", "--sample", "2");
  for (const options of [
    {},
    { seed: "8" },
    { sample: "theorem" },
    { algorithm: "greedy", seed: "5" },
  ]) {
    const flags = Object.entries(options).flatMap(([name, value]) => [`--${name}`, value]);
    await openSlide(app, `pace=arrivals&${new URLSearchParams(options)}${link}`, 13);
    await expect(app.score("optimum")).toBeVisible();
    await expect(app.score("committed")).toHaveText(
      `${arrivalsJson(["run", link, ...flags]).value}`,
    );
  }
});

test("a lesson's figure refuses the options of a run, and keeps its picked line", async ({
  app,
  page,
}) => {
  await page.goto("?embed&slide&figure=lines-on-a-grid&seed=3");
  await expect(page.getByRole("alert")).toContainText("does not take “seed”");
  await openSlide(app, "figure=lines-on-a-grid");
  // The line meets each of the 20 lines of other classes once.
  await expect(page.locator(".board:not(.shared)").getByTestId("meeting")).toHaveCount(20);
});

test("ten times the usual size still fits a slide", async ({ app, page }) => {
  for (const recipe of ["graph -n 20 -m 20", "graph -n 80 -m 40"]) {
    await openSlide(app, `pace=decisions${fragmentOf(recipe)}`, 8);
    await expect(app.narration).not.toContainText("will arrive");
    expect(await faultsOfText(page, 20)).toEqual([]);
  }
});

test("long names that begin alike stay apart, and leave the edges their room", async ({
  app,
  page,
}) => {
  const items = ["Université de Genève et environs, nord", "Université de Genève et environs, sud"];
  const bidders = ["a", "o"].map((end, index) => ({
    name: `José Maria Fernández de la Cruz Álvar${end}`,
    bids: items.map((item) => ({ items: [item], weight: 30 + index })),
  }));
  await openSlide(app, `compare=greedy${fragmentOf({ items, bidders })}`, 1);
  const side = page.locator(".side").first();
  await expect(side.locator(".name")).toHaveText([/^J.*….*a$/, /^J.*….*o$/, /….*nord$/, /….*sud$/]);
  const edge = await side.locator(".in-front .line").first().boundingBox();
  expect(edge.width).toBeGreaterThan(0.3 * (await side.boundingBox()).width);
});

test("with `edit`, a weight is changed on the slide itself", async ({ app, page }) => {
  await openSlide(app, "example=jobs&edit", 8);
  await page.getByRole("button", { name: "Dee bids 6 for Research" }).click();
  await expect(app.card).toBeInViewport({ ratio: 1 });
  await app.enter("Weight", "16");
  await expect(app.score("committed")).toHaveText("16");
});

test("the weights behind come up when the playground's picture is pointed at", async ({
  app,
  page,
}) => {
  await app.open();
  await app.stepTo("accepted");
  const behind = page.locator(".label", { has: app.button("Ben bids 5 for Sales") });
  await expect(behind).toHaveCSS("opacity", "0");
  await app.item("Support").hover();
  await expect(behind).toHaveCSS("opacity", "1");
});

test.describe("with motion", () => {
  test.use({ reducedMotion: "no-preference" });

  test("a chain of moves swings from item to item, one bidder after another", async ({
    app,
    page,
  }) => {
    await openSlide(app, "example=projects", 11);
    // With time at a standstill, the motions can be put at any moment.
    const devtools = await page.context().newCDPSession(page);
    await devtools.send("Animation.setPlaybackRate", { playbackRate: 0 });
    await press(page, "PageDown");
    await expect(app.narration).toHaveText("The local optimum adds Dee, and moves 3 others.");
    /** The items that the bands in front end at, by bidder as listed: Ada, Ben, Cy, Dee. */
    const itemsAt = (milliseconds) =>
      page.locator(".in-front .band").evaluateAll((bands, time) => {
        for (const animation of document.getAnimations()) animation.currentTime = time;
        return bands.map((band) => {
          const end = band
            .getPointAtLength(band.getTotalLength())
            .matrixTransform(band.getScreenCTM());
          const item = document.elementFromPoint(end.x + 5, end.y).closest(".item");
          return item?.querySelector(".name").textContent ?? null;
        });
      }, milliseconds);
    expect(await itemsAt(0)).toEqual(["Robots", "Compilers", "Graphics", null]);
    expect(await itemsAt(820)).toEqual(["Compilers", "Compilers", "Graphics", "Robots"]);
    expect(await itemsAt(2000)).toEqual(["Compilers", "Graphics", "Networks", "Robots"]);
  });
});
