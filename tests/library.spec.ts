import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { ArrivalsError, load } from "arrivals";
import { arrivals, arrivalsJson } from "./command";
import { thrownBy } from "./thrown";

const RECIPES = [
  "graph -n 40 -m 12 --bids 5",
  "graph -n 30 -m 6 --bids 3 -b 3 --weights equal",
  "hypergraph -n 30 -m 12 --bids 3 -d 3",
  "hypergraph -n 30 -m 9 --bids 2 -d 3 -b 2 --weights ties",
  "hypergraph -n 24 -m 8 --bids 2 -d 2 --weights equal",
  "lower-bound --q 7",
  "secretary -n 50",
  "auction -n 20 -m 12 -d 5",
  "auction -n 14 -m 6 -d 4 -b 2 --weights equal",
];

for (const recipe of RECIPES) {
  test(`native and WebAssembly give the same trace: ${recipe}`, async () => {
    for (let seed = 1; seed <= 5; seed++) {
      const file = arrivals(["generate", ...recipe.split(" "), "--seed", `${seed}`]);
      const instance = (await load()).open(file);
      for (const sample of ["theorem", 2 * seed] as const) {
        const native = arrivalsJson(
          ["run", "-", "--seed", `${seed}`, "--sample", `${sample}`],
          file,
        );
        expect(instance.run({ seed, sample })).toEqual(native);
      }
      if (seed === 1)
        expect(instance.optimum({ timeLimit: 60 })).toEqual(
          arrivalsJson(["optimum", "-", "--time-limit", "60"], file),
        );
    }
  });
}

test("the library opens text, bytes and objects, and names the cause of bad input", async () => {
  const { open } = await load();
  const file = {
    arrivals: 1,
    items: ["A"],
    bidders: [{ name: "Ada", bids: [{ items: ["A"], weight: 3 }] }],
  };
  for (const source of [file, JSON.stringify(file), Buffer.from(JSON.stringify(file))]) {
    expect(open(source).run({ order: ["Ada"] }).value).toBe(3);
  }
  expect(() => open({ ...file, items: ["B"] })).toThrow("no item named “A”");
  expect(() => open(file).run({ algorithm: "best" })).toThrow("no algorithm “best”");
  expect(() => open(file).run({ sample: 1 })).toThrow("0 to 0, not 1");
});

const TWO = "bidder,item,weight\nAda,A,3\nBen,A,5\n";

test("unknown and ill-typed options throw, and name the option", async () => {
  const { open } = await load();
  const instance = open(TWO);
  for (const [call, named] of [
    [() => instance.run({ algorithm: 7 }), "algorithm"],
    [() => instance.simulate({ trials: 5, algorithm: 7 }), "algorithm"],
    [() => instance.run({ sead: 1 }), "sead"],
    [() => instance.run({ onStep() {} }), "onStep"],
    [() => instance.run({ seed: NaN }), "seed"],
    [() => instance.run({ seed: "1" }), "seed"],
    [() => instance.run({ seed: 1.5 }), "seed"],
    [() => instance.run({ sample: -1 }), "sample"],
    [() => instance.run({ sample: Infinity }), "sample"],
    [() => instance.run({ order: "Ada" }), "order"],
    [() => instance.run(new Map([["seed", 1]])), "plain object"],
    [() => instance.run(7), "plain object"],
    [() => instance.simulate({}), "trials"],
    [() => instance.simulate({ trials: Infinity }), "trials"],
    [() => instance.optimum({ timeLimit: NaN }), "time limit"],
    [() => instance.optimum({ timeLimit: -Infinity }), "time limit"],
    [() => open(TWO, { costs: "yes" }), "costs"],
    [() => open(TWO, { format: "xls" }), "format"],
    [() => open(TWO, { transposed: true }), "transposed"],
  ]) {
    const thrown = thrownBy(call);
    expect(thrown, `${call}`).toBeInstanceOf(ArrivalsError);
    expect([thrown.kind, thrown.message], `${call}`).toEqual([
      "option",
      expect.stringContaining(named),
    ]);
  }
  expect(() => open({ arrivals: 1, items: [], bidders: [], capacity: Infinity })).toThrow(
    "“capacity” in the instance is Infinity",
  );
});

