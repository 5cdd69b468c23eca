import { arrivals, arrivalsJson } from "./command";
import { expect, test } from "./playground";

test.beforeEach(({ app }) => app.open());

test("every built-in algorithm plays on a graph, with a lit line for each beat", async ({
  app,
  page,
}) => {
  const options = app.field("Algorithm").locator("option:enabled:not([value=own])");
  const ids = await options.evaluateAll((all) => all.map((option) => option.value));
  expect(ids.length).toBeGreaterThanOrEqual(7);
  for (const id of ids) {
    await app.field("Algorithm").selectOption(id);
    await expect(page.locator(".pseudocode h2")).toHaveText(
      (await page.locator(`option[value=${id}]`).first().textContent()) ?? "",
    );
    await app.field("Position in the run").fill("12");
    await expect(page.locator(".pseudocode [aria-current]")).toHaveCount(1);
    await app.button("To the end").click();
    await expect(app.narration).toContainText("Everyone has arrived");
  }
});

test("an algorithm that does not fit is disabled with the reason", async ({ app }) => {
  await app.example("Spectrum bundles");
  const ranking = app.field("Algorithm").locator("[value=ranking]");
  await expect(ranking).toHaveAttribute("disabled");
  await expect(ranking).toContainText("needs a graph");
});

test("Corollary 5 shows its coin and the bids that it sets aside", async ({ app, page }) => {
  await app.example("Spectrum bundles");
  await app.button("Cello bids 9 for North, South").click();
  await app.set("Items", "Coast, West");
  await app.field("Algorithm").selectOption("bundles");
  const struck = page.locator(".node:has(.strike)");
  const seen = new Set();
  for (let seed = 1; seen.size < 2; seed++) {
    await app.set("Seed", `${seed}`);
    const { coin } = arrivalsJson(
      ["run", "-", "--algorithm", "bundles", "--seed", `${seed}`],
      arrivals(["generate", "graph"]),
    );
    await expect(page.getByTestId("coin")).toContainText(coin, { ignoreCase: true });
    await expect(struck).toHaveAccessibleName(coin === "heads" ? /^Cello bids 9/ : /^Duo bids 5/);
    seen.add(coin);
  }
  await expect(page.getByTestId("guarantee")).toContainText("names no constant");
});

test("Theorem 9 shows prices, the demanded bundle and the trimming", async ({ app, page }) => {
  await app.example("Streaming rights");
  const caption = page.locator(".caption");
  while ((await caption.getAttribute("data-beat")) !== "trimmed") await app.button("Step").click();
  await expect(app.narration).toContainText("gets only");
  await expect(page.locator(".stage .cross")).not.toHaveCount(0);
  await app.button("Back").click();
  expect(await page.locator(".stage [data-state=proposed]").count()).toBeGreaterThan(1);
  await expect(page.locator(".item", { hasText: "Drama" })).toContainText(/shadow price \d/);
  await expect(page.locator(".footnote")).toContainText("dual value of an item. Nobody pays it");
});

test("each kind of valuation has an editor", async ({ app, page }) => {
  await app.blank(1, 2);
  await app.bid("Ada", "A", "4");
  await app.name("Bidder Ada").click();
  await app.button("Valuation of bundles…").click();
  await app.field("Add an item to the valuation").selectOption("B");
  await app.field("Value of B").fill("3");
  const worth = async (value: string, next?: string) => {
    await app.button("Done").click();
    await expect(app.score("optimum")).toHaveText(value);
    await app.bidder("Ada").click();
    if (next) await app.field("Kind").selectOption(next);
  };
  await worth("7", "unit-demand");
  await expect(page.getByRole("dialog")).toContainText("its best item");
  await worth("4", "budget-additive");
  await app.field("Budget").fill("5.5");
  await worth("5.5", "xos");
  await app.button("Add a clause").click();
  await app.field("Value of B in clause 2").fill("9");
  await worth("9", "coverage");
  await app.field("Weight of element 2").fill("2");
  await app.field("A covers element 2").check();
  await worth("6", "table");
  await app.field("Value of {A, B}").fill("20");
  await app.button("Done").click();
  await expect(page.getByRole("alert")).toContainText(
    "not submodular: {A} adds 6 to {}, but 18 to the larger {B}",
  );
  await app.field("Value of {A, B}").fill("7.5");
  await worth("7.5");
  await app.button("Turn into plain bids").click();
  await expect(app.field("Algorithm")).toHaveValue("matching");
});

test("a look at another kind of valuation loses nothing", async ({ app, page }) => {
  await app.example("Streaming rights");
  await app.bidder("Family").click();
  const cells = () =>
    page
      .locator(".values input")
      .evaluateAll((all) => all.map((cell) => [cell.value, cell.checked]));
  await expect(app.field("Name of element 1")).toHaveValue("fans");
  const before = await cells();
  await app.field("Kind").selectOption("additive");
  await expect(app.field("Name of element 1")).toBeHidden();
  await app.field("Kind").selectOption("coverage");
  await expect.poll(cells).toEqual(before);

  // After a change, going back converts what was typed.
  await app.field("Kind").selectOption("additive");
  await expect(app.field("Name of element 1")).toBeHidden();
  await page.locator(".values input").first().fill("77");
  await app.field("Kind").selectOption("coverage");
  await expect(app.field("Weight of element 1")).toHaveValue("77");
});

test("two algorithms run side by side on one order", async ({ app, page }) => {
  await app.field("Compare with").selectOption("greedy");
  await expect(page.locator(".panel h2")).toHaveText(["Algorithm 1: matching", "Greedy"]);
  await app.button("Step").click();
  await expect(app.narration).toHaveText([/^Ben arrives/, /^Ben arrives/]);
  await app.button("To the end").click();
  // Greedy gives Sales to Ben, Design to Ada, Research to Dee and Support to Eli.
  await expect(app.score("committed")).toHaveText("19 · 22");
  await expect(page.getByTestId("guarantee")).toHaveText([/at least 41.4% of OPT/, /No constant/]);
});

test("where there is no exact average, the page points to the Lab", async ({ app, page }) => {
  await app.example("Volunteers");
  await expect(page.getByTestId("exact").last()).toContainText(
    /No exact value is calculated.*use the Lab’s trials/,
  );
});

test("the exact average of a 12 × 8 graph is the command line's", async ({ app, page }) => {
  await app.generate("Random graph", {
    "Bidders n": "12",
    "Items m": "8",
    "Bids per bidder": "8",
    Seed: "5",
  });
  await app.button("Calculate its exact average").click();
  const { expected } = arrivalsJson(
    ["exact", "-"],
    arrivals("generate graph -n 12 -m 8 --bids 8 --seed 5".split(" ")),
  );
  await expect(page.getByTestId("exact").locator("b")).toHaveText(
    String(Number(expected.toPrecision(6))),
  );
});
