// Rewind: the proof on the stage, and in links, decks and slides.

import { hasTex } from "../scripts/setup.mjs";
import { fragmentOf } from "./command";
import { deckOf, slide, test } from "./host";
import { compile, leastFontSize, pagesOf, textsOf } from "./pdf";
import { expect } from "./playground";

const heading = (page) => page.locator(".caption .beat");
const formula = (page) => page.locator(".arithmetic");
const optimum = (page) =>
  page
    .locator(".band.local")
    .evaluateAll((all) => all.map((band) => band.getAttribute("d")).sort());

async function rewind(app) {
  await app.openSettings();
  await app.button("Rewind the proof").click();
  await expect(app.narration).toContainText("Who came last?");
}

async function pressUntil(page, text: string) {
  for (let left = 200; !(await heading(page).textContent()).includes(text); left--) {
    expect(left, `no stop is ${text}`).toBeGreaterThan(0);
    await page.keyboard.press("PageDown");
  }
}

test("whoever is picked as the last, the optimum stays put and the proposals average it", async ({
  app,
  page,
}) => {
  await app.open();
  await rewind(app);
  const frozen = await optimum(page);
  expect(frozen).toHaveLength(4);
  for (const [name, weight] of Object.entries({ Eli: 5, Cy: 8, Gus: 0, Dee: 6, Ada: 0, Ben: 5 })) {
    await app.button(`${name} came last`).click();
    await expect(app.narration).toHaveText(new RegExp(`^If ${name} came.* worth ${weight}\\.$`));
    expect(await optimum(page)).toEqual(frozen);
  }
  await page.keyboard.press("Space");
  await expect(formula(page)).toContainText("=246=4");
});

test("the earlier places are picked or drawn, and a link, a reload and Back all keep track @slow", async ({
  app,
  page,
  browser,
}) => {
  await app.open();
  await rewind(app);
  await pressUntil(page, "Who was last?");
  await expect(app.narration).toContainText("gives Design to Ada alone");
  await app.button("Ada came last").press("Enter");
  await expect(app.narration).toContainText("Ada was last, and proposed Design");
  await page.keyboard.press("ArrowRight");
  await expect(app.narration).toContainText("gives Design to nobody");
  await app.button("Draw").click();
  await expect(formula(page)).toContainText("45·34=35");
  const drawn = await app.narration.textContent();

  const fresh = await browser.newPage();
  await fresh.goto(await app.link());
  await expect(fresh.getByTestId("narration")).toHaveText(drawn);
  await expect(page).toHaveURL(fresh.url());
  await fresh.close();
  await page.reload();
  await expect(app.narration).toHaveText(drawn);
  await pressUntil(page, "Back at the sample");
  await expect(app.narration).toContainText("k/(ℓ−1) = 2/5");
  await page.goBack();
  await expect(app.button("Play")).toBeVisible();
});

test("with ties to the earlier bidder the optimum moves, and the proof breaks", async ({
  app,
  page,
}) => {
  await app.open();
  await app.example("Volunteers");
  await rewind(app);
  await page.getByRole("combobox").focus();
  await page.keyboard.press("PageDown");
  await expect(heading(page)).toContainText("Step 6 · Try each");
  await app.field("Ties to the earlier bidder").check();
  await expect(app.narration).toContainText("With ties to the earlier bidder");
  await expect(app.field("Ties to the earlier bidder")).not.toBeFocused();
  const frozen = await optimum(page);
  await app.button("Ben came last").click();
  await expect(app.narration).toContainText("the local optimum moves");
  expect(await optimum(page)).not.toEqual(frozen);
  await page.keyboard.press("End");
  await expect(heading(page)).toContainText("The proof breaks");
});

test("on bundles the shares on an item are added up, and another item can be followed", async ({
  app,
  page,
}) => {
  await app.open();
  await app.example("Spectrum");
  await rewind(app);
  await pressUntil(page, "Fix the item");
  await app.button("Follow West").click();
  await expect(app.narration).toContainText("Follow one item, West");
  await app.button("Follow East").click();
  await expect(app.narration).toContainText("Follow one item, East");
  await page.keyboard.press("PageDown");
  await expect(page.locator(".takes .entry")).toHaveText(["1/2", "1/2"]);
  await expect(app.narration).toContainText("add up to 1, and can never pass 1");
});

test("it draws 60 bidders and items, and says why not 61", async ({ app, page }) => {
  const open = async (n) => {
    await app.open(fragmentOf(`graph -n ${n} -m 60 --weights equal`));
    await app.openSettings();
    await app.button("Rewind the proof").click();
  };
  await open("60");
  await page.getByRole("combobox").selectOption("60");
  await expect(page.locator(".rewind .bidder")).toHaveCount(60);
  await expect(formula(page)).toBeInViewport({ ratio: 1 });
  await open("61");
  await expect(page.getByRole("alert")).toContainText("up to 60 bidders and 60 items");
});

test("a deck steps through it by keys, and prints a page for each stop @slow", async ({
  app,
  page,
  host,
  baseURL,
}) => {
  await app.open();
  await rewind(app);
  const { hash } = new URL(await app.link());
  const deck = deckOf(`<section id="proof" data-arrivals="${baseURL}?embed${hash}"></section>`);
  await host(deck, "#/proof");
  const embed = page.frameLocator("#proof iframe");
  await expect(page.locator(".reveal.ready")).toBeVisible();
  await embed.getByRole("button", { name: "Eli came last" }).click();
  await expect(embed.getByTestId("narration")).toContainText("If Eli came last");
  await expect(page).toHaveURL(/proof\/0$/);
  for (let stop = 1; stop < 17; stop++) await page.keyboard.press("PageDown");
  await expect(heading(embed)).toContainText("Both halves");
  await page.keyboard.press("PageDown");
  await expect(slide(page)).toHaveId("last");

  await host(deck, "?print-pdf");
  await expect(page.locator(".pdf-page")).toHaveCount(20);
});

test("it exports as slides that link to their stops @slow", async ({ app, page }) => {
  test.skip(!hasTex(), "needs pdflatex and Poppler");
  await app.open();
  await rewind(app);
  expect(textsOf(await app.download("PDF"))[16]).toContain("The sample takes nothing");
  const pages = pagesOf(await app.download("PDF", { "Figure only": false }));
  expect(pages).toHaveLength(18);
  expect(pages[16].text).toContain("so they multiply");
  const beamer = compile(await app.download("Beamer"));
  expect(textsOf(beamer)).toHaveLength(18);
  expect(leastFontSize(beamer)).toBeGreaterThanOrEqual(9);
  await page.goto(pages[16].links[0]);
  await expect(heading(page)).toHaveText("Back at the sample");
});
