// The layout of the Playground: few controls at first, the rest close by, and all of it fit for a phone.

import { fragmentOf } from "./command";
import { controlsOf, obscuredWords } from "./controls";
import { type Playground, expect, test } from "./playground";

const phone = (width: number, height: number) => ({
  viewport: { width, height },
  hasTouch: true,
  isMobile: true,
});
const SCREENS = {
  "a laptop": { viewport: { width: 1366, height: 768 } },
  "a projector": { viewport: { width: 1920, height: 1080 } },
  "a small phone": phone(360, 640),
};

const AMONG_SETTINGS = [
  ["Draw", "Table", "Text", "Generate…", "Copies of each item, b"],
  ["Predict each step", "Rewind the proof", "Play it yourself", "Exercise sheet"],
  ["Pace", "Speed", "Sample size, k", "Default (k = 2)", "Seed"],
].flat();
const IN_VIEW = [
  ["Playground", "Lab", "Lessons", "Settings", "Import", "Share", "Theme and keys"],
  ["Examples and drafts…", "Draw your own", "Proposition 6"],
  ["Algorithm", "Compare with", "New random order", "Title", "Add a bidder", "Add an item"],
  ["Back", "Play", "Step", "To the end", "Position in the run"],
].flat();

const namesOn = async (app: Playground) => (await controlsOf(app.page)).map(({ name }) => name);
const settings = (app: Playground) => app.page.getByRole("complementary", { name: "Settings" });

async function openAtRest(app: Playground, address = "") {
  await app.open(address);
  await expect(app.page.getByTestId("exact").first()).not.toContainText("Calculating");
  await app.page.evaluate(() => document.fonts.ready);
}

for (const [screen, options] of Object.entries(SCREENS)) {
  test.describe(`on ${screen}`, () => {
    test.use(options);

    test("at most 22 controls are in view, and one press shows any other", async ({ app }) => {
      await openAtRest(app);
      const atFirst = await namesOn(app);
      expect(atFirst.length).toBeLessThanOrEqual(22);
      expect(atFirst.toSorted()).toEqual(IN_VIEW.toSorted());
      await app.button("Settings").click();
      await expect(settings(app)).toBeVisible();
      expect((await namesOn(app)).toSorted()).toEqual([...IN_VIEW, ...AMONG_SETTINGS].toSorted());

      await app.button("Settings").click();
      await app.button("To the end").click();
      await app.button("To the start").click();
      await expect(app.page.getByTestId("place")).toHaveText("0 of 7");
      await app.button("Add an item").click();
      await app.button("Undo").click();
      await expect(app.button("Redo")).toBeEnabled();
    });

    test("Play is the one filled button, and drawing and Proposition 6 take a press", async ({
      app,
      page,
    }) => {
      await openAtRest(app);
      const filled = await page.locator("button:visible").evaluateAll((buttons) =>
        buttons
          .filter((button) => {
            const [red, , , alpha = 1] = getComputedStyle(button).backgroundColor.match(/[\d.]+/g);
            return alpha > 0 && red < 200;
          })
          .map((button) => button.ariaLabel),
      );
      expect(filled).toEqual(["Play"]);
      const firstScreen = page.locator(".ways-in, .deck, .caption");
      expect(await obscuredWords(firstScreen)).toEqual([]);

      await app.button("Proposition 6").click();
      await expect(app.field("Title")).toHaveValue(/^Proposition 6/);
      await app.openSettings();
      await app.button("Text").click();
      await expect(app.field("Instance file")).toBeVisible();
      await app.button("Draw your own").click();
      await expect(app.sizes).toContainText("n = 0, m = 0");
      await expect(app.field("Instance file")).toBeHidden();
      await expect(app.button("Add a bidder")).toBeInViewport({ ratio: 1 });
    });
  });
}

test("Undo and Redo appear without moving the button that was pressed", async ({ app }) => {
  await openAtRest(app);
  const before = await app.button("Add a bidder").boundingBox();
  await app.button("Add a bidder").click();
  await expect(app.button("Undo")).toBeEnabled();
  expect(await app.button("Add a bidder").boundingBox()).toEqual(before);
});

