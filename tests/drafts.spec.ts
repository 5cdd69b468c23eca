// The user's work on the page: drafts, Undo, typing, and the browser's Back.

import { readFileSync } from "node:fs";
import { Playground, expect, test } from "./playground";
import { seeded } from "./seeded";

/** The edited drafts in storage, by title. */
const stored = (page) =>
  page.evaluate(() =>
    Object.entries(localStorage)
      .filter(([key]) => key.startsWith("arrivals.draft."))
      .map(([, record]) => JSON.parse(record))
      .filter(({ isEdited }) => isEdited)
      .sort((a, b) => a.title.localeCompare(b.title)),
  );
const titles = async (page) => (await stored(page)).map(({ title }) => title);

/** While `window.isHeld`, no worker is handed these requests. `window.release()` hands them over. */
function holdable(methods: string[]) {
  const post = Worker.prototype.postMessage;
  const held = [];
  Worker.prototype.postMessage = function (request) {
    if (window.isHeld && methods.includes(request.method))
      held.push(() => post.call(this, request));
    else post.call(this, request);
  };
  window.release = () => {
    window.isHeld = false;
    for (const send of held.splice(0)) send();
  };
}
const hold = (page) =>
  page.evaluate(() => {
    window.isHeld = true;
  });
const release = (page) => page.evaluate(() => window.release());

async function draft(app, title: string, bidders: number) {
  await app.blank(bidders, 1);
  await app.set("Title", title);
  await expect.poll(() => titles(app.page)).toContain(title);
}

test("Undo after opening an older draft leads back, and changes neither", async ({ app, page }) => {
  await page.clock.install();
  await app.open();
  await draft(app, "Older", 2);
  await draft(app, "Newer", 3);
  const before = await stored(page);
  await app.example("Older");
  await app.button("Undo").click();
  await expect(app.field("Title")).toHaveValue("Newer");
  await page.clock.fastForward(5000);
  expect(await stored(page)).toEqual(before);
});

test("undoing and redoing a Generate or an Import makes no copies", async ({ app, page }) => {
  await app.open();
  await draft(app, "Mine", 2);
  const before = await stored(page);
  await app.generate("Random graph", { "Bidders n": "9" });
  await expect(app.sizes).toContainText("n = 9");
  await app.import({
    name: "a.csv",
    mimeType: "text/csv",
    buffer: Buffer.from("bidder,item,weight\nAda,A,3\n"),
  });
  await app.button("Use this instance").click();
  for (const [button, n] of [
    ["Undo", 9],
    ["Undo", 2],
    ["Redo", 9],
    ["Undo", 2],
  ]) {
    await app.button(button).click();
    await expect(app.sizes).toContainText(`n = ${n},`);
  }
  expect(await stored(page)).toEqual(before);
  expect(await page.evaluate(() => localStorage.length)).toBe(1);
});

test("a draft that is undone by too many presses can be restored", async ({ app, page }) => {
  await app.open();
  await draft(app, "Alpha", 1);
  await draft(app, "Beta", 2);
  for (let presses = 0; presses < 5; presses++) await app.button("Undo").click();
  await expect(page.getByText("This is another draft: Alpha")).toBeVisible();
  await app.button("Add an item").click();
  await app.button("Examples and drafts…").click();
  await app.button("Restore Beta").click();
  await page.getByRole("button", { name: /^Beta/ }).click();
  await expect(app.sizes).toContainText("n = 2, m = 1");
});

test("leaving the page in the middle of a field asks first, and keeps the typing", async ({
  app,
  page,
}) => {
  await app.open();
  await app.field("Title").click();
  await app.field("Title").fill("Half a na");
  const asked = page.waitForEvent("dialog");
  await page.evaluate(() => {
    setTimeout(() => location.reload());
  });
  await (await asked).dismiss();
  await expect.poll(() => titles(page)).toEqual(["Half a na"]);
});

test("unfinished text outlasts Draw, a reload and another draft", async ({ app, page }) => {
  await app.open();
  await app.openSettings();
  await app.button("Text").click();
  const box = app.field("Instance file");
  await expect(box).toHaveValue(/"bidders"/);
  const whole = (await box.inputValue()).replace("Ada", "Zed");
  const unfinished = whole.trimEnd().slice(0, -1);
  await box.fill(unfinished);
  await app.button("Draw").click();
  await app.button("Text").click();
  await expect(box).toHaveValue(unfinished);
  await page.reload();
  await expect(box).toHaveValue(unfinished);
  await expect(page.getByRole("alert")).toContainText("ends too early");
  await app.example("Spectrum");
  await expect(box).toHaveValue(/Spectrum/);
  await app.button("Undo").click();
  await expect(box).toHaveValue(unfinished);
  await box.fill(whole);
  await expect(app.bidder("Zed")).toBeVisible();
  await expect
    .poll(async () => (await stored(page)).map(({ typed }) => typed))
    .toEqual([undefined]);
});

