// Long work stops when its screen is left, or when its question changes.

import { expect, test } from "./playground";

/** From now on, a worker that is sent `method` never answers, and is listed in `window.stuck`. */
function stall(page, method: string) {
  return page.evaluate((stalled) => {
    const { postMessage, terminate } = Worker.prototype;
    window.stuck = [];
    Worker.prototype.postMessage = function (request) {
      if (request.method === stalled) window.stuck.push(this);
      if (!window.stuck.includes(this)) postMessage.call(this, request);
    };
    Worker.prototype.terminate = function () {
      this.isStopped = true;
      terminate.call(this);
    };
  }, method);
}

/** Waits until the stalled requests, in the order that they were made, are in these states. */
function expectWork(page, ...states: ("running" | "stopped")[]) {
  const read = () => window.stuck.map((worker) => (worker.isStopped ? "stopped" : "running"));
  return expect.poll(() => page.evaluate(read)).toEqual(states);
}

test("the sheet stops for another count of variants, and when it is left", async ({
  app,
  page,
}) => {
  await app.open();
  await app.generate("Random graph", {});
  await app.button("Exercise sheet").click();
  await expect(app.button("Print")).toBeEnabled();
  await stall(page, "handout");
  await app.field("Variants").check();
  await expectWork(page, "running");
  await app.set("How many", "100");
  await expectWork(page, "stopped", "running");
  await app.button("Leave the sheet").click();
  await expectWork(page, "stopped", "stopped");
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("Rewind stops for another step, and when it is left", async ({ app, page }) => {
  await app.open();
  await app.openSettings();
  await app.button("Rewind the proof").click();
  const step = page.getByLabel("Step ℓ");
  await expect(step).toBeVisible();
  await stall(page, "rewind");
  await step.selectOption("4");
  await expectWork(page, "running");
  await step.selectOption("6");
  await expectWork(page, "stopped", "running");
  await expect(page.getByRole("alert")).toHaveCount(0);
  await page.goBack();
  await expectWork(page, "stopped", "stopped");
});

test("the slides of Rewind stop when they are cancelled", async ({ app, page }) => {
  await app.open();
  await app.openSettings();
  await app.button("Rewind the proof").click();
  await expect(page.getByLabel("Step ℓ")).toBeVisible();
  await app.chooseSlides({});
  await expect(page.getByRole("img", { name: "Preview: " })).toBeVisible();
  await stall(page, "rewind");
  await app.button("Beamer").click();
  await expectWork(page, "running");
  await app.button("Cancel").click();
  await expectWork(page, "stopped");
});

test("the questions of Predict stop for an edit, and when it is switched off", async ({
  app,
  page,
}) => {
  await app.open();
  await stall(page, "predictions");
  await app.openSettings();
  await app.field("Predict each step").check();
  await expectWork(page, "running");
  await app.button("Add an item").click();
  await expectWork(page, "stopped", "running");
  await app.field("Predict each step").uncheck();
  await expectWork(page, "stopped", "stopped");
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("the preview of an import stops for other text, and when it is closed", async ({
  app,
  page,
}) => {
  await app.open();
  await stall(page, "preview");
  await app.button("Import").click();
  await app.field("Pasted cells").fill("1,2");
  await expectWork(page, "running");
  await app.field("Pasted cells").fill("3,4");
  await expectWork(page, "stopped", "running");
  await app.button("Close").click();
  await expectWork(page, "stopped", "stopped");
});
