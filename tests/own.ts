// A user's own algorithm as the tests use it.

import { readFileSync } from "node:fs";
import { service, startEngine } from "./work/rig";

export const starter = (name: string) =>
  readFileSync(`crates/engine/src/own/starters/${name}.js`, "utf8");

/** The function that some code defines, for the library. */
export const functionOf = (code: string) =>
  new Function(`"use strict";${code}\nreturn algorithm;`)();

/** Code that runs `body` when the third bidder arrives, with `body` on line 4. */
export const atThird = (body: string) => `function algorithm({ optimum, random }) {
  const seen = [];
  return (bidder, left) => { seen.push(bidder); if (seen.length !== 3) return null;
    ${body}
  };
}`;

/** The fragment of a link to some code, on an example or on the instance of another link. */
export async function linkTo(code: string, on = "jobs", ...edits) {
  await startEngine();
  const { draft, view } = service.open(on.startsWith("#") ? { link: on } : { example: on });
  const all = [{ "set-algorithm": "own" }, { "set-code": code }, ...edits];
  return `#${service.link(
    all.reduce((before, edit) => service.edit(before, edit).draft, draft),
    view,
  )}`;
}

export const editor = (page) => page.getByLabel("Your code");
export const codeIn = async (page) =>
  (await editor(page).locator(".cm-line").allTextContents()).join("\n");
export const failure = (page) => page.getByTestId("failure");
export const log = (page) => page.getByLabel("Logged at this step");

/** Pastes code over all that is in the editor. */
export async function write({ page }, code: string) {
  await editor(page).click();
  await page.keyboard.press("Control+a");
  await editor(page).evaluate((element, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, code);
}

/** Tie-heavy and ordinary instances, each with a starter and the built-in algorithm that it copies. */
export const TWINS = [
  ["graph -n 12 -m 8 --bids 3", "algorithm-1", "matching"],
  ["graph -n 30 -m 9 --bids 4 --weights equal", "algorithm-1", "matching"],
  ["graph -n 20 -m 12 --bids 3 --weights ties", "algorithm-2", "hypermatching"],
  ["hypergraph -n 24 -m 8 --bids 2 -d 2 --weights equal", "algorithm-2", "hypermatching"],
  ["hypergraph -n 40 -m 9 --bids 2 -d 3 -b 2 --weights ties", "algorithm-2", "hypermatching"],
  ["lower-bound --q 5", "algorithm-2", "hypermatching"],
  ["auction -n 10 -m 6 -d 4 --weights ties", "algorithm-1", "submodular"],
  ["hypergraph -n 20 -m 8 --bids 3 -d 2 --weights ties", "greedy", "greedy"],
  ["auction -n 8 -m 6 -d 4", "greedy", "greedy"],
];
