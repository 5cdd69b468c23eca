// The code of a link is a stranger's. Each of these opens such a link in the built page.

import { standing } from "./lab";
import { atThird, codeIn, failure, linkTo, log, starter } from "./own";
import { expect, test } from "./playground";

const TOO_LONG = "it ran for over 1 second";
const TOO_LARGE = "it needs over 100 MB of memory";
const TOO_DEEP = "its calls are nested too deeply";

/** How a message names the line of a failure, as the text that follows the bidder's name. */
const IN_LINE = ", in line 4: ";
const AFTER_LINE = ", at or after line 4: ";
const NO_LINE = ": ";
/** Some failures may or may not be caught at a known line. */
const EITHER = "";

/** Each failure has its code, how its line is named, and the start of its cause. */
const FAILURES = [
  ["while (true);", EITHER, TOO_LONG],
  ["while (Math.abs(1));", AFTER_LINE, TOO_LONG],
  ["for (;;) try { while (true); } catch {}", EITHER, TOO_LONG],
  ["for (;;) optimum(seen.reverse().slice(1));", AFTER_LINE, TOO_LONG],
  ["for (;;) try { optimum(seen); console.log(1); } catch {}", EITHER, TOO_LONG],
  ["Array(2 ** 32 - 1).indexOf(0);", EITHER, TOO_LONG],
  ['/(a+)+$/.test("a".repeat(60) + "b");', EITHER, TOO_LONG],
  ["throw { get message() { while (true); }, toJSON() { while (true); } };", EITHER, TOO_LONG],

  ["new Uint8Array(1e9);", IN_LINE, TOO_LARGE],
  ["const again = () => again() + 1; again();", IN_LINE, TOO_DEEP],
  ["const again = () => (optimum(seen), again() + 1); again();", EITHER, TOO_DEEP],
  ['JSON.parse("[".repeat(1e6));', EITHER, TOO_DEEP],
  ['throw new RangeError("<b>no</b>");', IN_LINE, "RangeError: <b>no</b>"],
  ['throw "\\ud800";', EITHER, "it threw"],
  ["bidder.bids[0].weight = 1000;", IN_LINE, "TypeError: 'weight' is read-only"],
  ['bidder.bids[0].items.push("Support");', IN_LINE, "TypeError: "],
  ["left.Sales = 5;", IN_LINE, "left is read-only"],
  [
    'return { items: ["Sales"], weight: 1000 };',
    NO_LINE,
    'it answers {"items":["Sales"],"weight":1000}, which is not one of bidder.bids',
  ],
  ["return seen[0].bids[0];", NO_LINE, "it answers"],
  [
    "return bidder.bids.map((bid) => ({ bid, probability: 0.6 }));",
    NO_LINE,
    "its lottery adds up to 1.2, which is more than 1",
  ],
  [
    "return [{ bid: bidder.bids[0], probability: NaN }];",
    NO_LINE,
    "its lottery has a probability of NaN",
  ],
  [
    'optimum([...seen, { name: "Fay", bids: [] }]);',
    IN_LINE,
    '{"name":"Fay","bids":[]} is not a bidder who has arrived',
  ],
  // It can deceive the code around it, but the engine takes only places.
  ["Map.prototype.get = () => 6; optimum([bidder, 0]);", IN_LINE, "that bidder has not arrived"],
  [
    "Array.prototype.indexOf = () => 9; return {};",
    NO_LINE,
    "it answers with a bid that the bidder did not make",
  ],
  ["items.length;", IN_LINE, "ReferenceError: 'items' is not defined; name it in the first line"],
  ["bidder.bids.reverse();", IN_LINE, "TypeError: '0' is read-only; to sort or change a list"],
  ["Math.random();", IN_LINE, "Math.random cannot be replayed"],
  ["Date.now();", IN_LINE, "ReferenceError: 'Date' is not defined"],
] as const;

test("each failure names its arrival and its cause, and loses nothing @slow", async ({
  app,
  page,
}) => {
  test.slow();
  await app.open();
  for (const [body, place, cause] of FAILURES) {
    await test.step(body, async () => {
      await app.pasteLink(await linkTo(atThird(body)));
      await expect.poll(() => codeIn(page)).toBe(atThird(body));
      await expect(failure(page)).toContainText(`The code failed at arrival 3, “Dee”${place}`);
      await expect(failure(page)).toContainText(`: ${cause}`);
    });
  }
  await app.field("Start from").selectOption("Algorithm 1");
  await expect(page.getByTestId("exact")).toContainText("15.9595");
  await expect(page.getByRole("alert")).toHaveCount(0);
});

/** Stops the clock in workers. A busy machine can take over a second to hand out 100 MB. */
function stopClock() {
  window.Blob = new Proxy(Blob, {
    construct: (Real, [parts, options]) =>
      new Real(["performance.now = () => 0;", ...parts], options),
  });
}

