import AxeBuilder from "@axe-core/playwright";
import axe from "axe-core";
import { write } from "./own";
import { expect, test } from "./playground";

async function check(page, view: string) {
  // The builder's own axe-core is older, and its newer releases need Node 22.
  const { violations } = await new AxeBuilder({ page, axeSource: axe.source })
    .withTags(["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"])
    .setLegacyMode()
    .options({
      resultTypes: ["violations"],
      rules: { "target-size": { enabled: true }, "label-content-name-mismatch": { enabled: true } },
    })
    .analyze();
  expect
    .soft(
      violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
      view,
    )
    .toEqual([]);
}

for (const theme of ["light", "dark", "projector"]) {
  test(`the playground and its dialogs pass axe in the ${theme} theme${theme === "light" ? "" : " @slow"}`, async ({
    app,
    page,
  }) => {
    await app.open(`?theme=${theme}`);
    await check(page, "the opening view");
    await app.openSettings();
    await app.field("Predict each step").check();
    await app.button("Table").click();
    await app.button("Step").press("End");
    await expect(page.locator(".source table")).toBeVisible();
    await check(page, "graph and table");
    await app.field("Predict each step").uncheck();
    await app.button("Text").click();
    await app.example("Proposition 6");
    await check(page, "grid and text");
    await app.button("Draw").click();
    await app.stepTo("blocked");
    await check(page, "classes struck out");
    await app.button("Conflicts").click();
    await check(page, "conflicts");
    await app.example("Streaming");
    await app.name("Bidder Arena").click();
    await app.enter("Name of the bidder", "Arena of a name too long to be shown in full");
    await app.stepTo("trimmed");
    await check(page, "auction");
    await app.example("Spectrum");
    await app.field("Compare with").selectOption("greedy");
    for (let beat = 0; beat < 10; beat++) await app.button("Step").click();
    await check(page, "bundles, compared");
    await app.generate("Random graph", { "Bidders n": "200" });
    await expect(page.locator("canvas")).toBeVisible();
    await check(page, "matrix");
    for (const name of ["Examples and drafts…", "Generate…", "Theme and keys", "Import", "Share"]) {
      await app.button(name).click();
      await expect(page.getByRole("dialog")).toBeVisible();
      if (name === "Import") {
        await app.field("Pasted cells").fill(",A\nAda,-1\nBen,2");
        await expect(page.getByTestId("understood")).toBeVisible();
      }
      await check(page, name);
      for (const tab of name === "Share" ? ["Embed", "Download"] : []) {
        await app.button(tab).click();
        await check(page, tab);
      }
      await app.button("Close").click();
    }
  });

  test(`the Lab, lessons, the game and embeds pass axe in the ${theme} theme @slow`, async ({
    app,
    page,
  }) => {
    await app.open(`?theme=${theme}`);
    await app.openSettings();
    for (const [name, shown] of [
      ["Rewind the proof", "svg.rewind"],
      ["Exercise sheet", ".paper"],
    ]) {
      await app.button(name).click();
      await expect(page.locator(shown)).toBeVisible();
      await check(page, name);
      await page.goBack();
    }
    await app.button("Play it yourself").click();
    await expect(page.getByTestId("turn")).toBeVisible();
    await check(page, "game");
    await app.button("Lab").click();
    for (const topic of ["Trials", "Inside the proof", "Sample size"]) {
      await app.button(topic).click();
      await app.experiment({ Trials: "20" });
      await expect(page.getByTestId("progress")).toContainText(" in ");
      await check(page, topic);
    }
    await app.button("Lessons").click();
    await expect(page.locator(".lesson-list")).toBeVisible();
    await check(page, "list of lessons");
    await page.locator(".lesson-list button").first().click();
    await expect(app.narration).toBeVisible();
    await check(page, "lesson");
    await page.goto(`?lesson=one-over-e&screen=2&theme=${theme}`);
    await page.getByText("Lemma 1: what").click();
    await app.button("Step").click();
    await check(page, "a proof beside Rewind");
    await page.setViewportSize({ width: 480, height: 320 });
    await app.open(`?embed&example=streaming&theme=${theme}`);
    await check(page, "embed");
  });
}

test("reduced motion leaves nothing moving, and the narration is a live region", async ({
  app,
  page,
}) => {
  const longest = async () => {
    await app.button("Step").click();
    return page.evaluate(() =>
      Math.max(
        ...[...document.querySelectorAll(".stage *")]
          .flatMap((node) => [
            getComputedStyle(node).transitionDuration,
            getComputedStyle(node).animationDuration,
          ])
          .map(parseFloat),
      ),
    );
  };
  await app.open();
  expect(await longest()).toBeLessThan(0.01);
  await page.emulateMedia({ reducedMotion: "no-preference" });
  expect(await longest()).toBeGreaterThan(0.1);
  expect(
    await app.narration.evaluate((node) => node.closest("[aria-live], [role=status]") !== null),
  ).toBe(true);
});

for (const theme of ["light", "dark", "projector"]) {
  test(`the editor of your own algorithm passes axe in the ${theme} theme @slow`, async ({
    app,
    page,
  }) => {
    await app.open(`?theme=${theme}`);
    await app.field("Algorithm").selectOption("own");
    await page.getByText("What the code can use").click();
    await check(page, "a starter");
    await write(
      app,
      'const algorithm = () => (bidder) => {\n  console.log("a", 1); // Fails.\n  null.x;\n};',
    );
    await app.button("Show me").click();
    await check(page, "a failure and a log");
  });
}
