import type { JSX } from "preact";

const NAMES = [
  [
    "n, items, capacity, d",
    "Name these and the functions below in algorithm({ … }). How many bidders will come, the items’ names, the copies of each, and the size of the largest bundle.",
  ],
  ["bidder", "{ name, bids: [{ items, weight }] }. In an auction: { name, items, value(items) }."],
  ["left[item]", "How many copies are left."],
  [
    "return",
    "One of bidder.bids, a lottery [{ bid, probability }], or null. In an auction, a bid is a list of items.",
  ],
  [
    "optimum(bidders, { items })",
    "The LP optimum of bidders seen, on all items or on those given: { value, prices, shares(bidder) }. The shares are a lottery.",
  ],
  ["random()", "A seeded number in [0, 1)."],
  ["console.log(…)", "Shows under the stage, at that step."],
];

export function Contract(): JSX.Element {
  return (
    <details class="contract">
      <summary>What the code can use</summary>
      <dl tabIndex={0}>
        {NAMES.map(([name, meaning]) => (
          <div>
            <dt>{name}</dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
    </details>
  );
}
