// A deck of reveal.js 6 beyond its plain view: scrolled, swiped, printed, and with frames that fail.

import { readFileSync } from "node:fs";
import {
  deckOf,
  expectScrollView,
  expectStop,
  holdBack,
  present,
  press,
  slide,
  statesOn,
  stopOf,
  swipe,
  test,
  watchFrames,
} from "./host";
import { expect } from "./playground";

const FOUR_STOPS = "example=jobs&from=5&pace=arrivals&slide";
const section = (id, address, inner = "<h2>A title</h2>") =>
  `<section id="${id}" data-arrivals="${address}">${inner}</section>`;
const pictures = (page) => page.locator(".pdf-page .arrivals img");

test.beforeEach(({ context }) => watchFrames(context));

test("a figure keeps its room, its stop and the clicker in and after the scroll view @slow", async ({
  page,
  host,
  baseURL,
}) => {
  const address = `${baseURL}?${FOUR_STOPS}`;
  const stack = `<section>${section("before", address)}${section("run", address)}</section>`;
  await present(page, host, deckOf(stack), "#/run");
  await expectScrollView(page, () =>
    page.evaluate("Reveal.configure({ scrollActivationWidth: null }); Reveal.toggleScrollView()"),
  );
  await press(page, "PageUp", 5);
  await expectStop(page, "before", 3);
});

test("the scroll view keeps the reader's place when a frame above it answers late @slow", async ({
  page,
  host,
  baseURL,
}) => {
  const arrive = await holdBack(page, "**/*late");
  await page.setViewportSize({ width: 360, height: 640 });
  const address = `${baseURL}?${FOUR_STOPS}`;
  const hosted = host(deckOf(section("late", `${address}&late`) + section("run", address)));
  await expect(page.locator(".reveal-scroll .reveal.ready")).toBeVisible();
  await expect(page.locator("#run .fragment")).toHaveCount(3);
  await page
    .locator(".scroll-page", { has: page.locator("#run") })
    .evaluate((run) => run.scrollIntoView());
  await expectStop(page, "run", 0);
  await press(page, "PageDown");
  await expectStop(page, "run", 1);
  arrive();
  await hosted;
  await expect(page.locator("#late .fragment")).toHaveCount(3);
  await press(page, "PageDown");
  await expectStop(page, "run", 2);
});

test.describe("with a finger", () => {
  test.use({ hasTouch: true });

  test("a swipe across a figure steps it, and turns the slide past its end", async ({
    page,
    host,
    baseURL,
  }) => {
    await present(page, host, deckOf(section("run", `${baseURL}?${FOUR_STOPS}`)), "#/run");
    await expectStop(page, "run", 0);
    const frame = page.locator("#run iframe");
    // In a deck a tap does not step, as it does not beside the figure.
    await frame.tap();
    for (const [across, stop] of [
      [-150, 1],
      [-150, 2],
      [150, 1],
      [-150, 2],
      [-150, 3],
    ]) {
      await swipe(page, frame, across);
      await expectStop(page, "run", stop);
    }
    await swipe(page, frame, -150);
    await expect(slide(page)).toHaveId("last");
  });

  test("on a phone, a figure scrolls with the deck and outlasts a turn of the phone @slow", async ({
    page,
    host,
    baseURL,
  }) => {
    await page.setViewportSize({ width: 360, height: 640 });
    await present(page, host, deckOf(section("run", `${baseURL}?${FOUR_STOPS}`)));
    await press(page, "PageDown");
    await expectStop(page, "run", 0);
    const frame = page.locator("#run iframe");
    await swipe(page, frame, -120);
    await expectStop(page, "run", 1);
    await page.setViewportSize({ width: 640, height: 360 });
    await expect(page.locator(".reveal-scroll")).toHaveCount(0);
    await frame.contentFrame().locator(".stage").waitFor();
    await press(page, "PageDown");
    await expectStop(page, "run", 2);
    await page.setViewportSize({ width: 360, height: 640 });
    await expect(page.locator(".reveal-scroll")).toHaveCount(1);
    await frame.contentFrame().locator(".stage").waitFor();
    await expectStop(page, "run", 2);
    await swipe(page, frame, 0, 310);
    await expect.poll(() => page.evaluate("Reveal.getIndices().f ?? -1")).toBeLessThan(1);
  });

  test("a bare figure in a plain frame steps by a click, a tap, a swipe and the keys", async ({
    page,
    host,
    baseURL,
  }) => {
    const frameOf = (query) =>
      `<iframe width="600" height="400" src="${baseURL}?embed&${query}"></iframe>`;
    await host(
      `<p id="bare">${frameOf(FOUR_STOPS)}</p><p id="full" style="position: fixed; top: 0; right: 0">${frameOf("example=jobs")}</p>`,
    );
    const frame = page.locator("#bare iframe");
    await expect.poll(() => stopOf(page, "bare")).toBe(0);
    for (const [move, stop] of [
      [() => frame.click(), 1],
      [() => press(page, "ArrowLeft"), 0],
      [() => frame.tap(), 1],
      [() => swipe(page, frame, -150), 2],
      [() => swipe(page, frame, 150), 1],
    ]) {
      await move();
      await expect.poll(() => stopOf(page, "bare")).toBe(stop);
    }
    // An embed with controls takes a click only as the focus.
    const narration = page.frameLocator("#full iframe").getByTestId("narration");
    await narration.click();
    await page.evaluate(() => frames[1].postMessage({ arrivals: "report", ticket: 1 }, "*"));
    await expect.poll(() => statesOn(page, "full")).toMatchObject([{ stop: 0, ticket: 1 }]);
  });
});