test("options may be undefined or null, and a seed may use 64 bits", async () => {
  const file = arrivals(["generate", "graph"]);
  const instance = (await load()).open(file, { format: undefined, decimal: null });
  expect(instance.run({ seed: undefined, algorithm: null, unknown: undefined })).toEqual(
    instance.run(),
  );
  const { steps } = arrivalsJson(["run", "-", "--seed", "1000000000000000000"], file);
  for (const seed of [1e18, 10n ** 18n]) expect(instance.run({ seed }).steps).toEqual(steps);
});

test("a time limit of Infinity is none", async () => {
  const file = arrivals("generate hypergraph -n 30 -m 12 --bids 3 -d 3".split(" "));
  const { open } = await load();
  // A clock on which every look takes a minute, so that any finite limit here runs out at once.
  const { now } = performance;
  let time = performance.now();
  performance.now = () => {
    time += 60_000;
    return time;
  };
  try {
    expect([10, Infinity].map((timeLimit) => open(file).optimum({ timeLimit }).proven)).toEqual([
      false,
      true,
    ]);
  } finally {
    performance.now = now;
  }
});

test("errors carry a kind and hints, in the library's words", async () => {
  const { open } = await load();
  const numbers = "1,2,3\n4,5,6\n";
  const { kind, hints, message } = thrownBy(() => open(numbers));
  expect(kind).toBe("ambiguous");
  expect(message).toContain('{ format: "edges" }');
  const readings = hints.map(({ remedy }) => open(numbers, { [remedy.option]: remedy.value }));
  expect(readings.map((instance) => instance.optimum().integral)).toEqual([8, 9]);
  expect(open("bidder,item,cost\nAda,A,3\n").notes).toEqual([
    expect.stringContaining("{ costs: true }"),
  ]);
  expect(thrownBy(() => open(arrivals(["generate", "graph", "-n", "60"])).exact())).toMatchObject({
    kind: "limit",
    hints: [{ remedy: { option: "simulate" } }],
  });
  expect(thrownBy(() => open({ arrivals: 2, items: [], bidders: [] })).kind).toBe("version");
  expect(thrownBy(() => open("")).kind).toBe("input");
});

test("the reading options are the command's, and a hint can be passed back", async () => {
  const { open } = await load();
  const costs = "Driver,Age,A,B\nIda,31,1,9\nJon,45,9,inf\n";
  const instance = open(costs, { ignore: ["Age"], names: 1, header: true, costs: true });
  expect(instance.summary).toContain("2 bidders named in column Driver; 2 items");
  expect(instance.optimum().total_cost).toBe(1);
  expect(instance.notes.at(-1)).toContain("{ serveAll: true }");
  const all = open(costs, { ignore: [2], costs: true, serveAll: true });
  expect(all.optimum().total_cost).toBe(18);
  const huge = "1,999999\n2,3.5\n";
  expect(open(huge, { costs: true }).notes).toContainEqual(
    expect.stringContaining('{ forbidden: "none" }'),
  );
});

test("a list of algorithms and its rows are the command's", async () => {
  const file = arrivals(["generate", "graph", "--weights", "ties"]);
  const instance = (await load()).open(file);
  const path = test.info().outputPath("rows.csv");
  const pieces = [];
  const options = { algorithm: ["ranking", "matching"], trials: 9000, seed: 4 };
  const flags = ["--algorithm", "ranking,matching", "--trials", "9000", "--seed", "4"];
  expect(instance.simulate({ ...options, perTrial: (csv) => pieces.push(csv) })).toEqual(
    arrivalsJson(["simulate", "-", ...flags, "--per-trial", path], file),
  );
  expect(pieces.length).toBeGreaterThan(2);
  expect(pieces.join("")).toBe(readFileSync(path, "utf8"));

  const full = new Error("the disk is full");
  const fail = () => {
    throw full;
  };
  expect(thrownBy(() => instance.simulate({ trials: 5, perTrial: fail }))).toBe(full);
  for (const odd of [{ perTrial: "rows.csv" }, { algorithm: [] }, { algorithm: ["nothing"] }])
    expect(thrownBy(() => instance.simulate({ trials: 5, ...odd })).kind).toBe("option");
  expect(instance.simulate({ trials: 5 }).trials).toBe(5);
});