test("text that a drawing has overtaken is kept, and replaces nothing unasked", async ({
  app,
  page,
}) => {
  await app.open();
  await app.openSettings();
  await app.button("Text").click();
  const box = app.field("Instance file");
  await expect(box).toHaveValue(/"bidders"/);
  await box.fill("{ unfinished");
  await app.set("Seed", "5");
  await expect(page.getByRole("alert")).toContainText("line 1", { ignoreCase: true });
  await app.button("Add an item").click();
  await expect(page.getByRole("alert")).toContainText("has changed since you typed");
  await expect(box).toHaveValue("{ unfinished");
  await app.button("Discard what I typed").click();
  await expect(box).toHaveValue(/"A"/);
  await app.button("Bring back what I typed").click();
  await expect(box).toHaveValue("{ unfinished");
});

test("Back and Forward move between the playground, the Lab and lesson screens", async ({
  app,
  page,
}) => {
  await app.open();
  await draft(app, "Mine", 2);
  const stops = [
    [null, () => expect(app.field("Title")).toHaveValue("Mine")],
    [app.button("Lab"), () => expect(app.button("Run")).toBeVisible()],
    [app.button("Lessons"), () => expect(page.getByText("Nine short lessons")).toBeVisible()],
    [
      page.getByRole("button", { name: "The secretary problem" }),
      () => expect(page.locator(".crumbs")).toContainText("1 of 4"),
    ],
    [app.button("Next"), () => expect(page.locator(".crumbs")).toContainText("2 of 4")],
  ];
  for (const [button, isThere] of stops) {
    await button?.click();
    await isThere();
  }
  await page.reload();
  await stops[4][1]();
  for (const [, isThere] of stops.toReversed().slice(1)) {
    await page.goBack();
    await isThere();
  }
  for (const [, isThere] of stops.slice(1)) {
    await page.goForward();
    await isThere();
  }
  expect(await titles(page)).toEqual(["Mine"]);
});

test("a lesson's instance opens at its beat, and the lesson keeps its place", async ({
  app,
  page,
}) => {
  await app.open("?lesson=algorithm-1&screen=3");
  const sentence = await app.narration.textContent();
  await app.button("Open this instance in the playground").click();
  await expect(app.field("Title")).toBeVisible();
  await expect(app.narration).toHaveText(sentence);
  await page.goBack();
  await expect(page.locator(".crumbs")).toContainText("Algorithm 1 · 3 of 4");
  await page.goForward();
  await app.button("Lessons").click();
  await expect(page.locator(".crumbs")).toContainText("Algorithm 1 · 3 of 4");
  await app.button("Lessons").click();
  await expect(page.getByText("Nine short lessons")).toBeVisible();
});

test("Back from a pasted link returns to the draft, with its last edit", async ({ app, page }) => {
  await app.open();
  const { hash } = new URL(await app.link());
  await draft(app, "Mine", 2);
  // The address follows a moment later, and pasting the one that is there changes nothing.
  await expect(page).toHaveURL(await app.link());
  await app.pasteLink(hash);
  await expect(app.sizes).toContainText("n = 7");
  await page.goBack();
  await expect(app.field("Title")).toHaveValue("Mine");
  await app.button("Add an item").click();
  await expect(app.sizes).toContainText("n = 2, m = 2");
  await page.goForward();
  await expect(app.sizes).toContainText("n = 7");
  expect(await titles(page)).toEqual(["Mine"]);
});

test("an edit in flight is stored in its own draft when another is opened", async ({
  app,
  page,
}) => {
  await page.addInitScript(holdable, ["edit"]);
  await app.open();
  await draft(app, "First", 2);
  await draft(app, "Second", 3);
  await hold(page);
  await app.button("Add a bidder").click();
  await app.button("Examples and drafts…").click();
  await page.getByRole("button", { name: /^First/ }).click();
  await release(page);
  await expect(app.field("Title")).toHaveValue("First");
  expect(
    (await stored(page)).map(({ draft }) => JSON.parse(draft).instance.bidders.length),
  ).toEqual([2, 4]);
});

test("on a slow engine, a deletion removes one bid and a later edit finds its own", async ({
  app,
  page,
}) => {
  await page.addInitScript(holdable, ["edit"]);
  await app.open();
  await app.blank(1, 3);
  for (const [item, weight] of [
    ["A", "1"],
    ["B", "2"],
    ["C", "3"],
  ])
    await app.bid("Ada", item, weight);
  await app.openSettings();
  await app.button("Table").click();
  await hold(page);
  await app.set("Ada for A", "");
  await app.set("Ada for C", "9");
  await app.field("Title").focus();
  await release(page);
  await expect
    .poll(async () => JSON.parse((await stored(page))[0].draft).instance.bidders[0].bids)
    .toEqual([
      { items: ["B"], weight: 2 },
      { items: ["C"], weight: 9 },
    ]);
  await expect(page.getByRole("alert")).toBeHidden();
});