test("two figures on a slide share its room, and play one after the other", async ({
  page,
  host,
  baseURL,
}) => {
  const figure = `<div data-arrivals="${baseURL}?${FOUR_STOPS}"></div>`;
  await present(
    page,
    host,
    deckOf(`<section id="two">${figure}${figure}<p class="fragment">Both</p></section>`),
    "#/two",
  );
  await expect(page.locator("#two .fragment")).toHaveCount(7);
  await press(page, "PageDown", 5);
  await expect.poll(() => statesOn(page, "two")).toMatchObject([{ stop: 3 }, { stop: 1 }]);
  expect(
    Math.abs((await slide(page).evaluate(({ offsetHeight }) => offsetHeight)) - 700),
  ).toBeLessThan(3);
});

test("a frame that cannot load, or never answers, says so and leaves the clicker to the deck @slow", async ({
  page,
  host,
  baseURL,
}) => {
  await page.route("**/refused/*", (route) => route.abort());
  await page.route("**/silent/*", () => undefined);
  const failures = {
    missing: /could not be loaded from http.*\/missing\/$/,
    refused: /could not be loaded from http.*\/refused\/$/,
    silent: /does not answer/,
  };
  const sections = Object.keys(failures).map((id) => section(id, `${baseURL}${id}/`));
  // The deck's own page never finishes loading.
  host(deckOf(sections.join("")), "#/missing").catch(() => undefined);
  for (const [id, message] of Object.entries(failures)) {
    await expect(slide(page)).toHaveId(id);
    await expect(slide(page).getByRole("alert")).toHaveText(message, { timeout: 40_000 });
    await slide(page).getByRole("alert").click();
    await press(page, "PageDown");
  }
  await expect(slide(page)).toHaveId("last");
});

test("a busy machine prints every figure of a long deck @slow", async ({ page, host, baseURL }) => {
  test.setTimeout(400_000);
  const browser = await page.context().newCDPSession(page);
  await browser.send("Emulation.setCPUThrottlingRate", { rate: 6 });
  // One frame takes longer to start than the others take together.
  await page.route("**/*late*", (route) => setTimeout(() => route.continue(), 17_000));
  const sections = Array.from({ length: 16 }, (_, index) =>
    section(`s${index}`, `${baseURL}?${FOUR_STOPS}${index === 3 ? "&late" : ""}`),
  );
  await host(deckOf(sections.join("")), "?print-pdf");
  await expect(page.getByRole("status")).toContainText("of 16 for printing");
  await expect(page.locator(".pdf-page").first()).toBeAttached({ timeout: 380_000 });
  await expect(pictures(page)).toHaveCount(64);
});

test("a Markdown deck plays and prints, though its plugin starts after ours @slow", async ({
  page,
  host,
  baseURL,
}) => {
  const markdown = `<section data-markdown><textarea data-template>
<!-- .slide: id="run" data-arrivals="${baseURL}?${FOUR_STOPS}" -->
## From Markdown
</textarea></section>`;
  const plugin = readFileSync("node_modules/reveal.js/dist/plugin/markdown.js");
  await page.route("**/markdown.js", (route) => route.fulfill({ body: plugin }));
  const html = deckOf(markdown, "RevealArrivals, RevealMarkdown").replace(
    "<script",
    '<script src="markdown.js"></script><script',
  );
  await host(html, "?print-pdf");
  await expect(pictures(page)).toHaveCount(4);
  await present(page, host, html, "#/run");
  await press(page, "PageDown", 2);
  await expectStop(page, "run", 2);
});

test("a handout has one page for each slide, with its figure's last stop", async ({
  page,
  host,
  baseURL,
}) => {
  const sections = [
    section("run", `${baseURL}?example=jobs`, '<h2>A title</h2><p class="fragment">A point</p>'),
    section("part", `${baseURL}?example=jobs&to=3`),
    section("cut", `${baseURL}#v1cut`),
  ];
  await host(deckOf(sections.join("")), "?print-pdf&handout");
  await expect(page.locator(".pdf-page")).toHaveCount(5, { timeout: 60_000 });
  await expect(pictures(page).first()).toHaveAttribute("alt", /Everyone has arrived/);
  await expect(pictures(page).last()).toHaveAttribute("alt", /Dee gets/);
  await expect(page.locator("#cut [role=alert]")).toContainText("cut short");
});

test("a link that was made at the end of its run plays from the start", async ({
  app,
  page,
  host,
}) => {
  await app.open();
  await app.button("Step").press("End");
  const link = await app.link();
  const frameOf = (id, query) =>
    `<p id="${id}"><iframe src="${link.replace("#", `?${query}#`)}"></iframe></p>`;
  await host(frameOf("plays", "embed&autoplay&speed=0.1") + frameOf("rests", "embed"));
  await expect.poll(() => statesOn(page, "plays")).toMatchObject([{ playing: true, step: 1 }]);
  await expect.poll(() => statesOn(page, "rests")).toMatchObject([{ atEnd: true }]);
});
