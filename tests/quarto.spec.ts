// The Quarto extension, in decks that Quarto has rendered.

import { press, stopOf, watchFrames } from "./host";
import { expect } from "./playground";
import { qmdOf, test } from "./quarto";

test.beforeEach(({ context }) => watchFrames(context));

test("a shortcode plays with the clicker", async ({ page, quarto }) => {
  await page.goto(
    await quarto(qmdOf("## One\n\n{{< arrivals example=jobs pace=decisions >}}\n\n## Two\n\nEnd")),
  );
  await expect.poll(() => stopOf(page, "one")).toBe(0);
  await expect(page.locator(".reveal.ready")).toBeVisible();
  await press(page, "PageDown", 2);
  await expect.poll(() => stopOf(page, "one")).toBe(2);
});
