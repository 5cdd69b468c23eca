// Files of the site that do not come, as after a new deployment or in a gap of the network.

import { test } from "./host";
import { downloaded, expect } from "./playground";

const ADVICE = /could not be fetched.*reload the page/;

/** Answers 404 for the assets whose names match. The function that it returns brings them back. */
async function withhold(page, name: RegExp, answer = (route) => route.fulfill({ status: 404 })) {
  const isWithheld = ({ pathname }: URL) => name.test(pathname.split("/assets/")[1] ?? "");
  await page.route(isWithheld, answer);
  return () => page.unroute(isWithheld);
}

const FIRST_FILES = {
  script: /^index-.*\.js/,
  "style sheet": /^index-.*\.css/,
  engine: /^engine_small/,
};

for (const [file, name] of Object.entries(FIRST_FILES)) {
  test(`without its first ${file}, the page offers to reload`, async ({ app, page }) => {
    const restore = await withhold(page, name);
    await page.goto("");
    await expect(page.getByRole("alert")).toContainText(ADVICE);
    await restore();
    await app.button("Reload").click();
    await expect(app.button("Play")).toBeVisible();
  });
}

for (const [file, query, name] of [
  ["first script", "embed", FIRST_FILES.script],
  ["own script", "embed", /^Embed-/],
  ["lesson", "embed&lesson=secretary", /^EmbeddedLesson-/],
] as const) {
  test(`an embed without its ${file} tells its reader and its host`, async ({
    page,
    host,
    baseURL,
  }) => {
    await withhold(page, name);
    await host(`<script>onmessage = ({ data }) => { document.title = data.arrivals }</script>
      <iframe src="${baseURL}?${query}" width="900" height="600"></iframe>`);
    await expect(page.frameLocator("iframe").getByRole("alert")).toContainText(ADVICE);
    await expect(page).toHaveTitle("failed");
  });
}

const ANSWERS = {
  "is missing": undefined,
  "is cut off": (route) => route.abort(),
  "is answered with a page": (route) => route.fulfill({ contentType: "text/html", body: "<p>" }),
};

for (const [how, answer] of Object.entries(ANSWERS)) {
  test(`a shared script that ${how} is asked for again`, async ({ app, page }) => {
    await app.open();
    const restore = await withhold(page, /^Dialog-/, answer);
    await app.button("Share").click();
    await expect(page.getByRole("alert")).toContainText(ADVICE);
    await restore();
    await app.button("Try again").click();
    await expect(page.getByRole("textbox", { name: "Link" })).toBeVisible();
  });
}

test("a style sheet that was missing comes when its page is opened again", async ({
  app,
  page,
}) => {
  await app.open();
  const restore = await withhold(page, /^ScreenView-.*\.css/);
  await app.button("Lessons").click();
  await expect(page.getByRole("alert")).toContainText(ADVICE);
  await restore();
  await app.button("Playground").click();
  await app.button("Lessons").click();
  await expect(page.getByRole("main").getByRole("list")).toHaveCSS("list-style-type", "none");
});

for (const [format, name] of [
  ["PowerPoint", /^powerpoint-/],
  ["CSV", /^engine_bg/],
] as const) {
  test(`a download as ${format} works once its missing file is back @slow`, async ({
    app,
    page,
  }) => {
    const restore = await withhold(page, name);
    await app.open();
    await app.chooseSlides({ Pace: "decisions" });
    await app.button(format).click();
    await expect(page.getByRole("alert")).toContainText(ADVICE);
    await restore();
    await downloaded(page, app.button(format));
  });
}

test("when all files have gone, the page that is open still edits", async ({ app, page }) => {
  await app.open();
  await withhold(page, /^(engine_bg|interpreter)/);
  await app.field("Algorithm").selectOption("own");
  await expect(page.getByRole("alert")).toContainText(ADVICE);
  await withhold(page, /./);
  await app.button("Add an item").click();
  await expect(app.sizes).toContainText("m = 5");
});

test("Predict asks again for an engine that was missing", async ({ app, page }) => {
  const restore = await withhold(page, /^engine_bg/);
  await app.open();
  await app.openSettings();
  await app.field("Predict each step").click();
  await expect(page.getByRole("alert")).toContainText(ADVICE);
  await restore();
  await app.field("Predict each step").check();
  const answers = page.getByRole("group", { name: "Prediction" }).getByRole("button");
  await expect(async () => {
    await app.button("Step").click();
    expect(await answers.count()).toBeGreaterThan(1);
  }).toPass({ intervals: [0] });
});

test("without workers, a missing script of the engine is told too", async ({ app, page }) => {
  await page.addInitScript(() => delete window.Worker);
  await withhold(page, /^service-/);
  await page.goto("");
  await expect(page.getByRole("alert")).toContainText(ADVICE);
  await expect(app.button("Reload")).toBeVisible();
});

test("without its fonts, the page works in those of the system", async ({ app, page }) => {
  await withhold(page, /\.woff2$/);
  await app.open();
  await app.button("To the end").click();
  await expect(app.narration).toContainText("Everyone has arrived");
  await expect(page.getByRole("alert")).toHaveCount(0);
});
