import { centre, expect, test } from "./playground";

test.use({ reducedMotion: "no-preference" });
test.beforeEach(({ app }) => app.open());

test("a graph drawn with the mouse plays to the end", async ({ app }) => {
  await app.blank(3, 2);
  await app.bid("Ada", "A", "5");
  await app.bid("Ada", "B", "4");
  await app.bid("Ben", "A", "3");
  await app.bid("Cy", "A", "9");
  await expect(app.score("optimum")).toHaveText("13");
  await app.playToTheEnd();
  // Ada is the sample, Ben takes A, and Cy is blocked there.
  await expect(app.score("committed")).toHaveText("3");
  await expect(app.page.locator(".bidder", { hasText: "Cy" })).toHaveClass(/blocked/);

  await app.button("Ben bids 3 for A").click();
  await app.enter("Weight", "0.5");
  await expect(app.score("committed")).toHaveText("9");
});

test("a hypergraph is drawn, reordered and played by keyboard alone", async ({ app, page }) => {
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const tabTo = async (name: string) => {
    for (let tabs = 0; tabs < 80; tabs++) {
      if (await app.button(name).evaluate((button) => button === document.activeElement)) return;
      await press("Tab");
    }
    throw new Error(`Tab never reaches ${name}`);
  };
  await tabTo("Draw your own");
  await press("Enter");
  await tabTo("Add a bidder");
  await press("Enter", "Enter", "Tab", "Enter", "Enter");
  await tabTo("Bidder Ada");
  await press("Enter");
  await app.enter("Items", "A, B");
  await app.enter("Weight", "4.5");
  await expect(app.button("Bidder Ada")).toBeFocused();
  await press("ArrowDown", "Enter");
  await app.enter("Items", "B");
  await app.enter("Weight", "2");
  await expect(app.button("Bidder Ben")).toBeFocused();
  await press("F2");
  await app.enter("Name of the bidder", "Bea");
  await expect(app.button("Bidder Bea")).toBeFocused();
  await press("Alt+ArrowUp");
  await expect.poll(() => app.order()).toEqual(["Bea", "Ada"]);

  await press("End");
  await expect(app.score("committed")).toHaveText("4.5");
  await press("ArrowDown", "ArrowRight");
  await expect(app.button("Ada bids 4.5 for A, B")).toBeFocused();
  await press("Delete");
  await expect(app.score("optimum")).toHaveText("2");
  await expect(app.button("Bidder Ada")).toBeFocused();
  await press("Control+z");
  await expect(app.score("optimum")).toHaveText("4.5");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

  test("a finger drags out an edge and taps a bundle together", async ({ app, page }) => {
    await app.blank(2, 2);
    const device = await page.context().newCDPSession(page);
    const [from, to] = [await centre(app.bidder("Ada")), await centre(app.item("B"))];
    await device.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [from] });
    await device.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [to] });
    await device.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await app.enter("Weight", "2");
    await expect(app.button("Ada bids 2 for B")).toBeVisible();

    await app.bidder("Ben").tap();
    await app.item("A").tap();
    await app.item("B").tap();
    await app.enter("Weight", "7");
    await expect(app.button("Ben bids 7 for A, B")).toBeVisible();
    for (const kind of ["committed", "local", "optimum"])
      await expect(app.score(kind)).toBeInViewport();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });
});

test("dragging a weight to an item makes a bundle, and b counts copies", async ({ app }) => {
  await app.blank(2, 2);
  await app.bid("Ada", "A", "5");
  await app.bid("Ben", "B", "3");
  await app.drag(app.button("Ada bids 5 for A"), app.item("B"));
  await app.button("Done").click();
  await expect(app.field("Algorithm")).toHaveValue("hypermatching");
  await expect(app.score("optimum")).toHaveText("5");
  await app.set("Copies of each item, b", "2");
  await expect(app.score("optimum")).toHaveText("8");
});

test("a remark on an edit goes away by itself @slow", async ({ app, page }) => {
  await app.button("Cy bids 8 for Design").click();
  await app.set("Items", "Sales");
  await expect(page.locator(".notice")).toContainText("now runs under Algorithm 2");
  await expect(page.locator(".notice")).toBeHidden();
});

test("bad input gets a message at its field, and the drawing is kept", async ({ app, page }) => {
  await app.button("Cy bids 8 for Design").click();
  for (const [typed, message] of [
    ["-3", "cannot be negative"],
    ["many", "must be a number"],
  ]) {
    await app.enter("Weight", typed);
    await expect(app.card.getByRole("alert")).toContainText(message);
    await expect(app.field("Weight")).toHaveAttribute("aria-invalid", "true");
  }
  await app.set("Items", "Legal");
  await expect(app.card.getByRole("alert")).toHaveText("There is no item named “Legal”.");
  await page.keyboard.press("Escape");
  await app.name("Bidder Cy").click();
  await app.enter("Name of the bidder", "Ada");
  await expect(app.card.getByRole("alert")).toContainText("Two bidders are named “Ada”");
  await page.keyboard.press("Escape");
  await app.set("Sample size, k", "7");
  await expect(page.getByRole("alert")).toContainText("0 to 6, not 7");
  await expect(app.button("Cy bids 8 for Design")).toBeVisible();
  await expect(app.button("Undo")).toBeHidden();
});

test("edits undo and redo, names stay text, and a reload keeps the draft", async ({
  app,
  page,
}) => {
  await app.name("Item Design").click();
  await app.enter("Name of the item", "<b>&amp;");
  await app.name("Bidder Fay").click();
  await app.button("Delete the bidder").click();
  await expect(app.score("optimum")).toHaveText("24");
  await app.button("Undo").click();
  await expect(app.button("Fay bids 9 for <b>&amp;")).toBeVisible();
  await app.button("Redo").click();
  await expect(app.score("optimum")).toHaveText("24");
  await app.drag(app.name("Bidder Cy"), app.name("Bidder Ben"));
  const order = ["Cy", "Ben", "Ada", "Dee", "Eli", "Gus"];
  await expect.poll(() => app.order()).toEqual(order);
  await page.reload();
  await expect.poll(() => app.order()).toEqual(order);
  await expect(app.name("Item <b>&amp;")).toHaveText("<b>&amp;");
  await app.name("Item <b>&amp;").click();
  await app.button("Delete the item").click();
  await expect(app.score("optimum")).toHaveText("16");
});

test("nothing, no items, no bids, one bidder and two all play", async ({ app }) => {
  await app.blank(0, 0);
  await expect(app.narration).toContainText("no bidders yet");
  await app.button("Add a bidder").click();
  await app.playToTheEnd();
  await expect(app.narration).toContainText("nothing to win");
  await app.button("Add an item").click();
  await app.bid("Ada", "A", "2");
  await expect(app.narration).toContainText("100% of OPT");
  await app.button("Add a bidder").click();
  await app.bid("Ben", "A", "8");
  await expect(app.narration).toContainText("25% of OPT");
});

test("a bidder glides all the way, even if frames have the same time", async ({ app, page }) => {
  await page.evaluate(() => {
    const request = requestAnimationFrame;
    window.requestAnimationFrame = (draw) => request(() => draw(1));
  });
  await app.button("Bidder Ada").press("Alt+ArrowUp");
  await expect.poll(async () => (await app.order()).slice(0, 2)).toEqual(["Ada", "Ben"]);
});
