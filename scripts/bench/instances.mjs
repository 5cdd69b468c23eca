// The seeded instances that more than one benchmark uses.

/** @typedef {{ items: string[], weight: number }} Bid */
/** @typedef {{ arrivals: 1, items: string[], bidders: { name: string, bids: Bid[] }[] }} InstanceFile */
/** @typedef {[items: number[], weight: number]} IndexedBid */
/** @typedef {(i: number, j: number, below: (bound: number) => number) => number} Weight */

/**
 * Whole numbers below a bound, from a seed, by the Park–Miller generator.
 * @param {number} seed
 * @returns {(bound: number) => number}
 */
export function seeded(seed) {
  const modulus = 2147483647;
  let state = seed;
  return (bound) => {
    state = (state * 48271) % modulus;
    return Math.floor((state / modulus) * bound);
  };
}

/**
 * @param {number} m
 * @param {IndexedBid[][]} bidsByBidder
 * @returns {InstanceFile}
 */
export function instance(m, bidsByBidder) {
  const bidders = bidsByBidder.map((bids, v) => ({
    name: `v${v}`,
    bids: bids.map(([items, weight]) => ({ items: items.map((r) => `r${r}`), weight })),
  }));
  return { arrivals: 1, items: Array.from({ length: m }, (_, r) => `r${r}`), bidders };
}

/** @satisfies {Record<string, Weight>} */
export const WEIGHTS = {
  uniform: (_i, _j, below) => 1 + below(1_000_000),
  "all equal": () => 1,
  "0/1": (_i, _j, below) => below(2),
  "i·j": (i, j) => (i + 1) * (j + 1),
};

/**
 * A complete graph, as a matrix and as a file.
 * @param {number} n
 * @param {number} m
 * @param {Weight} weight
 * @returns {{ rows: number[][], file: InstanceFile }}
 */
export function denseGraph(n, m, weight) {
  const below = seeded(1);
  const rows = Array.from({ length: n }, (_, i) =>
    Array.from({ length: m }, (_, j) => weight(i, j, below)),
  );
  /** @type {IndexedBid[][]} */
  const bids = rows.map((row) => row.map((value, j) => [[j], value]));
  return { rows, file: instance(m, bids) };
}

/**
 * A graph in which each bidder makes ten bids for random items.
 * @param {number} n
 * @param {number} m
 * @returns {InstanceFile}
 */
export function sparseGraph(n, m) {
  const below = seeded(1);
  /** @returns {IndexedBid} */
  const bid = () => [[below(m)], 1 + below(1_000_000)];
  const bids = Array.from({ length: n }, () => Array.from({ length: 10 }, bid));
  return instance(m, bids);
}

/**
 * Each bidder makes d bids for d random items, with weights from 1 to `heaviest`.
 * @param {number} n
 * @param {number} m
 * @param {number} d
 * @param {number} heaviest
 * @returns {InstanceFile}
 */
export function hypergraph(n, m, d, heaviest) {
  const below = seeded(n);
  /** @returns {IndexedBid} */
  const bid = () => {
    const items = new Set();
    while (items.size < d) items.add(below(m));
    return [[...items], 1 + below(heaviest)];
  };
  const bids = Array.from({ length: n }, () => Array.from({ length: d }, bid));
  return instance(m, bids);
}
