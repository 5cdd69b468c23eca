// One gesture acts once, and on the thing that it was aimed at.

import type { Locator, Page } from "@playwright/test";
import { fragmentOf } from "./command";
import { type Playground, centre, expect, test } from "./playground";

/** Makes the first click of a double click, and returns the second, for when the page has changed. */
async function firstClick(target: Locator) {
  const { mouse } = target.page();
  await target.click();
  return async () => {
    await mouse.down({ clickCount: 2 });
    await mouse.up({ clickCount: 2 });
  };
}

/** Presses a key, and repeats it as a keyboard does once `hasActed` is through. */
async function holdKey(page: Page, key: string, hasActed: () => Promise<void>) {
  await page.keyboard.down(key);
  await hasActed();
  for (let repeat = 0; repeat < 3; repeat++) await page.keyboard.down(key);
  await page.keyboard.up(key);
}

/** A finger with a clock of its own, so that the machine's speed does not decide what is a double tap. */
async function fingerOn(page: Page) {
  const device = await page.context().newCDPSession(page);
  let timestamp = Date.now() / 1000;
  const send = (type: "touchStart" | "touchMove" | "touchEnd", ...touchPoints) => {
    timestamp += 0.05;
    return device.send("Input.dispatchTouchEvent", { type, touchPoints, timestamp });
  };
  return {
    async tap(point) {
      await send("touchStart", point);
      await send("touchEnd");
    },
    async drag(from, to) {
      await send("touchStart", from);
      for (let step = 1; step <= 8; step++) {
        const along = (axis: "x" | "y") => from[axis] + ((to[axis] - from[axis]) * step) / 8;
        await send("touchMove", { x: along("x"), y: along("y") });
      }
      await send("touchEnd");
    },
    pause() {
      timestamp += 1;
    },
  };
}

/** Waits for all edits so far, by making one more that shows. */
async function settle(app: Playground) {
  const items = Number(/m = (\d+)/.exec(await app.sizes.textContent())[1]);
  await app.button("Add an item").press("Enter");
  await expect(app.sizes).toContainText(`m = ${items + 1},`);
}

/** Each bidder wants a bid of its own, so that a game offers Accept at every arrival. */
const OWN_ITEMS = {
  items: ["A", "B", "C"],
  bidders: ["A", "B", "C"].map((item) => ({
    name: `Fan of ${item}`,
    bids: [{ items: [item], weight: 1 }],
  })),
};

for (const [width, height] of [
  [360, 640],
  [390, 720],
  [412, 915],
]) {
  test.describe(`a finger at ${width} × ${height}`, () => {
    test.use({ viewport: { width, height }, hasTouch: true, isMobile: true });

    for (const taps of [1, 2]) {
      test(`only opens a name's card with ${taps === 1 ? "a tap" : "a double tap"} @slow`, async ({
        app,
        page,
      }) => {
        await app.open();
        const names = await app.order();
        const finger = await fingerOn(page);
        for (const name of names) {
          await app.name(`Bidder ${name}`).scrollIntoViewIfNeeded();
          const point = await centre(app.name(`Bidder ${name}`));
          finger.pause();
          for (let tap = 0; tap < taps; tap++) {
            await finger.tap(point);
            await expect(app.field("Name of the bidder")).toHaveValue(name);
          }
          await expect(app.field("Name of the bidder")).toBeFocused();
          await page.keyboard.press("Escape");
        }
        await settle(app);
        expect(await app.order()).toEqual(names);
      });
    }

    test("reorders by a bidder's name, and scrolls elsewhere", async ({ app, page }) => {
      await app.open(fragmentOf("graph -n 50 -m 5"));
      await app.button("Graph").tap();
      const [first, second, third, fourth] = await app.order();
      const finger = await fingerOn(page);
      const scrolled = () => page.locator(".stage").evaluate((stage) => stage.scrollTop);
      const low = await centre(app.name(`Bidder ${fourth}`));
      const high = await centre(app.name(`Bidder ${first}`));
      await finger.drag(low, high);
      await expect
        .poll(async () => (await app.order()).slice(0, 4))
        .toEqual([fourth, first, second, third]);
      expect(await scrolled()).toBe(0);
      finger.pause();
      await finger.drag({ x: width / 2, y: low.y + 60 }, { x: width / 2, y: high.y });
      await expect.poll(scrolled).toBeGreaterThan(0);
    });
  });
}

