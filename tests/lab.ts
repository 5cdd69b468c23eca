// The Lab as the tests use it.

import { readFileSync } from "node:fs";
import { downloaded, expect } from "./playground";

export const progress = (page) => page.getByTestId("progress");
export const means = (page) =>
  page
    .locator("[data-mean]")
    .evaluateAll((cells) => cells.map((cell) => Number(cell.dataset.mean)));
export const standing = (page, name: string) =>
  page.locator(".standings tbody tr", { hasText: name });

export async function enterLab(app, address = "") {
  await app.open(address);
  await app.button("Lab").click();
}

export async function openLab(app, address = "") {
  await enterLab(app, address);
  await app.experiment();
  await expect(progress(app.page)).toContainText("10,000 trials in");
}

export async function save(page, kind: string, plot: string) {
  const button = page.getByRole("button", { name: `${kind}: ${plot}` });
  return readFileSync(await downloaded(page, button), "utf8");
}

/** The keys of the series named in all plots: those that are ticked and drawn, and those that are neither. */
export function seriesOn(page) {
  return page.locator("[data-toggles]").evaluateAll((entries) => {
    const keys = { shown: [], hidden: [] };
    for (const entry of entries) {
      const id = entry.dataset.toggles;
      const card = entry.closest("[data-chart]");
      const isTicked = entry.getAttribute("aria-checked") === "true";
      const isDrawn = card.querySelector(`.plot > [data-series="${id}"]`) !== null;
      if (isTicked !== isDrawn) throw new Error(`the name of ${id} is wrongly ticked`);
      keys[isDrawn ? "shown" : "hidden"].push(`${card.dataset.chart}/${id}`);
    }
    return keys;
  });
}
