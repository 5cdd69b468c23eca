// Random sequences of all features on the real page. docs/building.md tells how to run more of them.

import { expect, test } from "@playwright/test";
import { DEVICES } from "./User";
import { Walk } from "./Walk";
import { ACTIONS, type Action, OPENINGS } from "./actions";

/** A count of seeds from 1, or a range such as 17-17. */
const SEEDS = (process.env.ARRIVALS_WALK_SEEDS ?? "5").split("-").map(Number);
const [FIRST_SEED, LAST_SEED] = SEEDS.length > 1 ? SEEDS : [1, SEEDS[0]];
const STEPS = Number(process.env.ARRIVALS_WALK_STEPS ?? 6);

for (let seed = FIRST_SEED; seed <= LAST_SEED; seed++) {
  const device = DEVICES[(seed - 1) % DEVICES.length];
  test(`the walk of seed ${seed}, by ${device.name} @slow`, async ({ browser }) => {
    test.setTimeout(90_000 + 15_000 * STEPS);
    const walk = await Walk.begin(browser, seed, device);
    await walk.step([OPENINGS[seed % OPENINGS.length]]);
    for (let step = 1; step < STEPS; step++) await walk.step(ACTIONS);
    await walk.end();
  });
}

/** For each check, by its message, a step that brings a fault of its kind into the page. */
const FAULTS: Record<string, Pick<Action, "kind" | "run">> = {
  "the page throws nothing": {
    kind: "look",
    run: ({ page }) => page.evaluate(() => reportError(new Error("planted"))),
  },
  "only an edit changes a draft": { kind: "look", run: (user) => user.press("Add an item") },
  "only an edit changes Undo and Redo": {
    kind: "look",
    run: (user) =>
      user.button("Add an item").evaluate((button) => {
        button.insertAdjacentHTML("afterend", '<button aria-label="Redo" aria-disabled="false">');
      }),
  },
  "the chosen algorithm ran": {
    kind: "edit",
    async run(user) {
      // The engine is asked to run the draft as it was before the edit.
      await user.page.evaluate(() => {
        const { postMessage } = Worker.prototype;
        let unedited;
        Worker.prototype.postMessage = function (request) {
          if (request.method === "edit") unedited = request.args[0];
          if (request.method === "startRun") request.args[1] = unedited;
          postMessage.call(this, request);
        };
      });
      await user.choose(user.field("Algorithm"), "greedy");
    },
  },
  "the address reopens": {
    kind: "look",
    async run(user) {
      await user.page.evaluate(() => {
        history.replaceState = () => undefined;
      });
      await user.press("Step");
    },
  },
};

for (const [check, fault] of Object.entries(FAULTS)) {
  test(`the walk fails, with its seed and steps, unless ${check}`, async ({ browser }) => {
    const walk = await Walk.begin(browser, 7, DEVICES[0]);
    await expect(walk.step([{ name: "a fault", ...fault }])).rejects.toThrow(
      new RegExp(`^Seed 7, by mouse:\n  1. Playground, a fault:.*\n\n${check}`),
    );
    await walk.end();
  });
}
