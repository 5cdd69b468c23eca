// Looking at what the Lab has found leaves the draft alone.

import { fragmentOf } from "./command";
import { enterLab, openLab, progress } from "./lab";
import { codeIn, editor, failure, linkTo, starter, write } from "./own";
import { Playground, expect, test } from "./playground";

const storedDrafts = (page) =>
  page.evaluate(() => Object.entries(localStorage).filter(([key]) => key.includes(".draft.")));
const visitBar = (page) => page.getByText(/^Trial [\d,]+ of the Lab/);

async function openWorst(app, name = "Greedy") {
  await app.page.getByRole("button", { name: new RegExp(`open the worst run of ${name}`) }).click();
  await expect(visitBar(app.page)).toContainText(name);
}

test("a visit changes neither the draft nor its history", async ({ app, page }) => {
  await app.open();
  await app.set("Title", "First");
  await app.set("Title", "Second");
  await app.button("Undo").click();
  await expect(app.field("Title")).toHaveValue("First");
  const order = await app.order();
  const stored = await storedDrafts(page);
  await app.button("Lab").click();
  await app.experiment();
  await openWorst(app);
  await expect(app.field("Algorithm")).toHaveValue("greedy");
  expect(await app.order()).not.toEqual(order);
  expect(await storedDrafts(page)).toEqual(stored);

  await app.button("Show my own run").click();
  await expect(app.field("Algorithm")).toHaveValue("matching");
  await expect.poll(() => app.order()).toEqual(order);
  await app.button("Redo").click();
  await expect(app.field("Title")).toHaveValue("Second");
});

test("a title that is typed during a visit is kept, also if Lab is pressed at once", async ({
  app,
  page,
}) => {
  await openLab(app);
  await openWorst(app);
  await app.field("Title").fill("Typed on a visit");
  await app.button("Lab").click();
  await expect(page.getByRole("heading", { name: "Typed on a visit" })).toBeVisible();
  await expect(app.field("Algorithm")).toHaveValue("matching");
  await expect(page.getByText("These results are stale")).toBeHidden();
  await expect(progress(page)).toContainText("10,000 trials in");
});

test("code that is typed during a visit is kept, and runs on the same trial", async ({
  app,
  page,
}) => {
  await enterLab(app, await linkTo(starter("greedy")));
  await app.experiment({ Trials: "50" });
  await openWorst(app, "Your own");
  const order = await app.order();
  await write(app, starter("threshold"));
  await expect(app.button("Undo")).toHaveAttribute("aria-disabled", "false");
  expect(await app.order()).toEqual(order);
  await expect(visitBar(page)).toBeVisible();

  await editor(page).pressSequentially("// mine");
  await app.button("Lab").click();
  await app.button("Playground").click();
  await expect(visitBar(page)).toBeHidden();
  await expect.poll(() => codeIn(page)).toContain("// mine");
});

for (const isStored of [false, true]) {
  test(`reload, Back and Forward keep a visit apart from a draft that is ${isStored ? "" : "not "}stored`, async ({
    app,
    page,
    browser,
  }) => {
    await app.open();
    if (isStored) await app.set("Title", "Mine");
    await app.button("Lab").click();
    await app.experiment();
    await openWorst(app);
    const order = await app.order();
    const showsTrial = async (shown = app) => {
      await expect(shown.field("Algorithm")).toHaveValue("greedy");
      await expect.poll(() => shown.order()).toEqual(order);
    };
    const link = await app.link();
    await expect(page).toHaveURL(link);
    await page.goBack();
    await expect(app.field("Algorithm")).toHaveValue("matching");
    await page.goForward();
    await showsTrial();
    await page.reload();
    await showsTrial();
    await expect(visitBar(page)).toBeVisible();
    await page.goBack();
    await expect(app.button("Run")).toBeVisible();
    await expect(app.field("Algorithm")).toHaveValue("matching");

    const stranger = new Playground(await browser.newPage());
    await stranger.open(link);
    await showsTrial(stranger);
    await stranger.page.close();
  });
}

test("changing the run of a visit makes that trial the draft's, in one step", async ({
  app,
  page,
}) => {
  await openLab(app);
  await openWorst(app);
  const order = await app.order();
  await app.set("Sample size, k", "99");
  await expect(app.field("Sample size, k")).toHaveAttribute("aria-invalid", "true");
  await expect(visitBar(page)).toBeVisible();
  await app.set("Sample size, k", "1");
  await expect(visitBar(page)).toBeHidden();
  await expect(app.field("Algorithm")).toHaveValue("greedy");
  expect(await app.order()).toEqual(order);
  await app.button("Undo").click();
  await expect(app.field("Algorithm")).toHaveValue("matching");
  await expect(app.button("Undo")).toHaveAttribute("aria-disabled", "true");
});

test("the link of a stopped search stops at the same move, with the same ratio", async ({
  app,
  page,
  browser,
}) => {
  await enterLab(app);
  await app.button("Find a hard instance").click();
  await app.field("Moves").fill("2000000");
  await app.button("Run").click();
  await expect(progress(page)).toContainText(/[1-9][\d,]+ moves/);
  await app.button("Stop").click();
  await expect(progress(page)).toContainText("Stopped after");
  const [moves] = /[\d,]+ moves/.exec(await progress(page).innerText());
  const finding = await page.locator("[data-chart] .aside").first().innerText();
  expect(finding).toMatch(/\d%/);

  const stranger = new Playground(await browser.newPage());
  await stranger.page.goto(await app.link());
  await stranger.finished();
  await expect(progress(stranger.page)).toContainText(`${moves} in`);
  await expect(stranger.page.locator("[data-chart] .aside").first()).toHaveText(finding);
  await stranger.page.close();
});

for (const [when, condition] of [
  ["on weights that it has found", "bidder.bids[0].weight > 20"],
  ["on the first weights", "bidder.bids[0].weight === 4"],
]) {
  test(`where code fails in a search ${when}, that run opens`, async ({ app, page }) => {
    const code = `function algorithm() {
      let seen = 0;
      return (bidder) => { if (++seen === 1 && ${condition}) null.x; return bidder.bids[0]; };
    }`;
    const bidders = [1, 2, 3, 4].map((weight) => ({
      name: `P${weight}`,
      bids: [{ items: ["A"], weight }],
    }));
    const listed = fragmentOf({ items: ["A"], bidders }, "--order", "P1,P2,P3,P4");
    await enterLab(app, await linkTo(code, listed));
    await app.button("Find a hard instance").click();
    await app.button("Run").click();
    await expect(page.getByRole("alert")).toContainText("the code failed at arrival 1");
    await app.button("Open that run beside the code").click();
    await expect(app.field("Title")).toHaveValue("Where your code fails");
    await expect(failure(page)).toContainText("at arrival 1");
  });
}

test("on a phone a trial opens with its stage in view", async ({ app, page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await openLab(app);
  await openWorst(app);
  await expect(visitBar(page)).toBeInViewport();
});
