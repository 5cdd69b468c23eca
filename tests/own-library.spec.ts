// A function of the caller's own, in the library.

import { execFileSync } from "node:child_process";
import { readdirSync, writeFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { load } from "arrivals";
import { arrivals } from "./command";
import { TWINS, atThird, functionOf, linkTo, starter } from "./own";
import { thrownBy } from "./thrown";

const generated = async (recipe: string, seed = 1) =>
  (await load()).open(arrivals(["generate", ...recipe.split(" "), "--seed", `${seed}`]));

for (const [recipe, name, twin] of TWINS) {
  test(`${name}.js decides as ${twin} on ${recipe}`, async () => {
    const algorithm = functionOf(starter(name));
    const sample = recipe.includes("-b 2") ? "theorem" : "tight";
    const decisions = ({ steps }) =>
      steps.map(({ bidder, assigned, drawn, proposal = [] }) => [
        bidder,
        assigned,
        drawn,
        proposal,
      ]);
    for (const instanceSeed of [1, 2, 3]) {
      const instance = await generated(recipe, instanceSeed);
      for (let seed = 1; seed <= 40; seed++)
        expect(decisions(instance.run({ algorithm, seed }))).toEqual(
          decisions(instance.run({ algorithm: twin, sample, seed })),
        );
      const { algorithms } = instance.simulate({
        algorithm: [twin, algorithm],
        sample,
        trials: 50,
      });
      expect(algorithms[1]).toMatchObject({
        algorithm: "own",
        guarantee: null,
        difference: { mean: 0, stderr: 0 },
      });
    }
  });
}

test("every starter runs on every kind of instance, and the free items block nobody", async () => {
  const names = readdirSync("crates/engine/src/own/starters").map((file) =>
    file.replace(".js", ""),
  );
  expect(names).toHaveLength(6);
  for (const recipe of ["graph -n 20 -m 8", "hypergraph -n 40 -m 12 -b 2", "auction -n 12 -m 8"]) {
    const instance = await generated(recipe);
    for (const name of names)
      expect(
        instance.simulate({ algorithm: functionOf(starter(name)), trials: 30 }).mean,
        name,
      ).toBeGreaterThan(0);
    const blocked = (name) =>
      Array.from(
        { length: 30 },
        (_, seed) => instance.run({ algorithm: functionOf(starter(name)), seed }).steps,
      )
        .flat()
        .filter(({ blocked_by }) => blocked_by).length;
    expect([blocked("algorithm-1") > 0, blocked("free-items")]).toEqual([true, 0]);
    if (!recipe.startsWith("auction")) expect(blocked("second-choice")).toBe(0);
  }
});

test("exact is the mean over all orders and draws, written out plainly", async () => {
  const file = JSON.parse(arrivals("generate hypergraph -n 5 -m 4 --bids 2 -d 2".split(" ")));
  // Its chances depend on the order so far, and on what earlier draws have taken.
  const lottery = (names, bids, left) =>
    bids.map((bid, index) => ({
      bid,
      probability: (1 + ((names.join().length + names.length * left.A + index) % 3)) / 7,
    }));
  const algorithm = () => {
    const names = [];
    return (bidder, left) => {
      names.push(bidder.name);
      return lottery(names, bidder.bids, left);
    };
  };
  const mean = (names, left) => {
    const waiting = file.bidders.filter(({ name }) => !names.includes(name));
    let sum = 0;
    for (const { name, bids } of waiting) {
      const passed = mean([...names, name], left);
      sum += passed;
      for (const { bid, probability } of lottery([...names, name], bids, left)) {
        if (!bid.items.every((item) => left[item])) continue;
        const after = { ...left, ...Object.fromEntries(bid.items.map((item) => [item, 0])) };
        sum += probability * (bid.weight + mean([...names, name], after) - passed);
      }
    }
    return sum / (waiting.length || 1);
  };
  const expected = mean([], Object.fromEntries(file.items.map((item) => [item, 1])));
  expect((await load()).open(file).exact({ algorithm }).expected).toBeCloseTo(expected, 8);
});

test("exact takes 8 bidders, and refuses 9, a random number, and a rule that is not repeatable @slow", async () => {
  const algorithm = functionOf(starter("algorithm-1"));
  const eight = await generated("graph -n 8 -m 4 --weights ties");
  expect(eight.exact({ algorithm }).expected).toBeCloseTo(eight.exact().expected, 8);
  const nine = await generated("graph -n 9 -m 4");
  expect(thrownBy(() => nine.exact({ algorithm }))).toMatchObject({
    kind: "limit",
    hints: [{ remedy: { option: "simulate" } }],
  });
  const seeded =
    ({ random }) =>
    (bidder) =>
      random() < 0.5 ? bidder.bids[0] : null;
  expect(() => eight.exact({ algorithm: seeded })).toThrow("calls random");
  expect(eight.run({ algorithm: seeded, seed: 3 })).toEqual(
    eight.run({ algorithm: seeded, seed: 3 }),
  );
  let runs = 0;
  const changing = () => {
    runs++;
    return (bidder) => (runs % 2 ? bidder.bids[0] : null);
  };
  expect(() => eight.exact({ algorithm: changing })).toThrow("in two ways");
});

test("an optimum and a stock stay as they were, whatever is asked later", async () => {
  const instance = (await load()).open(
    "bidder,item,weight\nAda,A,3\nBen,A,5\nBen,__proto__,4\nCy,A,6\n",
  );
  const found = [];
  const algorithm = ({ optimum }) => {
    const seen = [];
    const kept = [];
    return (bidder, left) => {
      seen.push(bidder);
      kept.push([optimum(seen), left]);
      const held = (best) =>
        seen.map((arrived) => best.shares(arrived).map(({ bid }) => bid.weight));
      if (seen.length === 3) {
        found.push(...kept.map(([best, stock]) => [best.value, held(best), Object.values(stock)]));
        const some = optimum([bidder, seen[0], bidder, bidder], { items: ["A"] });
        found.push([
          some.value,
          Object.keys(some.prices),
          some.prices.A >= 3 && some.prices.A <= 6,
        ]);
      }
      return bidder.bids.at(-1);
    };
  };
  expect(instance.run({ algorithm, order: ["Ada", "Ben", "Cy"] }).value).toBe(7);
  expect(found).toEqual([
    [3, [[3], [], []], [1, 1]],
    [7, [[3], [4], []], [0, 1]],
    [10, [[], [4], [6]], [0, 0]],
    [6, ["A"], true],
  ]);
});

test("a failure names the arrival, and has what was thrown as its cause", async () => {
  const instance = await generated("graph -n 6 -m 4");
  const algorithm = functionOf(atThird('throw new RangeError("no");'));
  for (const [method, place] of [
    ["run", ""],
    ["simulate", "in trial 0: "],
    ["exact", "in an order that begins with Ada, Ben and Cy: "],
  ]) {
    const thrown = thrownBy(() =>
      instance[method]({ algorithm, ...(method === "simulate" && { trials: 5 }) }),
    );
    expect(thrown).toMatchObject({ kind: "code", cause: new RangeError("no") });
    expect(thrown.message).toMatch(
      new RegExp(`^${place}the code failed at arrival 3, “\\w+”: RangeError: no$`),
    );
  }
  expect(() => instance.run({ algorithm, sample: 2 })).toThrow("sets its sample in its code");
  expect(() => instance.simulate({ algorithm: [algorithm, () => () => null], trials: 1 })).toThrow(
    "one function",
  );
  expect(instance.run().steps).toHaveLength(6);
});

test("the code of a link runs neither in the library nor in the command", async () => {
  const link = await linkTo("globalThis.ran = true; const algorithm = () => () => null;");
  const instance = (await load()).open(link);
  expect(() => instance.run()).toThrow("runs only in the page");
  expect(instance.run({ algorithm: "greedy" }).value).toBeGreaterThan(0);
  expect(globalThis.ran).toBeUndefined();
  for (const command of ["run", "exact", "optimum"])
    expect(thrownBy(() => arrivals([command, link]))).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("runs only in the page, or in the JavaScript library"),
    });
});

