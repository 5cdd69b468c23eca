// This checkout's library beside that of another built checkout, on the same work.

import { WEIGHTS, denseGraph, hypergraph, seeded, sparseGraph } from "./instances.mjs";
import { arrivals, assertEqual, figure, libraryIn, quantile, report } from "./measure.mjs";

/** @typedef {import("./measure.mjs").Library} Library */
/** @typedef {ReturnType<Library["open"]>} Instance */
/** @typedef {Parameters<Library["open"]>[0]} Source */
/** @typedef {(library: Library) => () => number} Shape Sets up the work to time, whose result the builds must agree on. */

/** The two builds take turns at a shape for this long, and for at least so many rounds. */
const MILLISECONDS = 4000;
const LEAST_ROUNDS = 7;
/** A build counts as level if it takes at most this many times the other's time. Less is often noise. */
const LEVEL = 1.1;

/** @type {(source: Source, work: (instance: Instance) => number) => Shape} Times work on an open instance. */
const onOpen = (source, work) => (library) => {
  const instance = library.open(source);
  return () => work(instance);
};

/** @type {(source: Source, algorithm: string, sample?: number) => Shape} */
const run = (source, algorithm, sample) =>
  onOpen(source, (instance) => instance.run({ algorithm, sample }).value);

/** @type {(source: Source, algorithm: string | import("../../web/contract/types.js").Algorithm, trials: number) => Shape} */
const simulate = (source, algorithm, trials) =>
  onOpen(source, (instance) => instance.simulate({ algorithm, trials }).mean);

/** @type {(source: Source) => Shape} An instance remembers its optimum, so each round opens it anew. */
const readAndSolve = (source) => (library) => () => library.open(source).optimum().integral;

/** @type {(n: number, m: number) => string} Each bidder has an XOS valuation of three clauses on four items. */
function auction(n, m) {
  const below = seeded(1);
  const clause = () =>
    Object.fromEntries(Array.from({ length: 4 }, () => [`r${below(m)}`, 1 + below(99)]));
  const bidders = Array.from({ length: n }, (_, v) => ({
    name: `v${v}`,
    valuation: { kind: "xos", clauses: Array.from({ length: 3 }, clause) },
  }));
  const items = Array.from({ length: m }, (_, r) => `r${r}`);
  return JSON.stringify({ arrivals: 1, items, bidders });
}

/** @type {import("../../web/contract/types.js").Algorithm} It proposes each bidder's share of the local optimum. */
const usersAlgorithm = ({ optimum }) => {
  /** @type {import("../../web/contract/types.js").Bidder[]} */
  const seen = [];
  return (bidder) => {
    seen.push(bidder);
    return optimum(seen).shares(bidder);
  };
};

/** @returns {Record<string, Shape>} */
function shapes() {
  /** @type {(n: number, m: number) => import("./instances.mjs").InstanceFile} */
  const uniform = (n, m) => denseGraph(n, m, WEIGHTS.uniform).file;
  const sparse = sparseGraph(5000, 5000);
  const copies = { ...sparseGraph(5000, 10), capacity: 250 };
  const bundles = hypergraph(100, 50, 3, 1e4);
  const edges = sparse.bidders.flatMap(({ name, bids }) =>
    bids.map(({ items, weight }) => `${name},${items},${weight}\n`),
  );
  return {
    "`matching` 1000×1000, uniform": run(uniform(1000, 1000), "matching"),
    "`matching` 300×300, all equal": run(
      denseGraph(300, 300, WEIGHTS["all equal"]).file,
      "matching",
    ),
    "`matching` 300×300, i·j": run(denseGraph(300, 300, WEIGHTS["i·j"]).file, "matching"),
    "`matching` 5000×5000, sparse": run(sparse, "matching"),
    "`matching`, 5000 bidders, 10 items of 250 copies": run(copies, "matching"),
    "`hypermatching` (100, 50), uniform": run(bundles, "hypermatching", 50),
    "`hypermatching` (100, 50), all equal": run(hypergraph(100, 50, 3, 1), "hypermatching", 50),
    "`hypermatching` (1000, 200), uniform": run(
      hypergraph(1000, 200, 4, 1e4),
      "hypermatching",
      500,
    ),
    "`submodular`, 100 XOS bidders, 40 items": run(auction(100, 40), "submodular"),
    "20,000 trials on 12×8": simulate(uniform(12, 8), "matching", 20_000),
    "2,000 trials on 15×8": simulate(uniform(15, 8), "matching", 2000),
    "2,000 trials of `greedy` on (100, 50)": simulate(bundles, "greedy", 2000),
    "500 trials of a user's function on 12×8": simulate(uniform(12, 8), usersAlgorithm, 500),
    "`exact` on 12×8": onOpen(uniform(12, 8), (instance) => instance.exact().expected),
    "Reading and `optimum`, JSON of (40, 30) with bundles": readAndSolve(
      hypergraph(40, 30, 3, 1e4),
    ),
    "Reading and `optimum`, CSV of 50,000 bids": readAndSolve(
      `bidder,item,weight\n${edges.join("")}`,
    ),
  };
}

/** @type {(work: () => unknown) => number} */
function millisecondsOf(work) {
  const began = performance.now();
  work();
  return performance.now() - began;
}

/**
 * Times both in each round, so that a change in the host's load hits both alike.
 * @param {() => unknown} ours
 * @param {() => unknown} theirs
 * @returns {{ ours: number, theirs: number }[]}
 */
function alternate(ours, theirs) {
  const rounds = [];
  const end = performance.now() + MILLISECONDS;
  while (rounds.length < LEAST_ROUNDS || performance.now() < end) {
    // Whoever goes second may have to collect the garbage of the first, so the order alternates.
    if (rounds.length % 2 === 0)
      rounds.push({ ours: millisecondsOf(ours), theirs: millisecondsOf(theirs) });
    else rounds.push({ theirs: millisecondsOf(theirs), ours: millisecondsOf(ours) });
  }
  return rounds;
}

/**
 * Prints, for each shape, our time over that of the checkout in `folder`.
 * @param {string} folder
 * @returns {Promise<void>}
 */
export async function against(folder) {
  const peer = await libraryIn(folder);
  for (const [name, setUp] of Object.entries(shapes())) {
    const ours = setUp(arrivals);
    const theirs = setUp(peer);
    // This first call also warms both up.
    assertEqual(ours(), theirs());
    const rounds = alternate(ours, theirs);
    const ratios = rounds.map((round) => round.ours / round.theirs);
    const range = [0.1, 0.9].map((share) => figure(quantile(ratios, share))).join(" to ");
    const ourTime = figure(quantile(rounds.map((round) => round.ours)));
    const theirTime = figure(quantile(rounds.map((round) => round.theirs)));
    report(
      name,
      `${figure(quantile(ratios))}× (${range}; ${ourTime} against ${theirTime} ms)`,
      `≤ ${LEVEL}×`,
      quantile(ratios) <= LEVEL,
    );
  }
}
