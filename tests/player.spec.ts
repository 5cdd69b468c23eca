import { readFileSync } from "node:fs";
import { arrivalsJson } from "./command";
import { expect, test } from "./playground";

test.use({ reducedMotion: "no-preference" });

test("an arrival plays in beats, each with its sentence and its line", async ({ app, page }) => {
  await app.open();
  const lit = page.locator(".pseudocode [aria-current]");
  for (let arrival = 0; arrival < 6; arrival++) await page.keyboard.press("Shift+ArrowRight");
  for (const [sentence, line, local] of [
    ["Fay arrives and bids 9 for Design and 3 for Support.", "for each", "24"],
    ["from 24 to 25: Fay would take Design, and Cy would drop out", "Find the best matching", "25"],
    ["gives Design to Fay", "Propose", "25"],
    ["Design went to Cy at step 6", "still free", "25"],
  ]) {
    await app.button("Step").click();
    await expect(app.narration).toContainText(sentence);
    await expect(lit).toContainText(line);
    await expect(app.score("local")).toHaveText(local);
    await expect(page.locator(".stage [data-state=committed]")).toHaveCount(3);
  }
  await expect(page.locator(".stage [data-state=blocked]")).toHaveCount(1);
  await app.button("Back").click();
  await expect(page.locator(".stage [data-state=proposed]")).toHaveCount(1);

  await page.keyboard.press("End");
  await expect(page.locator(".stage .band.optimum")).toHaveCount(0);
  await app.field("Show the optimum").check();
  await expect(page.locator(".stage .band.optimum")).toHaveCount(4);
});

test("bids stay hidden until their bidder arrives, and the scrubber moves the run", async ({
  app,
  page,
}) => {
  await app.open();
  await app.field("Position in the run").fill("1");
  await expect(page.getByTestId("place")).toHaveText("1 of 7");
  await expect(page.locator(".stage .label")).toHaveText(["5", "3"]);
});

test("Algorithm 2 shows the LP shares and the draw", async ({ app, page }) => {
  await app.open();
  await app.example("Spectrum bundles");
  await app.field("Position in the run").fill("14");
  await expect(app.narration).toContainText("The draw picks {North, East} for Alto");
  await expect(page.getByTestId("draw").locator(".drawn")).toContainText("North, East");
  await app.button("Back").click();
  await expect(page.getByTestId("share").filter({ hasText: "1/2" })).toHaveCount(3);
});

test("the seed that is shown replays the run on the command line", async ({ app }) => {
  await app.open();
  await app.set("Seed", "123456");
  await app.button("New random order").click();
  await expect(app.field("Seed")).not.toHaveValue("123456");
  const file = readFileSync(await app.download("JSON"), "utf8");
  const run = arrivalsJson(["run", "-", "--seed", await app.field("Seed").inputValue()], file);
  await app.button("To the end").click();
  await expect(app.score("committed")).toHaveText(String(run.value));
  await expect
    .poll(() => app.order())
    .toEqual(run.steps.map((step: { bidder: string }) => step.bidder));
});

test("an optimum that is not proven in time says so @slow", async ({ app }) => {
  await app.open();
  const sizes = {
    "Bidders n": "300",
    "Items m": "100",
    "Bids per bidder": "3",
    "Bundle size d": "6",
  };
  await app.generate("Random hypergraph", { ...sizes, Seed: "1" });
  await expect(app.button("not proven")).toBeVisible({ timeout: 60_000 });
  await expect(app.score("optimum")).toContainText("≥");
});