test("code that keeps taking memory is stopped", async ({ app, page }) => {
  await page.addInitScript(stopClock);
  await app.open(await linkTo(atThird("const all = []; for (;;) all.push(new Uint8Array(1e6));")));
  await expect(failure(page)).toContainText("The code failed at arrival 3, “Dee”");
  await expect(failure(page)).toContainText(`: ${TOO_LARGE}`);
});

test("code can use what the limits allow @slow", async ({ app, page }) => {
  await page.addInitScript(stopClock);
  const code = atThird(`const all = Array.from({ length: 100 }, () => new Uint8Array(1e6));
    const depth = (left) => left && 1 + depth(left - 1);
    console.log(all.length, depth(500), "x".repeat(500));
    for (let line = 2; line <= 53; line++) console.log(line);`);
  await app.open(await linkTo(`${code}//`.padEnd(50_000, "é")));
  await app.stepTo(/^Dee arrives/m);
  const lines = (await log(page).textContent()).split("\n");
  expect([lines[0], ...lines.slice(-2)]).toEqual([
    `${"100 500 ".padEnd(500, "x")}…`,
    "50",
    "… and 3 more",
  ]);
  await expect(failure(page)).toHaveCount(0);
  await page.getByLabel("Your code").press("a");
  await expect(page.getByRole("alert")).toContainText("the limit is 50,000 characters of code");
});

test("code has no page, storage, network or clock, and sees no seed and no later bidder", async ({
  app,
  page,
}) => {
  const code = `function algorithm(setting) {
    const seen = new Set();
    // Every text that can be reached from the globals and from what it is handed.
    const walk = (value) => {
      if (seen.has(value)) return;
      seen.add(value);
      if (Object(value) !== value) return;
      walk(Object.getPrototypeOf(value));
      for (const key of Reflect.ownKeys(value)) {
        walk(key);
        Object.values(Object.getOwnPropertyDescriptor(value, key)).forEach(walk);
      }
    };
    return (bidder, left) => {
      [Function("return this")(), setting, bidder, left].forEach(walk);
      const names = "Ben Ada Dee Eli Gus Cy Fay seed Date performance Temporal Intl setTimeout fetch XMLHttpRequest WebSocket importScripts postMessage self window document location navigator localStorage indexedDB WebAssembly Atomics require std os";
      console.log([...names.split(" "), 7654321].filter((name) => seen.has(name)).join(), Object.keys(setting).join());
    };
  }`;
  await app.open(await linkTo(code, "jobs", { "set-seed": "7654321" }));
  await app.button("Step").click();
  const [first] = await app.order();
  await expect(log(page)).toHaveText(`${first} n,items,capacity,d,random,optimum`);
});

test("nothing is kept from one run to the next, not even in a built-in object @slow", async ({
  app,
  page,
}) => {
  const code = `let runs = 0;
    function algorithm() {
      const isFirst = !runs++ && !globalThis.been && !Object.prototype.been && !algorithm.been;
      globalThis.been = Object.prototype.been = algorithm.been = true;
      if (!isFirst) throw new Error("it remembers");
      // This grows the heap past what was saved of it.
      globalThis.ballast = Array.from({ length: 2000 }, (_, at) => ({ at }));
      return (bidder) => bidder.bids[0];
    }`;
  await app.open(await linkTo(code, "tutors"));
  await app.button("Lab").click();
  await app.experiment({ Trials: "500" });
  await expect(standing(page, "Your own")).toContainText("%");
});

test("a failure in the Lab names the trial, and an endless loop ends also with no workers @slow", async ({
  app,
  page,
}) => {
  await page.addInitScript(() => delete window.Worker);
  await app.open(await linkTo(atThird('if (bidder.name === "Fay") while (Math.abs(1));')));
  await app.button("Lab").click();
  await app.button("Run").click();
  await expect(page.getByRole("alert")).toContainText(
    /In trial \d+: the code failed at arrival 3, “Fay”, at or after line 4: it ran for over/,
  );
  await app.button("Open that run beside the code").click();
  await expect(failure(page)).toContainText("at arrival 3, “Fay”");
});

test("a failure on another order than the stage's is told with that order", async ({
  app,
  page,
}) => {
  await app.open(await linkTo(atThird('if (bidder.name === "Fay") null.x;')));
  await expect(page.getByTestId("exact")).toContainText(
    "In an order that begins with Ada, Ben and Fay: the code failed at arrival 3, “Fay”, in line 4",
  );
});

test("if the interpreter cannot be fetched, the page says so and goes on", async ({
  app,
  page,
}) => {
  await page.route("**/interpreter*.wasm", (route) => route.fulfill({ status: 404 }));
  await app.open();
  await app.field("Algorithm").selectOption("own");
  await expect(page.getByRole("alert")).toContainText("could not be fetched");
  await app.set("Seed", "5");
  await expect(page.getByRole("alert")).toHaveCount(0);
  await page.unrouteAll();
  await app.field("Algorithm").selectOption("own");
  await expect.poll(() => codeIn(page)).toBe(starter("algorithm-1"));
});
