// No work is lost without a word: in Import, with full storage, in two tabs, or by a reload.

import { readFileSync } from "node:fs";
import { Playground, downloaded, expect, test } from "./playground";

const FROZEN_FILE = "tests/stored-drafts-file.json";
const CELLS = "\tA\tB\nAda\t1\t2\n";

const fileOf = (text: string, name = "drafts.json") => ({
  name,
  mimeType: "text/plain",
  buffer: Buffer.from(text),
});
const allStorage = (page) => page.evaluate(() => ({ ...localStorage }));
const rows = (page) => page.getByRole("region", { name: "Your drafts" }).getByRole("listitem");
const openList = (app) => app.button("Examples and drafts…").click();

async function storedTitles(page) {
  return Object.entries(await allStorage(page))
    .filter(([key]) => key.startsWith("arrivals.draft."))
    .map(([, record]) => JSON.parse(record))
    .filter(({ isEdited }) => isEdited)
    .map(({ title }) => title)
    .sort();
}

async function storedDraft(app, title: string, bidders = 2) {
  await app.blank(bidders, 1);
  await app.set("Title", title);
  await expect.poll(() => storedTitles(app.page)).toContain(title);
}

async function choose(app, button: string, file) {
  const [picker] = await Promise.all([
    app.page.waitForEvent("filechooser"),
    app.button(button).click(),
  ]);
  await picker.setFiles(file);
}
const readBack = (app, file) => choose(app, "Read a file of drafts…", file);

/** Fills the real localStorage to its last character. */
const fillStorage = (page) =>
  page.evaluate(() => {
    let filler = "";
    for (let step = 2 ** 23; step >= 1; step /= 2) {
      try {
        localStorage.setItem("filler", filler + "x".repeat(step));
        filler += "x".repeat(step);
      } catch {
        // Half as much may still fit.
      }
    }
  });

/** Whether the page would ask before it is left, in a browser that heeds only `returnValue`. */
const asksOldChrome = (page) =>
  page.evaluate(() => {
    const event = new Event("beforeunload", { cancelable: true });
    Object.defineProperty(event, "returnValue", { value: "", writable: true });
    dispatchEvent(event);
    return Boolean(event.returnValue);
  });

test.describe("Import", () => {
  const understood = (page) => page.getByTestId("understood");

  test("cancelling the file picker leaves the dialog and its text, and Escape closes it", async ({
    app,
    page,
  }) => {
    await app.open();
    await app.button("Import").click();
    await app.field("Pasted cells").fill(CELLS);
    await page.locator("dialog [type=file]").dispatchEvent("cancel", { bubbles: true });
    await expect(understood(page)).toContainText("2 bids");
    await expect(app.field("Pasted cells")).toHaveValue(CELLS);
    await page.keyboard.press("Escape");
    await expect(page.getByRole("dialog")).toBeHidden();
  });

  test("the same file can be chosen again, and keeps its reading", async ({ app, page }) => {
    await app.open();
    await app.button("Import").click();
    const path = "tests/two-sheets.ods";
    await choose(app, "Choose a file…", path);
    await page.getByLabel("The numbers are").selectOption("Costs");
    await choose(app, "Choose a file…", path);
    await expect(page.getByText("The cheaper, the heavier")).toBeVisible();
    await expect(page.getByLabel("The numbers are")).toHaveValue("1");
    // A browser reports no change for a file that the input still holds.
    await expect(page.locator("dialog [type=file]")).toHaveValue("");
  });

  test("Ctrl+V pastes wherever the focus is, and once in the box", async ({
    app,
    page,
    context,
  }) => {
    await context.grantPermissions(["clipboard-write"]);
    await app.open();
    await page.evaluate((text) => navigator.clipboard.writeText(text), CELLS);
    await app.button("Import").click();
    await expect(app.button("Choose a file…")).toBeFocused();
    await page.keyboard.press("ControlOrMeta+V");
    await expect(understood(page)).toContainText("1 bidder, 2 items, 2 bids");
    await page.evaluate(() => navigator.clipboard.writeText("Ben\t3\t4\n"));
    await app.field("Pasted cells").press("ControlOrMeta+End");
    await page.keyboard.press("ControlOrMeta+V");
    await expect(understood(page)).toContainText("2 bidders, 2 items, 4 bids");
  });

  test("a mended file and pasted cells are kept without an edit @slow", async ({ app, page }) => {
    await app.open();
    await app.import(fileOf("bidder,item,weight\nAda,A,3\nBen,A,4\nCy,A,5\n", "a.csv"));
    await page.getByLabel("The numbers are").selectOption("Costs");
    await expect(page.getByText("The cheaper, the heavier")).toBeVisible();
    await app.button("Use this instance").click();
    await expect(app.sizes).toContainText("n = 3,");
    await app.button("Import").click();
    await app.field("Pasted cells").fill(CELLS);
    await app.button("Use this instance").click();
    await app.example("Spectrum");
    await page.reload();
    await openList(app);
    await expect(rows(page)).toHaveText([/1 bidder, 2 items/, /3 bidders, 1 item/]);
  });
});