test.describe("a double tap", () => {
  test.use({ viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true });

  test("on Accept decides one arrival, and a later tap the next", async ({ app, page }) => {
    await app.open(fragmentOf(OWN_ITEMS));
    await app.button("Settings").tap();
    await app.button("Play it yourself").tap();
    const turn = page.getByTestId("turn");
    const finger = await fingerOn(page);
    const accept = await centre(page.getByRole("button", { name: "Accept" }));
    finger.pause();
    await finger.tap(accept);
    await expect(turn).toContainText("Arrival 2 of 3");
    await finger.tap(accept);
    finger.pause();
    await finger.tap(await centre(app.button("Pass")));
    await expect(turn).toContainText("Arrival 3 of 3 · you have 1.");
  });
});

test.describe("a double click", () => {
  for (const move of [/Accept/, /Pass/]) {
    test(`on ${move.source} decides one arrival`, async ({ app, page }) => {
      await app.open(fragmentOf(OWN_ITEMS));
      await app.openSettings();
      await app.button("Play it yourself").click();
      const turn = page.getByTestId("turn");
      const secondClick = await firstClick(page.getByRole("button", { name: move }));
      await expect(turn).toContainText("Arrival 2 of 3");
      await secondClick();
      // This move shows in the value only if it is the second arrival's.
      await page.keyboard.press(move.source === "Pass" ? "1" : "0");
      await expect(turn).toContainText("Arrival 3 of 3 · you have 1.");
    });
  }

  test("on Run does not stop the experiment, and one on Stop does not start it", async ({
    app,
    page,
  }) => {
    await app.open(fragmentOf("graph -n 200 -m 100"));
    await app.button("Lab").click();
    await app.field("Trials").fill("1000000");
    const afterRun = await firstClick(app.button("Run"));
    await expect(app.button("Stop")).toBeVisible();
    await afterRun();
    await settleTimers(page);
    await expect(app.button("Stop")).toBeVisible();
    const afterStop = await firstClick(app.button("Stop"));
    await expect(app.button("Run")).toBeVisible();
    await afterStop();
    await settleTimers(page);
    await expect(app.button("Run")).toBeVisible();
  });

  test("in the gallery does not reach the stage behind it", async ({ app, page }) => {
    await app.open();
    await app.button("Examples and drafts…").click();
    const example = page.getByRole("dialog").getByRole("button", { name: "Spectrum" });
    const secondClick = await firstClick(example);
    await expect(page.getByRole("dialog")).toBeHidden();
    // Whatever lies under the pointer depends on the layout, so the test listens for all of it.
    await page.evaluate(() => {
      window.heard = [];
      for (const type of ["mousedown", "click", "dblclick"])
        document.addEventListener(type, () => window.heard.push(type), true);
    });
    await secondClick();
    expect(await page.evaluate(() => window.heard)).toEqual([]);
  });

  test("on an item puts it into the bundle, and on a chip removes one item", async ({ app }) => {
    await app.open();
    await app.blank(1, 3);
    await app.bidder("Ada").click();
    for (const item of ["A", "B", "C"]) await app.item(item).dblclick();
    await expect(app.card.locator(".chip")).toHaveText(["A", "B", "C"]);
    await app.button("Remove A").dblclick();
    await expect(app.card.locator(".chip")).toHaveText(["B", "C"]);
  });

  test("counts twice where presses add up, and still selects a word", async ({ app, page }) => {
    await app.open();
    await app.openSettings();
    await app.field("Pace").selectOption("arrivals");
    await app.button("Step").click({ clickCount: 3 });
    await expect(page.getByTestId("place")).toHaveText("3 of 7");
    await app.button("Back").dblclick();
    await expect(page.getByTestId("place")).toHaveText("1 of 7");
    await app.button("Add a bidder").dblclick();
    await app.button("Add an item").dblclick();
    await expect(app.sizes).toContainText("n = 9, m = 6");
    await app.button("Undo").dblclick();
    await expect(app.sizes).toContainText("n = 9, m = 4");
    await app.button("Redo").dblclick();
    await expect(app.sizes).toContainText("n = 9, m = 6");
    await app.set("Title", "Two words");
    await app.field("Title").dblclick({ position: { x: 16, y: 12 } });
    await page.keyboard.type("Some");
    await expect(app.field("Title")).toHaveValue("Some words");
  });

  test("turns two screens of a lesson, and two stops of Rewind", async ({ app, page }) => {
    await page.goto("?lesson=algorithm-1&screen=1");
    await app.button("Next").dblclick();
    await expect(page.locator(".crumbs")).toContainText("3 of");
    await app.open();
    await app.openSettings();
    await app.button("Rewind the proof").click();
    await expect(app.narration).toContainText("Who came last?");
    await app.button("Step").dblclick();
    await expect(app.field("Position in the proof")).toHaveValue("2");
  });
});

