// `npm run check-webkit`: the built page in WebKitGTK, which has Safari's engine, by plain WebDriver.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { setTimeout as pause } from "node:timers/promises";
import { serve } from "./server.mjs";

/** @type {(words: string, input?: string) => string} */
const arrivals = (words, input) =>
  execFileSync("cargo", ["run", "-q", "-p", "arrivals", "--", ...words.split(" ")], {
    input,
    encoding: "utf8",
  }).trim();

const site = await serve("dist");
// A port that was free a moment ago.
const spare = await serve("dist");
spare.close();
const port = `--port=${new URL(spare.url).port}`;
// In a group of its own, so that the display and the browser end with it.
const driver = spawn("xvfb-run", ["-a", "WebKitWebDriver", port], {
  detached: true,
  stdio: "ignore",
});

/** @type {(path: string, body: object) => Promise<unknown>} */
async function send(path, body) {
  const response = await fetch(spare.url + path, { method: "POST", body: JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(value.message);
  return value;
}

/**
 * Tries for a minute.
 * @template Value
 * @param {() => Promise<Value>} attempt
 * @returns {Promise<Value>}
 */
async function eventually(attempt) {
  for (let left = 240; left > 0; left--) {
    try {
      return await attempt();
    } catch {
      await pause(250);
    }
  }
  return attempt();
}

try {
  const { sessionId, capabilities } =
    /** @type {{ sessionId: string, capabilities: { browserVersion: string } }} */ (
      await eventually(() => send("session", { capabilities: {} }))
    );
  const session = `session/${sessionId}`;
  /** @type {(script: string, ...args: string[]) => Promise<unknown>} */
  const evaluate = (script, ...args) => send(`${session}/execute/sync`, { script, args });
  const named = `[...document.querySelectorAll("button")].find((button) => (button.ariaLabel ?? button.textContent.trim()) === arguments[0])`;
  /** @type {(name: string) => Promise<unknown>} */
  const press = (name) => eventually(() => evaluate(`${named}.click()`, name));
  /** @type {(id: string, text: string) => Promise<void>} */
  const shows = (id, text) =>
    eventually(async () => {
      const shown = await evaluate(`return document.querySelector(arguments[0]).textContent`, id);
      assert.ok(String(shown).includes(text), `${id} has “${shown}”, and not “${text}”`);
    });

  const file = arrivals("generate hypergraph -n 7 -m 6 --seed 4");
  const link = arrivals(`convert - --to link --base ${site.url} --sample 2`, file);
  await send(`${session}/url`, { url: link });
  await press("To the end");
  await shows(
    "[data-testid=score-committed]",
    `${JSON.parse(arrivals(`run ${link} --json`)).value}`,
  );
  await press("Settings");
  await press("Rewind the proof");
  await shows("[data-testid=narration]", "Who came last?");
  await press("Lab");
  await press("Run");
  await shows("[data-testid=progress]", "10,000 trials in");
  assert.equal(
    await evaluate(`return Number(document.querySelector("[data-mean]").dataset.mean)`),
    JSON.parse(arrivals(`simulate ${link} --trials 10000 --json`)).mean,
  );
  await send(`${session}/url`, { url: `${site.url}arrivals.html?lesson=one-over-e` });
  await shows(".prose", "Draw the order");
  console.log(`WebKitGTK ${capabilities.browserVersion} gives the command's numbers.`);
} finally {
  if (driver.pid) process.kill(-driver.pid);
  site.close();
}
