// One step of a run can take minutes. The page must stay usable, and the work must end when it is left.

import { fragmentOf } from "./command";
import { linkTo, starter } from "./own";
import { expect, test } from "./playground";

const SLOW_AUCTION = "auction -n 20 -m 2000 -d 2000 --valuation xos";

for (const whose of ["a built-in algorithm", "the user's code"]) {
  test(`a long step of ${whose} holds up neither an edit nor New @slow`, async ({ app, page }) => {
    await app.open();
    await expect(page.getByTestId("exact")).toContainText("Its exact average here");
    const idleWorkers = page.workers().length;
    await page.goto("about:blank");
    const link = fragmentOf(SLOW_AUCTION);
    await app.open(whose.includes("code") ? await linkTo(starter("algorithm-1"), link) : link);
    await expect(page.getByLabel("Computing the run")).toBeVisible();
    // The sample's quick steps may have come already. The wait is after the last of them.
    await page.keyboard.press("End");
    await expect(page.getByText("Computing the next step…")).toBeVisible();
    await app.set("Title", "Slow");
    await expect(app.button("Undo")).toHaveAttribute("aria-disabled", "false");
    await expect(page.getByLabel("Computing the run")).toBeVisible();

    await app.blank(1, 1);
    await expect(page.getByLabel("Computing the run")).toBeHidden();
    await expect.poll(() => page.workers().length).toBeLessThanOrEqual(idleWorkers);
  });
}