test.describe("with storage full", () => {
  /** Leaves the stored draft Old, and on the stage the draft Fresh, which found no room. */
  async function runOutOfRoom(app) {
    await app.open();
    await storedDraft(app, "Old", 6);
    await fillStorage(app.page);
    await app.blank(1, 1);
    await app.set("Title", "Fresh");
    await expect(app.page.getByText("This draft is not saved")).toBeVisible();
  }

  test("an unsaved draft off the stage is listed, and a reload asks first @slow", async ({
    app,
    page,
  }) => {
    await runOutOfRoom(app);
    await app.example("Spectrum");
    const asked = page.waitForEvent("dialog", { timeout: 15_000 });
    await page.evaluate(() => {
      setTimeout(() => location.reload());
    });
    await (await asked).dismiss();
    await expect(page.getByText("Another draft is not saved")).toBeVisible();
    await openList(app);
    await page.getByRole("button", { name: /^Fresh not saved/ }).click();
    await expect(app.field("Title")).toHaveValue("Fresh");
  });

  test("the question is also put to Chrome before 119", async ({ app, page }) => {
    await runOutOfRoom(app);
    expect(await asksOldChrome(page)).toBe(true);
  });

  test("Delete makes room, and the unsaved draft takes it @slow", async ({ app, page }) => {
    await runOutOfRoom(app);
    await app.example("Spectrum");
    await openList(app);
    await app.button("Delete Old").dblclick();
    await app.button("Keep Old").click();
    expect(await storedTitles(page)).toEqual(["Old"]);
    await app.button("Delete Old").click();
    await app.button("Delete for good: Old").click();
    await expect.poll(() => storedTitles(page)).toEqual(["Fresh"]);
    await expect(page.getByText("not saved")).toHaveCount(0);
    expect(await asksOldChrome(page)).toBe(false);
  });

  test("a draft with unsaved edits is listed once, and stays deleted @slow", async ({
    app,
    page,
  }) => {
    await app.open();
    await storedDraft(app, "Old");
    await fillStorage(page);
    await app.button("Add a bidder").click();
    await openList(app);
    await expect(rows(page)).toHaveText([/^Old on the stage not saved 3 bidders/]);
    await app.button("Delete Old").click();
    await app.button("Delete for good: Old").click();
    await expect(rows(page)).toHaveCount(0);
    expect(await storedTitles(page)).toEqual([]);
    expect(await asksOldChrome(page)).toBe(false);
  });

  test("the file has unsaved drafts and their text, and a full browser reads it @slow", async ({
    app,
    page,
    browser,
  }) => {
    await runOutOfRoom(app);
    await app.openSettings();
    await app.button("Text").click();
    await expect(app.field("Instance file")).toHaveValue(/"bidders"/);
    await app.field("Instance file").fill("{ <b>unfinished");
    await app.example("Spectrum");
    await openList(app);
    const path = await downloaded(page, app.button("Save all to a file"));

    const other = new Playground(await browser.newPage());
    await other.open(page.url().replace(/#.*/, ""));
    await fillStorage(other.page);
    await openList(other);
    await readBack(other, path);
    await expect(rows(other.page)).toHaveText([/^Fresh\s+not saved/, /^Old\s+not saved/]);
    await readBack(other, path);
    await expect(other.page.getByText("Added 0 drafts. Already here: 2.")).toBeVisible();
    await other.page.getByRole("button", { name: /^Fresh/ }).click();
    await expect(other.field("Instance file")).toHaveValue("{ <b>unfinished");
    await other.page.close();
  });
});

test.describe("the file of drafts", () => {
  const frozen = () => JSON.parse(readFileSync(FROZEN_FILE, "utf8"));

  test("the list warns of Safari, and asks once for lasting storage", async ({ app, page }) => {
    await page.addInitScript(() => {
      window.asked = 0;
      // Firefox's answer comes only when the user gives one.
      navigator.storage.persist = () => new Promise(() => window.asked++);
    });
    await app.open();
    await openList(app);
    await expect(page.getByText("Safari does after seven days")).toBeVisible();
    await app.button("Close").click();
    await storedDraft(app, "Mine");
    expect(await page.evaluate(() => window.asked)).toBe(0);
    for (let times = 0; times < 2; times++) {
      await openList(app);
      await downloaded(page, app.button("Save all to a file"));
      await app.button("Close").click();
    }
    expect(await page.evaluate(() => window.asked)).toBe(1);
  });

  test("the frozen file is read whole, and is written back the same", async ({ app, page }) => {
    await app.open();
    await openList(app);
    await readBack(app, FROZEN_FILE);
    await expect(page.getByText("Added 3 drafts.")).toBeVisible();
    await expect(rows(page)).toHaveText([/^Half typed.*unfinished text/, /^Plain.*2 bids/]);
    await expect(page.getByRole("region", { name: "Deleted drafts" })).toContainText("Discarded");
    const path = await downloaded(page, app.button("Save all to a file"));
    expect(JSON.parse(readFileSync(path, "utf8"))).toEqual(frozen());
    await page.getByRole("button", { name: /^Plain/ }).click();
    await expect(app.score("optimum")).toHaveText("5");
  });

  test("reading again doubles nothing, and overwrites no later edit", async ({ app, page }) => {
    await app.open();
    await openList(app);
    await readBack(app, FROZEN_FILE);
    await app.button("Delete Half typed").click();
    await page.getByRole("button", { name: /^Plain/ }).click();
    await app.button("Add a bidder").click();
    await expect(app.sizes).toContainText("n = 3,");
    const before = await allStorage(page);
    await openList(app);
    await readBack(app, FROZEN_FILE);
    await expect(
      page.getByText("Added 1 draft. Already here: 2, of which 1 among the deleted."),
    ).toBeVisible();
    await expect(rows(page)).toHaveText([/^Plain on the stage 3 bidders/, /^Plain\s+2 bidders/]);
    const after = await allStorage(page);
    expect(after).toMatchObject(before);
    await readBack(app, FROZEN_FILE);
    await expect(page.getByText("Added 0 drafts.")).toBeVisible();
    expect(await allStorage(page)).toEqual(after);
  });

  test("a bad or later file is refused with its cause, and changes nothing", async ({
    app,
    page,
  }) => {
    const [, , plain] = frozen().drafts;
    const holding = (second) => JSON.stringify({ ...frozen(), drafts: [plain, second] });
    await app.open();
    await openList(app);
    const before = await allStorage(page);
    for (const [text, cause] of [
      ["", "not a file of drafts"],
      [JSON.stringify({ ...frozen(), "arrivals-drafts": 2 }), "version 2, from a later release"],
      ['{"arrivals":1}', "to open a single instance, use Import"],
      [JSON.stringify(frozen()).slice(0, -9), "cut short"],
      ['{"arrivals-drafts":"1"}', "no known version"],
      ['{"arrivals-drafts":1}', "lacks the list"],
      [holding(null), "draft 2 lacks the text “draft”"],
      [holding({ ...plain, saved: 1e99 }), "draft 2 lacks the time"],
      [holding({ ...plain, typed: 3 }), "draft 2 lacks the “text”"],
    ]) {
      await readBack(app, fileOf(text));
      await expect(page.getByRole("alert")).toContainText(cause);
    }
    expect(await allStorage(page)).toEqual(before);

    const later = { ...plain, title: "Later", draft: plain.draft.replace(":1,", ":99,") };
    await readBack(app, fileOf(holding(later)));
    await expect(page.getByRole("alert")).toContainText(/“Later” was left out: .*version/);
    expect(await storedTitles(page)).toEqual(["Plain"]);
  });

  test("Import says where such a file is read", async ({ app, page }) => {
    await app.open();
    await app.import(FROZEN_FILE);
    await expect(page.getByRole("alert")).toContainText("read it under “Examples and drafts”");
  });
});

test.describe("two tabs that fork a draft", () => {
  const hasCopy = (app) => app.page.getByText("so this tab goes on with a copy");
  const hasFirst = (app) => app.page.getByText("Another tab keeps its own version");

  async function secondTab(context) {
    const other = new Playground(await context.newPage());
    await other.open();
    return other;
  }

  test("both say so, for as long as the user stays away", async ({ app, page, context }) => {
    await page.clock.install();
    await app.open();
    await storedDraft(app, "Mine");
    const other = await secondTab(context);
    await other.button("Add an item").click();
    await expect(hasCopy(app)).toBeVisible();
    await page.clock.runFor(60_000);
    await expect(hasFirst(other)).toBeVisible();
    await expect(hasCopy(app)).toBeVisible();
    await app.button("Got it").click();
    await expect(hasCopy(app)).toBeHidden();
    await openList(app);
    await expect(rows(page)).toHaveText([/2 items(?!.*copied)/, /1 item.*copied when two tabs/]);
  });

  test("a tab that only looked says so when it types", async ({ app, page, context }) => {
    await app.open();
    await storedDraft(app, "Mine");
    const other = await secondTab(context);
    await app.set("Title", "Changed");
    await expect.poll(() => storedTitles(other.page)).toEqual(["Changed"]);
    await other.openSettings();
    await other.button("Text").click();
    const box = other.field("Instance file");
    await expect(box).toHaveValue(/Mine/);
    await expect(hasCopy(other)).toBeHidden();
    await box.fill((await box.inputValue()).replace("Ada", "Zed"));
    await expect(other.bidder("Zed")).toBeVisible();
    await expect(hasCopy(other)).toBeVisible();
    await expect(hasFirst(app)).toBeVisible();
    expect(await storedTitles(page)).toEqual(["Changed", "Mine"]);
  });
});

test.describe("a reload keeps", () => {
  test("the pace and the speed, and an embed has its own", async ({ app, page }) => {
    await app.open();
    await app.openSettings();
    await app.field("Pace").selectOption("arrivals");
    await app.field("Speed").selectOption("4");
    await page.reload();
    await expect(app.field("Pace")).toHaveValue("arrivals");
    await expect(app.field("Speed")).toHaveValue("4");
    await app.open("?embed&example=jobs");
    await page.reload();
    await expect(app.button("Play")).toBeVisible();
    expect(await page.evaluate(() => sessionStorage["arrivals.tab.player"])).toBe(
      '{"pace":"arrivals","speed":4}',
    );
  });

  test("a prediction's score and place, for the same run only @slow", async ({ app, page }) => {
    const box = page.getByRole("group", { name: "Prediction" });
    await app.open();
    await app.openSettings();
    await app.field("Predict each step").check();
    await app.field("Speed").selectOption("16");
    await app.button("Play").click();
    await box.getByRole("button", { name: "Gets Research" }).click();
    await expect(page).toHaveURL(await app.link());
    for (let reloads = 0; reloads < 2; reloads++) {
      await page.reload();
      await expect(page.getByTestId("verdict")).toContainText("1 of 1 right");
    }
    await app.button("To the end").click();
    await page.reload();
    await expect(app.score("predictions")).toContainText("1 of 1 decision rightly");
    const kept = await page.evaluate(() => sessionStorage["arrivals.tab.prediction"]);
    expect(JSON.parse(kept)).toEqual({
      checksum: expect.any(Number),
      chosen: [expect.any(Number), null, null, null],
      position: "end",
    });
    await app.button("Predict again").click();
    await expect(box).toHaveText("Before each decision you will be asked what happens.");

    await app.button("New random order").click();
    await expect(page).toHaveURL(await app.link());
    await page.addInitScript(
      (json) => sessionStorage.setItem("arrivals.tab.prediction", json),
      kept,
    );
    await page.reload();
    await app.button("Play").click();
    await expect(box.getByRole("button").first()).toBeVisible();
    await app.button("To the end").click();
    await expect(app.score("predictions")).toContainText("0 of 0");
  });

  test("the game's averages, until the game is left @slow", async ({ app, page }) => {
    const averages = page.getByTestId("averages");
    const passOnAll = async () => {
      await expect(async () => {
        await page.keyboard.press("0");
        await expect(averages).toBeVisible({ timeout: 100 });
      }).toPass({ intervals: [0] });
    };
    await app.open();
    await app.openSettings();
    await app.button("Play it yourself").click();
    await passOnAll();
    await expect(averages).toContainText("over 1 round:");
    await page.reload();
    await passOnAll();
    await expect(averages).toContainText("over 2 rounds: you 0%");
    expect(JSON.parse(await page.evaluate(() => sessionStorage["arrivals.tab.game"]))).toEqual({
      game: expect.stringMatching(/ matching false$/),
      scores: Array(2).fill({ yours: 0, theirs: expect.any(Number) }),
    });
    await app.button("Leave the game").click();
    await expect(page).toHaveURL(await app.link());
    await page.reload();
    await app.button("Play it yourself").click();
    await passOnAll();
    await expect(averages).toContainText("over 1 round:");
  });

  test("nothing that it cannot read", async ({ app, page }) => {
    await app.open();
    await page.addInitScript(() =>
      Object.assign(sessionStorage, {
        "arrivals.tab.player": '{"pace":"constructor","speed":-1}',
        "arrivals.tab.prediction": "{cut",
      }),
    );
    await page.reload();
    await expect(app.field("Pace")).toHaveValue("beats");
    await expect(app.field("Speed")).toHaveValue("1");
    await app.openSettings();
    await app.field("Predict each step").check();
    await app.button("To the end").click();
    await expect(app.score("predictions")).toContainText("0 of 0");
  });
});