test("the settings stay as they were left, in the Playground and in the Lab", async ({
  app,
  page,
}) => {
  await app.open();
  await app.button("Lab").click();
  await expect(settings(app).getByLabel("Algorithm", { exact: true })).toBeVisible();
  await app.button("Settings").click();
  await app.button("Playground").click();
  await app.button("Settings").click();
  await expect(settings(app)).toBeVisible();
  // This form is frozen.
  expect(await page.evaluate(() => sessionStorage["arrivals.tab.settings"])).toBe(
    '{"playground":true,"lab":false}',
  );
  await page.reload();
  await expect(settings(app)).toBeVisible();
  await app.button("Lab").click();
  await expect(app.button("Run")).toBeVisible();
  await expect(settings(app)).toBeHidden();
});

test("the explanation is whole on a laptop", async ({ app, page }) => {
  await openAtRest(app);
  for (const example of ["Applicants", "Spectrum", "Freight", "Streaming", "Proposition 6"]) {
    await app.example(example);
    await expect(page.getByTestId("exact")).not.toContainText("Calculating");
    expect.soft(await obscuredWords(page.locator(".explanation")), example).toEqual([]);
  }
});

for (const theme of ["light", "dark"]) {
  test(`the matrix's key has the shades of its cells in the ${theme} theme`, async ({
    app,
    page,
  }) => {
    const bidders = Array.from({ length: 61 }, (_, index) => ({
      name: `B${index}`,
      bids: [
        { items: ["Heavy"], weight: 8 },
        { items: ["Light"], weight: 2 },
      ],
    }));
    await app.open(`?theme=${theme}${fragmentOf({ items: ["Heavy", "Light"], bidders })}`);
    await expect(page.getByTestId("found")).toHaveText(/Weight 0 to 8$/);
    const key = await page
      .locator(".matrix .key i")
      .evaluateAll((shades) => shades.map((shade) => Math.round(255 * shade.style.opacity)));
    const opacities = () =>
      page.locator("canvas").evaluate((canvas) => {
        const { width, height } = canvas;
        const { data } = canvas.getContext("2d").getImageData(0, 0, width, height);
        const counts = Map.groupBy(
          data.filter((_, index) => index % 4 === 3),
          (alpha) => alpha,
        );
        return [...counts.keys()].filter((alpha) => counts.get(alpha).length > 1000);
      });
    await expect.poll(opacities).toEqual(expect.arrayContaining([key[1], key[4]]));
    expect(key[4]).toBeGreaterThan(key[1]);
  });
}

for (const [width, height] of [
  [360, 640],
  [390, 720],
]) {
  test.describe(`on a phone of ${width} × ${height}`, () => {
    test.use(phone(width, height));

    test("a rival's scores and the sentence are in view", async ({ app, page }) => {
      for (const instance of ["graph -n 7 -m 4", "hypergraph -n 9 -m 8"]) {
        await page.goto("about:blank");
        await openAtRest(app, fragmentOf(instance));
        await app.field("Compare with").selectOption("greedy");
        await app.button("To the end").tap();
        await expect(app.score("optimum")).not.toHaveText("…");
        await expect(page.locator(".caption[data-beat=end]")).toHaveCount(2);
        await page.evaluate(() => scrollTo(0, 0));
        const parts = page.locator(".scores, .panel:first-child .caption");
        await expect.poll(() => obscuredWords(parts), instance).toEqual([]);
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
      }
    });

    for (const [example, rival] of [
      ["Applicants", "greedy"],
      ["Spectrum", ""],
    ]) {
      test(`each question on ${example} is in view, with its answers and verdict`, async ({
        app,
        page,
      }) => {
        await app.open();
        await app.example(example);
        if (rival) await app.field("Compare with").selectOption(rival);
        await app.speedUp();
        await app.field("Predict each step").tap();
        const answers = page.locator(".prediction button");
        const parts = page.locator(".prediction, .panel:first-child .caption");
        for (const scrolled of [0, 2000]) {
          await page.evaluate((top) => scrollTo(0, top), scrolled);
          await app.button("Play").press("Enter");
          await expect(answers.first()).toBeAttached();
          await expect.poll(() => obscuredWords(parts)).toEqual([]);
          await answers.last().tap();
          await expect(page.getByTestId("verdict")).toBeAttached();
          await expect.poll(() => obscuredWords(parts)).toEqual([]);
        }
      });
    }
  });
}

