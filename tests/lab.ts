// The Lab as the tests use it.

import { readFileSync } from "node:fs";
import { arrivals } from "./command";
import { expect, test } from "./playground";

export const progress = (page) => page.getByTestId("progress");
export const means = (page) =>
  page
    .locator("[data-mean]")
    .evaluateAll((cells) => cells.map((cell) => Number(cell.dataset.mean)));
export const standing = (page, name: string) =>
  page.locator(".standings tbody tr", { hasText: name });

/** The fragment of a link to what `arrivals generate` makes of these words. */
export function generated(words: string, ...flags: string[]) {
  const file = arrivals(["generate", ...words.split(" ")]);
  return new URL(arrivals(["convert", "-", "--to", "link", ...flags], file).trim()).hash;
}

export async function enterLab(app, address = "") {
  await app.open(address);
  await app.button("Lab").click();
}

export async function openLab(app, address = "") {
  await enterLab(app, address);
  await app.experiment();
  await expect(progress(app.page)).toContainText("10,000 trials in");
}

/** Presses a button, and returns the path of its file. */
export async function downloaded(page, button) {
  const [download] = await Promise.all([page.waitForEvent("download"), button.click()]);
  const path = test.info().outputPath(download.suggestedFilename());
  await download.saveAs(path);
  return path;
}

export async function save(page, kind: string, plot: string) {
  const button = page.getByRole("button", { name: `${kind}: ${plot}` });
  return readFileSync(await downloaded(page, button), "utf8");
}

/** Presses a button of Share's Download tab, and returns the path of its file. */
export async function shared(app, name: string) {
  await app.button("Share").click();
  await app.button("Download").click();
  const path = await downloaded(app.page, app.button(name).first());
  await app.button("Close").click();
  return path;
}