// eslint-disable-next-line no-empty-pattern -- Playwright needs the pattern.
test("the types follow the function", ({}, info) => {
  const path = info.outputPath("caller.ts");
  writeFileSync(
    path,
    `import { type Algorithm, type AuctionBidder, type Bidder, load } from "arrivals";
    const instance = (await load()).open("");
    const algorithm: Algorithm = ({ optimum }) => {
      const seen: Bidder[] = [];
      return (bidder) => (seen.push(bidder), optimum(seen).shares(bidder));
    };
    const auction: Algorithm<AuctionBidder> = () => (bidder, left) => bidder.items.filter((item) => left[item]);
    instance.simulate({ algorithm, trials: 1 }).mean + instance.exact({ algorithm: auction }).expected;
    instance.simulate({ algorithm: ["greedy", algorithm], trials: 1 }).algorithms.length;
    instance.run({ algorithm: () => (bidder) => bidder.bids[0] }).value;
    // @ts-expect-error A weight is no answer.
    const wrong: Algorithm = () => (bidder) => bidder.bids.length;`,
  );
  const flags = "--ignoreConfig --noEmit --strict --module nodenext --target es2023".split(" ");
  const check = () =>
    execFileSync(process.execPath, ["node_modules/typescript/bin/tsc", ...flags, path]);
  expect(thrownBy(check)?.stdout.toString()).toBeUndefined();
});
