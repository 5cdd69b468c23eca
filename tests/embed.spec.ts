import { deckOf, slide, test } from "./host";
import { centre, expect } from "./playground";

/** Plain frames, in a deck without the plugin. */
const deck = (site) =>
  deckOf(
    Object.entries({
      decide: "example=jobs&from=6&to=7",
      draw: "example=projects&edit",
      autoplay: "example=ads&autoplay",
    })
      .map(
        ([id, query]) =>
          `<section id="${id}"><iframe width="1100" height="580" src="${site}?embed&${query}"></iframe></section>`,
      )
      .join(""),
    "",
  );
const frame = (site, query, more = "") =>
  `<iframe src="${site}?embed&${query}" width="480" height="320" ${more}></iframe>`;

test.describe("in a scaled reveal.js deck", () => {
  test.use({ viewport: { width: 900, height: 600 } });

  test("a clicker steps through the run, and then moves the deck on and back", async ({
    page,
    host,
    baseURL,
  }) => {
    await host(deck(baseURL), "#/decide");
    const narration = page.frameLocator("#decide iframe").getByTestId("narration");
    await narration.click();
    expect(await page.evaluate("Reveal.getScale()")).toBeLessThan(0.9);
    const first = await narration.textContent();
    for (const key of ["PageDown", "ArrowRight", "Space", "PageDown"]) {
      const before = await narration.textContent();
      await page.keyboard.press(key);
      await expect(narration).not.toHaveText(before);
    }
    for (const key of ["PageUp", "ArrowLeft", "PageUp", "PageUp"]) await page.keyboard.press(key);
    await expect(narration).toHaveText(first);
    await expect(slide(page)).toHaveId("decide");
    await page.keyboard.press("PageUp");
    await expect(slide(page)).toContainText("Online matching");
    // The deck has the keys again.
    await page.keyboard.press("PageDown");
    await expect(slide(page)).toHaveId("decide");

    await narration.click();
    await page.keyboard.press("End");
    await page.keyboard.press("PageDown");
    await expect(slide(page)).toHaveId("draw");
  });

  test("after a click in the frame, the deck still gets its other keys", async ({
    page,
    host,
    baseURL,
  }) => {
    await host(deck(baseURL), "#/decide");
    await page.frameLocator("#decide iframe").getByTestId("narration").click();
    for (const [key, state] of [
      ["b", { paused: true }],
      [".", { paused: false }],
      ["Escape", { overview: true }],
    ]) {
      await page.keyboard.press(key);
      await expect.poll(() => page.evaluate("Reveal.getState()")).toMatchObject(state);
    }
  });

  test("an edge can be drawn", async ({ page, host, baseURL }) => {
    await host(deck(baseURL), "#/draw");
    const embed = page.frameLocator("#draw iframe");
    await embed.getByRole("button", { name: "Add an item" }).click({ trial: true });
    const bids = embed.getByRole("button", { name: / bids .* for / });
    const before = await bids.count();
    await embed.getByRole("button", { name: "Add an item" }).press("Enter");
    await expect(embed.getByRole("button", { name: "Item A", exact: true })).toBeVisible();
    await embed.locator(".bidder .shape").first().hover();
    await page.mouse.down();
    await embed.getByRole("button", { name: "Item A", exact: true }).locator(".shape").hover();
    await page.mouse.up();
    await expect(embed.getByLabel("Weight", { exact: true })).toBeFocused();
    await page.keyboard.type("42.5");
    await page.keyboard.press("Enter");
    await expect(bids).toHaveCount(before + 1);
    await expect(embed.getByRole("button", { name: / bids 42\.5 for A/ })).toBeAttached();
    await expect(slide(page)).toHaveId("draw");
  });

  test("autoplay runs only while its slide is shown", async ({ page, host, baseURL }) => {
    await host(deck(baseURL), "#/autoplay");
    const embed = page.frameLocator("#autoplay iframe");
    await expect(embed.locator("[aria-label=Pause]")).toBeVisible();
    await page.keyboard.press("PageDown");
    await expect(slide(page)).toHaveId("last");
    await expect(embed.locator("[aria-label=Play]")).toBeAttached();
  });
});

test("a sandboxed embed plays @slow", async ({ page, host, baseURL }) => {
  await host(frame(baseURL, "example=spectrum&speed=16&autoplay", 'sandbox="allow-scripts"'));
  await expect(page.frameLocator("iframe").getByTestId("narration")).toContainText(
    "Everyone has arrived",
  );
});