test.describe("under a thumb", () => {
  test.use(phone(360, 640));

  async function expectLargeTargets(app: Playground, view: string) {
    const small = (await controlsOf(app.page)).filter(
      ({ width, height }) => Math.min(width, height) < 43.99,
    );
    expect.soft(small, view).toEqual([]);
    const overflow = await app.page.evaluate(() => {
      const { scrollWidth, clientWidth } =
        document.querySelector("dialog[open]") ?? document.documentElement;
      return scrollWidth - clientWidth;
    });
    expect.soft(overflow, `${view} is no wider than the screen`).toBe(0);
  }

  test("the Playground's controls are 44 px each way", async ({ app, page }) => {
    await openAtRest(app);
    await expectLargeTargets(app, "the opening view");
    expect((await app.field("Position in the run").boundingBox()).width).toBeGreaterThan(250);
    await app.button("Cy bids 8 for Design").tap();
    await expect(app.card).toBeVisible();
    await expectLargeTargets(app, "a card");
    await page.keyboard.press("Escape");
    await app.speedUp();
    await expectLargeTargets(app, "the settings");
    await app.field("Predict each step").tap();
    await app.button("Play").tap();
    await expect(page.locator(".prediction button").first()).toBeVisible();
    await expectLargeTargets(app, "a question");
    await app.button("To the end").tap();
    await expect(app.field("Show the optimum")).toBeVisible();
    await expectLargeTargets(app, "the end");
    await app.button("Proposition 6").tap();
    await expect(app.button("Skip the sample")).toBeVisible();
    await expectLargeTargets(app, "Proposition 6");
  });

  test("so are those of the matrix, the table, the game and Rewind", async ({ app, page }) => {
    await app.open(fragmentOf("graph -n 70 -m 9"));
    await expect(app.button("Zoom in")).toBeVisible();
    await expectLargeTargets(app, "the matrix");
    expect(await obscuredWords(page.getByTestId("found"))).toEqual([]);
    await app.example("Applicants");
    for (const [name, shown] of [
      ["Table", ".source table"],
      ["Play it yourself", ".moves"],
      ["Rewind the proof", "svg.rewind"],
    ]) {
      await app.button("Playground").tap();
      await app.openSettings();
      await app.button(name).tap();
      await expect(page.locator(shown)).toBeVisible();
      await expect(settings(app)).toBeHidden();
      await expectLargeTargets(app, name);
    }
  });

  test("so are those of the dialogs, whose Close stays in view", async ({ app, page }) => {
    await app.open();
    await app.button("Add an item").tap();
    await expect(app.button("Undo")).toBeVisible();
    for (const name of ["Examples and drafts…", "Theme and keys", "Import", "Share", "Generate…"]) {
      if (name === "Generate…") await app.openSettings();
      await app.button(name).tap();
      await page.getByRole("dialog").evaluate((dialog) => dialog.scrollTo(0, dialog.scrollHeight));
      await expectLargeTargets(app, name);
      await expect(app.button("Close")).toBeInViewport({ ratio: 1 });
      await app.button("Close").tap();
    }
  });

  test("a tap beside the settings puts them away", async ({ app, page }) => {
    await app.open();
    await app.openSettings();
    await app.button("Default (k = 2)").tap();
    await expect(settings(app)).toBeVisible();
    await page.touchscreen.tap(335, 430);
    await expect(settings(app)).toBeHidden();
  });

  test("the game's offers read downwards", async ({ app, page }) => {
    const items = ["Astronomy", "Biochemistry", "Cartography"];
    const bids = items.map((item) => ({ items: [item], weight: 3 }));
    await app.open(fragmentOf({ items, bidders: [{ name: "Ada", bids }] }));
    await app.openSettings();
    await app.button("Play it yourself").tap();
    const offers = page.getByRole("button", { name: /^Accept/ });
    await expect(offers).toHaveCount(3);
    const [first, last] = [await offers.first().boundingBox(), await offers.last().boundingBox()];
    expect(first.y).toBeLessThan(last.y);
  });
});

for (const [width, height] of [
  [640, 400],
  [960, 540],
  [1920, 1080],
]) {
  test(`an embed of ${width} × ${height} with a rival and pseudocode has whole captions`, async ({
    app,
    page,
  }) => {
    await page.setViewportSize({ width, height });
    await app.open("?embed&example=spectrum&compare=greedy&pseudocode&pace=arrivals");
    const last = Number(await app.field("Position in the run").getAttribute("max"));
    for (let stop = 0; stop <= last; stop++) {
      await expect(app.field("Position in the run")).toHaveValue(`${stop}`);
      const parts = page.locator(".caption :is(.beat, p, .toggle), .scores");
      await expect.poll(() => obscuredWords(parts), `stop ${stop}`).toEqual([]);
      await page.keyboard.press("PageDown");
    }
    await expect(app.field("Show the optimum")).toHaveCount(2);
  });
}