/** Lets the timers run that a click has set. */
function settleTimers(page: Page) {
  return page.evaluate(() => new Promise((resolve) => setTimeout(() => setTimeout(resolve))));
}

test.describe("a held key", () => {
  for (const key of ["0", "Enter"]) {
    test(`${key} passes one arrival`, async ({ app, page }) => {
      await app.open(fragmentOf(OWN_ITEMS));
      await app.openSettings();
      await app.button("Play it yourself").click();
      const turn = page.getByTestId("turn");
      await expect(app.button("Pass")).toBeFocused();
      await holdKey(page, key, () => expect(turn).toContainText("Arrival 2 of 3"));
      await page.keyboard.press("1");
      await expect(turn).toContainText("Arrival 3 of 3 · you have 1.");
    });
  }

  test("deletes one bidder, types nothing into the card that it opened, and steps on", async ({
    app,
    page,
  }) => {
    await app.open();
    await app.button("Bidder Fay").focus();
    await holdKey(page, "Delete", () => expect(app.sizes).toContainText("n = 6,"));
    await settle(app);
    await expect(app.sizes).toContainText("n = 6,");
    await app.button("Item Design").focus();
    await holdKey(page, "Space", () => expect(app.field("Name of the item")).toBeFocused());
    await expect(app.field("Name of the item")).toHaveValue("Design");
    await page.keyboard.press("Escape");
    await app.openSettings();
    await app.field("Pace").selectOption("arrivals");
    await app.button("Step").press("Home");
    await holdKey(page, "Enter", async () => {});
    await expect(page.getByTestId("place")).toHaveText("4 of 6");
  });

  test("Space starts the player once", async ({ app, page }) => {
    await app.open();
    await holdKey(page, "Space", () => expect(app.button("Pause")).toBeVisible());
    await expect(app.button("Pause")).toBeVisible();
  });
});

test.describe("the keys that step", () => {
  test("pass Rewind's menu, which keeps up and down", async ({ app, page }) => {
    await app.open();
    await app.openSettings();
    await app.button("Rewind the proof").click();
    const menu = page.getByRole("combobox");
    await menu.selectOption("4");
    await menu.press("ArrowDown");
    await expect(app.narration).toContainText("5");
    await menu.press("ArrowRight");
    await menu.press("PageDown");
    await expect(app.field("Position in the proof")).toHaveValue("2");
    await expect(menu).toHaveValue("5");
  });

  test("pass the playground's menus, and a clicker's pass its fields", async ({ app, page }) => {
    await app.open();
    await app.openSettings();
    await app.field("Pace").selectOption("arrivals");
    for (const [index, label] of ["Pace", "Speed", "Algorithm", "Compare with"].entries()) {
      const before = await app.field(label).inputValue();
      await app.field(label).press("ArrowRight");
      await expect(page.getByTestId("place")).toHaveText(`${index + 1} of 7`);
      await expect(app.field(label)).toHaveValue(before);
    }
    await app.field("Seed").press("ArrowRight");
    await app.field("Seed").press("PageDown");
    await expect(page.getByTestId("place")).toHaveText("5 of 7");
    await app.field("Algorithm").selectOption("greedy");
    await expect(app.button("Undo")).toBeEnabled();
    await app.field("Algorithm").press("Control+z");
    await expect(app.field("Algorithm")).toHaveValue("matching");
  });
});

