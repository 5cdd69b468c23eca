// A generated instance is treated like a drawn one.

import { fragmentOf } from "./command";
import { enterLab, progress } from "./lab";
import { expect, test } from "./playground";

test("with a title it keeps its short link, its variants and its sweeps", async ({ app, page }) => {
  await app.open(fragmentOf("graph -n 8 -m 4 --bids 2"));
  const before = await app.link();
  await app.set("Title", "Week 3");
  await expect.poll(() => app.link()).not.toBe(before);
  expect((await app.link()).length).toBeLessThan(before.length + 16);
  await page.reload();
  await expect(app.field("Title")).toHaveValue("Week 3");

  await app.openSettings();
  await page.getByRole("button", { name: /^Exercise sheet/ }).click();
  await page.getByLabel("Variants").check();
  await expect(page.getByText("Exercise, variant 2: Week 3")).toBeVisible();
  await app.button("Lab").click();
  await app.button("Growing instances").click();
  await app.experiment({ "Up to": "4", Trials: "10" });
  await expect(progress(page)).toContainText("10 trials at each point");
});

test("the game is played against the chosen algorithm", async ({ app, page }) => {
  await app.open(fragmentOf("graph -n 3 -m 2", "--algorithm", "greedy"));
  await app.openSettings();
  await page.getByRole("button", { name: /^Play it yourself/ }).click();
  for (const arrival of [1, 2, 3]) {
    await expect(page.getByTestId("turn")).toContainText(`Arrival ${arrival} of 3`);
    await page.keyboard.press("0");
  }
  await expect(page.getByTestId("result").last()).toContainText("Greedy");
});

test("Growing instances varies what the generator has, from where it can", async ({
  app,
  page,
}) => {
  const vary = page.getByRole("combobox", { name: "Vary" });
  await enterLab(app, fragmentOf("hypergraph -n 6 -m 5 -d 3"));
  await app.button("Growing instances").click();
  await vary.selectOption("items");
  await app.experiment({ Trials: "5" });
  await expect(progress(page)).toContainText("5 trials at each point");

  await app.generate("Secretary", {});
  await expect(vary).toHaveValue("bidders");
  await app.experiment({ "Up to": "5" });
  await expect(page.getByText("These results are stale")).toBeHidden();

  await app.generate("Proposition 6", {});
  await app.button("Go to Theorem 7").click();
  await expect(app.field("Largest q")).toBeVisible();
});