test("the exact value can be asked for again after an Undo", async ({ app, page }) => {
  await page.addInitScript(holdable, ["exact"]);
  await app.open();
  await app.generate("Random graph", { "Bidders n": "10" });
  await hold(page);
  await app.button("Calculate its exact average").click();
  await app.button("Add a bidder").click();
  await expect(app.button("Calculate its exact average")).toBeVisible();
  await app.button("Undo").click();
  await expect(app.sizes).toContainText("n = 10");
  await release(page);
  await app.button("Calculate its exact average").click();
  await expect(page.getByTestId("exact")).toContainText("Its exact average here is");
});

test("drafts show their size and time, and can be renamed, deleted and restored @slow", async ({
  app,
  page,
}) => {
  await app.open();
  await draft(app, "First", 2);
  await draft(app, "Second", 3);
  await app.button("Examples and drafts…").click();
  const list = page.getByRole("region", { name: "Your drafts" });
  await expect(list.getByRole("listitem")).toHaveText([
    /^Second on the stage 3 bidders, 1 item, 0 bids · .*\d:\d\d/,
    /^First\s+2 bidders, 1 item, 0 bids · .*\d:\d\d/,
  ]);
  await app.button("Rename First").click();
  await app.enter("New name of First", "<b>Tuesday</b>");
  await app.button("Delete <b>Tuesday</b>").dblclick();
  await expect(app.button("Restore <b>Tuesday</b>")).toBeFocused();
  await app.button("Delete Second").click();
  await expect(app.button("Restore Second")).toBeVisible();
  await page.reload();
  await app.button("Examples and drafts…").click();
  await app.button("Delete for good: Second").dblclick();
  await app.button("Restore <b>Tuesday</b>").click();
  await page.getByRole("button", { name: /^<b>Tuesday/ }).click();
  await expect(app.field("Title")).toHaveValue("<b>Tuesday</b>");
  await expect(app.sizes).toContainText("n = 2, m = 1");
  expect(await titles(page)).toEqual(["<b>Tuesday</b>"]);
});

test("frozen records open whole, and listing them changes none", async ({ app, page }) => {
  const records = JSON.parse(readFileSync("tests/stored-records.json", "utf8"));
  await app.open();
  await page.evaluate((all) => Object.assign(localStorage, all), records);
  await page.goto("about:blank");
  await app.open();
  await expect(app.field("Instance file")).toHaveValue('{ "arrivals": 1, "items": [');
  await app.button("Examples and drafts…").click();
  await expect(page.getByRole("region", { name: "Deleted drafts" })).toContainText("Discarded");
  await expect(page.getByRole("button", { name: /^Forked.*two tabs changed it/ })).toBeVisible();
  await page.getByRole("button", { name: /^Plain.*2 bidders, 1 item, 2 bids/ }).click();
  await expect(app.score("optimum")).toHaveText("5");
  expect(await page.evaluate(() => ({ ...localStorage }))).toEqual(records);
});

test("a tab whose draft another tab changes goes on with a copy, and says so", async ({
  app,
  page,
  context,
}) => {
  await app.open();
  await draft(app, "Mine", 2);
  const other = new Playground(await context.newPage());
  await other.open();
  await other.set("Title", "Theirs");
  await expect(page.getByText("goes on with a copy")).toBeVisible();
  await expect.poll(() => titles(other.page)).toEqual(["Mine", "Theirs"]);
});

test("random work with real reloads, Back and storage keeps each draft once @slow", async ({
  app,
  page,
}) => {
  const { pick } = seeded(7);
  await app.open();
  /** By title, the count of bidders that each draft should have. */
  const sizes = {};
  let shown = "";
  const acts = {
    async new() {
      shown = `Draft ${Object.keys(sizes).length + 10}`;
      sizes[shown] = 1;
      await draft(app, shown, 1);
    },
    async edit() {
      await app.button("Add a bidder").click();
      sizes[shown]++;
    },
    async open() {
      shown = pick(Object.keys(sizes));
      await app.example(shown);
    },
    async "look elsewhere and undo"() {
      await app.example("Spectrum");
      await app.button("Undo").click();
    },
    async "visit the lessons"() {
      await app.button("Lessons").click();
      await page.goBack();
    },
    reload: () => page.reload(),
  };
  await acts.new();
  for (let turn = 0; turn < 30; turn++) {
    await pick(Object.values(acts))();
    await expect(app.field("Title")).toHaveValue(shown);
    await expect(app.sizes).toContainText(`n = ${sizes[shown]},`);
    expect((await stored(page)).map(({ title, size }) => [title, size.bidders])).toEqual(
      Object.entries(sizes),
    );
  }
});
