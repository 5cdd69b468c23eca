// Writing an algorithm in the page.

import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { arrivalsJson, fragmentOf } from "./command";
import { enterLab } from "./lab";
import { TWINS, atThird, codeIn, editor, failure, linkTo, log, starter, write } from "./own";
import { textsOf } from "./pdf";
import { expect, test } from "./playground";
import { service, startEngine } from "./work/rig";

const GREEDY_LOG = `function algorithm() {
  return (bidder, left) => {
    console.log("<i>", bidder.name, left.Sales);
    return bidder.bids[0];
  };
}`;

async function chooseOwn(app) {
  await app.open();
  await app.field("Algorithm").selectOption("own");
  await expect(editor(app.page)).toBeVisible();
}

test("the editor and the interpreter load when they are chosen, and the starter is Algorithm 1 @slow", async ({
  app,
  page,
}) => {
  const fetched = [];
  page.on("request", (request) => fetched.push(request.url()));
  await app.open();
  const exact = await page.getByText("Its exact average here").textContent();
  expect(fetched.filter((url) => /CodePanel|variant|interpreter|engine_bg/.test(url))).toEqual([]);
  await app.field("Algorithm").selectOption("own");
  await expect.poll(() => codeIn(page)).toBe(starter("algorithm-1"));
  await expect(page.getByTestId("guarantee")).toContainText("No guarantee");
  await expect(page.getByTestId("exact")).toHaveText(exact);
  await app.stepTo("solve");
  await expect(app.narration).toHaveText(
    "The code asks for the optimum of 3 bidders on all items. It is worth 17, and gives Research to Dee.",
  );
  await expect(page.locator(".stage .line.local")).toHaveCount(3);

  await app.field("Compare with").selectOption("matching");
  await expect(app.narration).toHaveCount(2);
  await app.stepTo("solve");
  const [ofCode, builtIn] = await app.narration.allTextContents();
  expect(ofCode).toBe(builtIn);
  await app.button("Step").press("End");
  await expect(app.score("committed")).toHaveText(/^(\d+) · \1$/);
});

test("an edit reruns, logs at its step, and marks the line of an error @slow", async ({
  app,
  page,
}) => {
  const violations = [];
  page.on("console", (message) => {
    if (message.type() === "error") violations.push(message.text());
  });
  await chooseOwn(app);
  await write(app, GREEDY_LOG);
  await app.button("Step").click();
  await expect(log(page)).toHaveText("<i> Ben 1");
  await app.stepTo(/^Ada arrives/m);
  await expect(log(page)).toHaveText("<i> Ada 0");

  await editor(page).getByText("return bidder").click();
  await page.keyboard.press("End");
  await page.keyboard.type(" ? )");
  await expect(failure(page)).toContainText("before the first arrival, in line 4: SyntaxError");
  await expect(editor(page).locator(".cm-failed")).toHaveText(/return bidder/);
  // Keys in the editor are neither the player's nor the page's.
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await expect(page.locator(".caption .beat")).toHaveText("Step 2 · Revealed");
  await page.keyboard.press("Control+z");
  await expect(failure(page)).toHaveCount(0);

  await page.keyboard.type("\nbidder.b");
  await expect(page.getByRole("option", { name: /^bids/ })).toHaveAttribute(
    "aria-selected",
    "true",
  );
  const colourOf = (word) =>
    editor(page)
      .getByText(word, { exact: true })
      .first()
      .evaluate((node) => getComputedStyle(node).color);
  expect(await colourOf("return")).not.toBe(await colourOf("0"));
  expect(violations).toEqual([]);
});

test("code is kept through Undo, another algorithm, another instance and a reload @slow", async ({
  app,
  page,
}) => {
  await chooseOwn(app);
  const expectCode = (code) => expect.poll(() => codeIn(page)).toBe(code);
  await write(app, atThird("unfinished("));
  await app.field("Start from").selectOption("Greedy");
  await expectCode(starter("greedy"));
  await app.button("Undo").click();
  await expectCode(atThird("unfinished("));
  await write(app, GREEDY_LOG);
  await app.field("Algorithm").selectOption("greedy");
  await expect(editor(page)).toHaveCount(0);
  // A link gives no code away that it does not run.
  expect(arrivalsJson(["run", await app.link()]).algorithm).toBe("greedy");
  await app.example("Students");
  await page.reload();
  await app.field("Compare with").selectOption("own");
  await expectCode(GREEDY_LOG);
  await app.example("Spectrum");
  await expectCode(GREEDY_LOG);
  await app.generate("Random graph", {});
  await expect(app.field("Title")).not.toHaveValue(/Spectrum/);
  await page.reload();
  await expectCode(GREEDY_LOG);
  await expect(app.field("Compare with")).toHaveValue("own");
});