test("two embeds keep apart, take no focus and store nothing", async ({ page, host, baseURL }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        window.usedStorage = true;
        return undefined;
      },
    }),
  );
  await host(
    `<input autofocus>${frame(baseURL, "example=secretary&edit")}${frame(baseURL, "example=jobs&theme=dark")}`,
  );
  const [first, second] = [0, 1].map((index) => page.locator("iframe").nth(index).contentFrame());
  await expect(first.getByTestId("narration")).toContainText("8 bidders");
  await expect(second.getByTestId("narration")).toContainText("7 bidders");
  await expect(page.locator("input")).toBeFocused();
  await expect(second.locator("html")).toHaveAttribute("data-theme", "dark");
  await first.getByRole("button", { name: "Add a bidder" }).click();
  await expect(first.getByTestId("narration")).toContainText("9 bidders");
  await expect(second.getByTestId("narration")).toContainText("7 bidders");
  for (const embed of [first, second]) {
    expect(
      await embed
        .locator("html")
        .evaluate((root) => [window.usedStorage, root.scrollWidth, root.scrollHeight]),
    ).toEqual([undefined, 480, 320]);
    expect((await centre(embed.getByRole("link", { name: "Open in Arrivals" }))).y).toBeLessThan(
      340,
    );
  }
});

test("a host steps an embed by postMessage", async ({ page, host, baseURL }) => {
  await host(
    `<script>heard = []; onmessage = ({ data }) => heard.push(data)</script>${frame(baseURL, "example=jobs")}`,
  );
  const last = () => page.evaluate("heard.at(-1)");
  const say = (message) => page.evaluate((data) => frames[0].postMessage(data, "*"), message);
  await expect.poll(last).toMatchObject({ arrivals: "state", step: 0, steps: 7, atStart: true });
  await say({ arrivals: "back" });
  await expect.poll(last).toEqual({ arrivals: "leave", direction: "back" });
  await say({ arrivals: "step" });
  await expect.poll(last).toMatchObject({ step: 1, atStart: false });
  await say({ arrivals: "seek", step: 5 });
  await expect.poll(last).toMatchObject({ step: 5, playing: false });
  await say({ arrivals: "play" });
  await expect.poll(last).toMatchObject({ playing: true });
  await say({ arrivals: "pause" });
  await say({ arrivals: "seek", step: "end" });
  await expect.poll(last).toMatchObject({ step: 7, atEnd: true, playing: false });
});

test("a sandboxed embed can be edited, and shows the address that it may not open", async ({
  page,
  host,
  baseURL,
}) => {
  await host(
    `<iframe src="${baseURL}?embed&example=jobs&edit" width="960" height="600" sandbox="allow-scripts"></iframe>`,
  );
  const embed = page.frameLocator("iframe");
  const button = (name) => embed.getByRole("button", { name, exact: true });
  await button("Bidder Ada").locator(".name").click();
  await embed.getByLabel("Name of the bidder").fill("Zed");
  await page.keyboard.press("Enter");
  await button("Item Sales").locator(".name").click();
  await embed.getByLabel("Name of the item").fill("Shop");
  await button("Done").click();
  await expect(button("Item Shop")).toBeVisible();
  await button("Bidder Zed").locator(".name").click();
  await button("Valuation of bundles…").click();
  await embed.getByLabel("Value of Shop").fill("12");
  await page.keyboard.press("Enter");
  await expect(button("Zed values Shop alone at 12")).toBeVisible();

  await embed.getByRole("link", { name: "Open in Arrivals" }).click();
  await page.goto(await embed.getByRole("textbox", { name: "Address" }).inputValue());
  await expect(page.getByRole("button", { name: "Zed values Shop alone at 12" })).toBeVisible();
});

test("an embed opens at the step that was chosen, with the choices of its preview", async ({
  app,
  page,
  host,
}) => {
  await app.open();
  await app.button("Step").press("End");
  await app.button("Share").click();
  await app.button("Embed").click();
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Figure only").uncheck();
  await app.field("From step").fill("3");
  await app.field("To step").fill("5");
  await dialog.getByLabel("Pace").selectOption("arrivals");
  for (const name of ["Pseudocode", "Legend", "Close with the optimum"])
    await dialog.getByLabel(name).check();
  await expect(page.getByTestId("slide-count")).toHaveText("1 of 4");
  await host(await page.getByRole("textbox", { name: "Snippet" }).inputValue());
  const embed = page.frameLocator("iframe");
  await expect(embed.getByRole("region", { name: /Pseudocode/ })).toBeVisible();
  await expect(embed.getByRole("region", { name: "Legend" })).toBeVisible();
  for (const heading of [
    "Step 3 · Accepted",
    "Step 4 · Accepted",
    "Step 5 · No proposal",
    "Result, with the optimum",
  ]) {
    await expect(embed.locator(".caption .beat")).toHaveText(heading);
    await page.evaluate(() => frames[0].postMessage({ arrivals: "step" }, "*"));
  }
  await expect(embed.locator(".stage .band.optimum")).toHaveCount(4);
});

test("an address with only `from` opens just before that arrival", async ({
  page,
  host,
  baseURL,
}) => {
  await host(frame(baseURL, "example=jobs&from=6"));
  await expect(page.frameLocator("iframe").getByTestId("place")).toHaveText("5 of 7");
});