test.describe("Table", () => {
  /** Opens Ada with these bids, such as "AB3", and Ben with none. */
  async function openTable(app: Playground, ...written: string[]) {
    const bids = written.map((bid) => ({
      items: [...bid.slice(0, -1)],
      weight: Number(bid.at(-1)),
    }));
    const bidders = [
      { name: "Ada", bids },
      { name: "Ben", bids: [] },
    ];
    await app.open(fragmentOf({ items: [..."ABCDEF"], bidders }));
    await app.openSettings();
    await app.button("Table").click();
  }

  /** Types with no pause for the engine. */
  async function typeCells(page: Page, ...cells: string[]) {
    for (const cell of cells) {
      await page.keyboard.type(cell);
      await page.keyboard.press("Tab");
    }
  }

  const expectCells = (page: Page, cells: string) =>
    expect
      .poll(() =>
        page
          .locator(".table-view input")
          .evaluateAll((all) => all.map((input) => input.value).join("|")),
      )
      .toBe(cells);

  test("takes bid after bid by Tab, also past the end of a page", async ({ app, page }) => {
    await openTable(app, "AB1", "A2", "B3", "C4");
    await app.field("Items of a new bid by Ada").click();
    await typeCells(page, "D", "12", "F,E", "7");
    await expectCells(page, "Ada|A, B|1|A|2|B|3|C|4|D|12|E, F|7||Ben|");
    await expect(app.field("Items of a new bid by Ada")).toBeFocused();
    await app.button("Undo").click();
    await expectCells(page, "Ada|A, B|1|A|2|B|3|C|4|D|12||Ben|");
  });

  test("keeps what is typed while the engine saves the same bid", async ({ app, page }) => {
    await openTable(app, "AB1");
    await app.field("Items of a new bid by Ada").fill("C");
    // Both cells are entered in one task, so no answer of the engine comes between them.
    await page.evaluate(() => {
      const items = document.activeElement;
      const weight = items.closest(".bid").querySelectorAll("input")[1];
      const enter = () => new KeyboardEvent("keydown", { key: "Enter", bubbles: true });
      items.dispatchEvent(enter());
      weight.focus();
      weight.value = "12";
      weight.dispatchEvent(new Event("input", { bubbles: true }));
      weight.dispatchEvent(enter());
    });
    await expect(app.button("Ada bids 12 for C")).toBeVisible();
    await expectCells(page, "Ada|A, B|1|C|12||Ben|");
    await expect(app.field("Weight of bid 2 by Ada")).toBeFocused();
  });

  test("keeps the caret in its bid when the one above is deleted", async ({ app, page }) => {
    await openTable(app, "AB1", "C2", "D3");
    await app.field("Weight of bid 1 by Ada").fill("");
    await page.keyboard.press("Tab");
    await expectCells(page, "Ada|C|2|D|3||Ben|");
    await typeCells(page, "E", "9");
    await expect(app.button("Ada bids 9 for E")).toBeVisible();
    await expectCells(page, "Ada|E|9|D|3||Ben|");
  });

  test("keeps a refused bid to be mended, or dropped by Escape", async ({ app, page }) => {
    await openTable(app, "AB1");
    await app.field("Items of a new bid by Ada").click();
    await typeCells(page, "Z", "12");
    await expect(page.getByRole("alert")).toContainText("Z");
    await expect(app.field("Items of a new bid by Ada")).toHaveAttribute("aria-invalid", "true");
    await app.set("Items of a new bid by Ada", "C");
    await expect(app.button("Ada bids 12 for C")).toBeVisible();
    await app.set("Weight of bid 2 by Ada", "-1");
    await expect(app.field("Weight of bid 2 by Ada")).toHaveAttribute("aria-invalid", "true");
    await page.keyboard.press("Escape");
    await page.keyboard.press("Tab");
    await page.keyboard.type("D");
    await page.keyboard.press("Escape");
    await expectCells(page, "Ada|A, B|1|C|12||Ben|");
    await expect(app.field("Items of a new bid by Ada")).toBeFocused();
    await expect(page.getByRole("alert")).toBeHidden();
  });

  test("shows both of two bids on one item, and edits the second", async ({ app, page }) => {
    await openTable(app, "A3", "A5");
    await expectCells(page, "Ada|A|3|A|5||Ben|");
    await app.set("Weight of bid 2 by Ada", "8");
    await expect(app.score("optimum")).toHaveText("8");
    await expectCells(page, "Ada|A|3|A|8||Ben|");
  });
});

test("on a phone Pass stays in its place, however many bids there are", async ({ app, page }) => {
  await app.open();
  await app.openSettings();
  await app.button("Play it yourself").click();
  await page.setViewportSize({ width: 360, height: 640 });
  const places = new Set();
  for (let arrival = 1; arrival <= 7; arrival++) {
    await expect(page.getByTestId("turn")).toContainText(`Arrival ${arrival} of 7`);
    const { x, y } = await app.button("Pass").boundingBox();
    places.add(`${Math.round(x)}, ${Math.round(y)}`);
    await page.keyboard.press("0");
  }
  expect([...places]).toHaveLength(1);
});

test("a refusal in Table is whole, and covers no cell beside it", async ({ app, page }) => {
  await app.open();
  await app.openSettings();
  await app.button("Table").click();
  const cells = page.locator(".table-view tbody tr").first().locator("td input");
  await cells.last().fill("x");
  await cells.last().press("Tab");
  const message = page.locator(".table-view .problem");
  await expect(message).toBeInViewport({ ratio: 1 });
  const table = await page.locator(".table-view table").boundingBox();
  expect((await message.boundingBox()).y).toBeGreaterThan(table.y + table.height);
});
