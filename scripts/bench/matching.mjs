// Algorithm 1 beside munkres and pathfinding.

import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { munkres } from "munkres";
import { WEIGHTS, denseGraph, seeded } from "./instances.mjs";
import {
  arrivals,
  assertEqual,
  cost,
  figure,
  once,
  race,
  report,
  scaled,
  time,
} from "./measure.mjs";

/**
 * A complete graph, opened by our library and as the cost matrix that munkres takes.
 * @param {number} n
 * @param {number} m
 * @param {import("./instances.mjs").Weight} weight
 */
function dense(n, m, weight) {
  const { rows, file } = denseGraph(n, m, weight);
  const ours = arrivals.open(file);
  return { ours, costs: rows.map((row) => Float64Array.from(row, (value) => -value)) };
}

/** @param {Float64Array[]} costs */
const best = (costs) => -munkres(costs).reduce((sum, [i, j]) => sum + (costs[i]?.[j] ?? 0), 0);

/** @returns {void} */
export function wholeRuns() {
  for (const n of [300, 1000]) {
    let uniform = once(NaN);
    for (const [name, weight] of Object.entries(WEIGHTS)) {
      const { ours, costs } = dense(n, n, weight);
      const { steps, sample } = ours.run();
      const ourTime = time(() => ours.run());
      assertEqual(steps.at(-1)?.local_value ?? 0, best(costs));
      // Under ties munkres may stop at any optimum, so it is no fair peer.
      const isTied = name === "all equal" || name === "0/1";
      if (name === "uniform") uniform = ourTime;
      race(
        `\`matching\` ${n}×${n}, ${name}: one solve of munkres`,
        ourTime,
        time(() => best(costs)),
        isTied ? undefined : 1,
      );
      if (isTied) cost("the same: our own run on uniform weights", ourTime, uniform, 1.5);
      if (n < 1000) continue;
      // Solving i·j again at every arrival would take many minutes, so every 50th stands for 50.
      const every = name === "i·j" ? 50 : 1;
      const arrived = steps.map(
        ({ bidder }) => costs[Number(bidder.slice(1))] ?? new Float64Array(),
      );
      const again = time(() => {
        for (let seen = sample + Math.ceil(every / 2); seen <= n; seen += every)
          assertEqual(steps[seen - 1]?.local_value ?? 0, best(arrived.slice(0, seen)));
      });
      race(
        `the same: munkres at each arrival${every > 1 ? ", from every 50th" : ""}`,
        ourTime,
        scaled(again, every),
        isTied ? undefined : 100,
      );
    }
  }
  const native = [
    "run",
    "-q",
    "--release",
    "-p",
    "arrivals-solve",
    "--example",
    "from_scratch",
    "1000",
  ];
  const [ours, theirs] = JSON.parse(execFileSync("cargo", native, { encoding: "utf8" }));
  race(
    "`matching` 1000×1000, uniform, native: pathfinding at each arrival",
    once(ours),
    once(theirs),
    100,
  );
}

/** @returns {void} */
export function trials() {
  trialsOn(12, 100_000, "with the table of sets", 20);
  trialsOn(15, 20_000, "past that table");
}

/**
 * Up to 14 bidders, each set of them is solved once, and a trial only looks its proposals up.
 * @param {number} n
 * @param {number} count
 * @param {string} how
 * @param {number} [target]
 * @returns {void}
 */
function trialsOn(n, count, how, target) {
  const sample = Math.floor(n / Math.E);
  const { ours, costs } = dense(n, 8, WEIGHTS.uniform);
  const below = seeded(2);
  const rows = [...costs];
  let total = 0;
  const theirs = time(() => {
    total = 0;
    for (let trial = 0; trial < count; trial++) {
      for (let last = n - 1; last > 0; last--)
        rows.splice(last, 0, ...rows.splice(below(last + 1), 1));
      for (let seen = sample + 1, taken = 0; seen <= n; seen++) {
        const [, item] = munkres(rows.slice(0, seen)).find(([row]) => row === seen - 1) ?? [];
        if (item === undefined || taken & (1 << item)) continue;
        taken |= 1 << item;
        total -= rows[seen - 1]?.[item] ?? 0;
      }
    }
  });
  const { mean, stderr } = ours.simulate({ trials: count });
  if (Math.abs(mean - total / count) > 6 * stderr)
    throw new Error(`the means differ: ${mean} and ${total / count}`);
  race(
    `${figure(count)} trials on ${n}×8, ${how}: munkres at each arrival`,
    time(() => ours.simulate({ trials: count })),
    theirs,
    target,
  );
}

/** @returns {void} */
export function sparse() {
  for (const itemsPerBidder of [0.5, 1]) growSparse(itemsPerBidder);
}

/**
 * Each size runs in a process of its ourTime, as a module's memory never shrinks.
 * @param {number} itemsPerBidder
 * @returns {void}
 */
function growSparse(itemsPerBidder) {
  const script = fileURLToPath(new URL("sparse.mjs", import.meta.url));
  const [small, large] = [10_000, 100_000].map((n) =>
    JSON.parse(
      execFileSync(process.execPath, [script, `${n}`, `${n * itemsPerBidder}`], {
        encoding: "utf8",
      }),
    ),
  );
  const larger = large.megabytes / small.megabytes;
  const work = `Sparse, 100,000 bidders, ${100 * itemsPerBidder},000 items, 1,000,000 edges, against a tenth`;
  cost(`${work}: time`, large.time, small.time, 25);
  report(
    "the same: memory of the module",
    `${figure(larger)}× (${figure(large.megabytes)} against ${figure(small.megabytes)} MB)`,
    "≤ 12×, < 500 MB",
    larger <= 12 && large.megabytes < 500,
  );
}