test("code travels in a link, an embed, the single file and slides @slow", async ({
  app,
  page,
}) => {
  await chooseOwn(app);
  await write(app, GREEDY_LOG);
  await app.stepTo(/The code proposes Sales for Ben/);
  const link = new URL(await app.link());
  const saved = pathToFileURL(await app.download("Download as HTML")).href;
  const slides = textsOf(
    await app.download("PDF", { Pseudocode: true, "Figure only": false }),
  ).join(" ");
  expect(slides).toContain("The code proposes Design for Ada");
  expect(slides).toContain("return bidder.bids[0];");
  for (const address of [
    link.href,
    `${link.pathname}?embed${link.hash}`,
    `${link.pathname}?embed&edit${link.hash}`,
    `${link.pathname}?embed&pseudocode${link.hash}`,
    saved,
  ]) {
    await page.goto("about:blank");
    await app.open(address);
    await expect(app.narration).toContainText("The code proposes Sales for Ben");
    await expect(log(page)).toHaveText("<i> Ben 1");
    if (address.includes("?embed#")) await expect(editor(page)).toHaveCount(0);
    else await expect.poll(() => codeIn(page)).toBe(GREEDY_LOG);
  }
  expect(readFileSync("dist/arrivals.html").length).toBeLessThan(3e6);
});

for (const [recipe, name, twin] of TWINS.slice(1, 7)) {
  test(`in the Lab, ${name}.js earns what ${twin} does in every trial on ${recipe} @slow`, async ({
    app,
    page,
  }) => {
    const link = await linkTo(
      starter(name),
      fragmentOf(recipe, "--sample", recipe.includes("-b 2") ? "theorem" : "tight"),
    );
    await enterLab(app, link);
    const title = {
      matching: "Algorithm 1",
      hypermatching: "Algorithm 2",
      submodular: "Theorem 9",
    }[twin];
    await page.getByRole("checkbox", { name: title }).check();
    await app.experiment({ Trials: "200" });
    const rows = readFileSync(await app.download("Per-trial CSV"), "utf8").split("\n");
    const rowsOf = (id) =>
      rows.filter((row) => row.includes(`,${id},`)).map((row) => row.replace(id, ""));
    expect(rowsOf("own")).toHaveLength(200);
    expect(rowsOf("own")).toEqual(rowsOf(twin));
  });
}

test("the search finds weights that defeat a rule, and opens them with its code @slow", async ({
  app,
  page,
}) => {
  await enterLab(app, await linkTo(starter("greedy"), fragmentOf("graph -n 5 -m 2 --bids 2")));
  await app.button("Find a hard instance").click();
  await app.experiment({ Moves: "400" });
  const finding = await page.getByText("The exact ratio has fallen").textContent();
  const [from, to] = finding.match(/[\d.]+(?=%)/g).map(Number);
  expect(to).toBeLessThan(0.6 * from);
  await app.button("Open the hardest instance in the playground").click();
  await expect.poll(() => codeIn(page)).toBe(starter("greedy"));
  await app.field("Algorithm").selectOption("greedy");
  const { expected, fractional } = arrivalsJson(["exact", await app.link()]);
  expect((100 * expected) / fractional).toBeCloseTo(to, 1);
});

/** Add lines; never change one. */
test("links and drafts with code replay", async ({ app, page }) => {
  await startEngine();
  for (const line of readFileSync("tests/frozen-code.tsv", "utf8").trim().split("\n")) {
    const [stored, value] = line.split("\t");
    const { draft, view } = service.open(
      stored.startsWith("{") ? { draft: stored } : { link: stored },
    );
    await page.goto("about:blank");
    await app.open(`#${service.link(draft, view)}`);
    await app.button("Step").press("End");
    await expect(app.score("committed")).toHaveText(value);
  }
});
