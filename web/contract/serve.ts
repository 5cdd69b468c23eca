// Turns the engine's messages into calls of a user's algorithm, and its answers into indices. The
// other end is crates/wasm/src/script.rs, which checks all that matters once more.

import type { Ask } from "./host.js";
import type { AnyBidder, Bid, Bidder, Left, LocalOptimum } from "./types.js";

interface Begin {
  n: number;
  items: string[];
  capacity: number;
  d: number;
}

/** Items are given by their places. A bundle of one item needs no list. */
type Arrival = [
  name: string,
  /** What the last bidder got. */
  taken: number[],
  /** In an auction, the items that the bidder values. */
  bundles: (number | number[])[],
  /** Null in an auction. */
  weights: number[] | null,
];

/** A bid by its place, or a bundle by the places of its items, with a probability. */
type Entry<Won = number | number[]> = [Won, number];

type Decide = (bidder: AnyBidder, left: Left) => unknown;

/**
 * Begins a run, and returns the function from each later message to its reply. The page hands the
 * text of `serve` to the interpreter, so it must use nothing from outside itself. It runs millions
 * of times in an experiment, and there iterators and JSON.stringify are slow.
 */
export function serve(algorithm: unknown, first: string, ask: Ask): (message: string) => string {
  const { freeze } = Object;
  const { n, items, capacity, d } = JSON.parse(first) as Begin;
  const arrived: AnyBidder[] = [];
  const arrivals = new Map<unknown, number>();
  const stock = Object.fromEntries(items.map((item) => [item, capacity]));
  /** Each item that has been given away, once for each copy, in order. */
  const given: string[] = [];
  let hasReadStock = false;
  let places: Map<unknown, number> | undefined;
  /** The list of bidders that the engine last heard of. */
  let listed: unknown[] = [];
  /** By item, the bundle of it alone. */
  const singles: (readonly string[])[] = [];
  let left: Left | undefined;

  function refuse(text: string): never {
    throw new Error(text);
  }

  function shown(value: unknown): string {
    if (value instanceof Promise) return "a promise";
    if (typeof value === "function") return "a function";
    const isPlain = typeof value === "number" || typeof value === "bigint";
    const text = isPlain ? String(value) : (JSON.stringify(value) ?? "undefined");
    return text.length > 80 ? `${text.slice(0, 80)}…` : text;
  }

  function query<Reply>(question: string): Reply {
    const reply: unknown = JSON.parse(ask(question));
    return typeof reply === "string" ? refuse(reply) : (reply as Reply);
  }

  const nameOf = (place: number): string => items[place] ?? "";

  /** The places of some items, as JSON. */
  function placesOf(list: unknown): string {
    if (!Array.isArray(list)) refuse(`a list of items is needed, not ${shown(list)}`);
    const known = (places ??= new Map(items.map((item, place) => [item, place])));
    return `[${list.map((item) => known.get(item) ?? refuse(`there is no item ${shown(item)}`)).join()}]`;
  }

  function arrivalOf(bidder: unknown): number {
    return arrivals.get(bidder) ?? refuse(`${shown(bidder)} is not a bidder who has arrived`);
  }

  /** Tells the engine only how the list differs from the last, so that a growing one costs little. */
  function subset(members: unknown[], only: string): string {
    const shared = Math.min(members.length, listed.length);
    let kept = members === listed ? shared : 0;
    while (kept < shared && members[kept] === listed[kept]) kept++;
    let added = "";
    for (let at = kept; at < members.length; at++)
      added += `${at > kept ? "," : ""}${arrivalOf(members[at])}`;
    listed = members;
    return `[${kept},[${added}],${only}]`;
  }

  function itemsIn(options: unknown): string {
    const { items: some, ...rest } = Object(options) as { items?: unknown };
    if (Array.isArray(options) || Object.keys(rest).length > 0)
      refuse(`optimum takes { items } after the bidders, not ${shown(options)}`);
    return some === undefined ? "null" : placesOf(some);
  }

  function optimum(bidders: unknown, options?: unknown): LocalOptimum<AnyBidder> {
    if (!Array.isArray(bidders)) refuse(`optimum takes a list of bidders, not ${shown(bidders)}`);
    const only = options === undefined ? "null" : itemsIn(options);
    const members: unknown[] =
      bidders.length > arrived.length ? [...new Set(bidders)] : bidders.slice();
    const solve = (bidder: number | null): [number, Entry[]] =>
      query(`{"shares":[${subset(members, only)},${bidder}]}`);
    // The newcomer's shares come with the value, as they are nearly always wanted.
    const newcomer = arrived.length > 0 ? arrived.length - 1 : null;
    const solved = solve(newcomer);
    let prices: Record<string, number> | undefined;
    return {
      value: solved[0],
      get prices() {
        const find = (): Entry<number>[] => query(`{"prices":${subset(members, only)}}`);
        return (prices ??= freeze(
          Object.fromEntries(find().map((own) => [nameOf(own[0]), own[1]])),
        ));
      },
      shares(bidder) {
        const arrival = arrivalOf(bidder);
        return (arrival === newcomer ? solved : solve(arrival))[1].map(
          ({ 0: won, 1: probability }) => ({
            bid: (typeof won === "number" ? (bidder as Bidder).bids[won] : won.map(nameOf)) as Bid,
            probability,
          }),
        );
      },
    };
  }

  /** The stock as it is now, also when it is read later. It costs nothing for each item. */
  function leftNow(): Left {
    const since = given.length;
    const copies = (item: string): number | undefined => {
      hasReadStock = true;
      let count = stock[item];
      for (let at = since; at < given.length; at++)
        if (given[at] === item) count = (count ?? 0) + 1;
      return count;
    };
    const change = (): never => refuse("left is read-only");
    return new Proxy(stock, {
      get: (_, item) => copies(item as string),
      getOwnPropertyDescriptor(_, item) {
        const own = Object.getOwnPropertyDescriptor(stock, item);
        return own && { ...own, value: copies(item as string) };
      },
      set: change,
      defineProperty: change,
      deleteProperty: change,
      preventExtensions: change,
    });
  }

  function bidderOf({ 0: name, 2: bundles, 3: weights }: Arrival): AnyBidder {
    if (!weights) {
      const number = arrived.length;
      const value = (bundle: unknown): number => query(`{"value":[${number},${placesOf(bundle)}]}`);
      return freeze({ name, items: freeze((bundles as number[]).map(nameOf)), value });
    }
    const bids: Bid[] = [];
    for (let at = 0; at < bundles.length; at++) {
      const own = bundles[at] ?? [];
      const bundle =
        typeof own === "number"
          ? (singles[own] ??= freeze([nameOf(own)]))
          : freeze(own.map(nameOf));
      bids[at] = freeze({ items: bundle, weight: weights[at] ?? 0 });
    }
    return freeze({ name, bids: freeze(bids) });
  }

  /** One entry of a lottery, as JSON. */
  function entryOf(bidder: AnyBidder, bid: unknown, probability: number): string {
    if (bid === null) return `[null,${probability}]`;
    if (!("bids" in bidder)) return `[${placesOf(bid)},${probability}]`;
    const place = bidder.bids.indexOf(bid as Bid);
    if (place >= 0) return `[${place},${probability}]`;
    refuse(
      `it answers ${shown(bid)}, which is not one of bidder.bids; return the bid itself, a lottery or null`,
    );
  }

  function lotteryOf(bidder: AnyBidder, answer: unknown): string {
    if (answer === null || answer === undefined) return "";
    if (!Array.isArray(answer) || typeof answer[0] === "string") return entryOf(bidder, answer, 1);
    let entries = "";
    for (let at = 0; at < answer.length; at++) {
      const { bid, probability } = Object(answer[at]) as { bid?: unknown; probability?: unknown };
      if (bid === undefined || probability === undefined)
        refuse(`a lottery lists { bid, probability }, and this one has ${shown(answer[at])}`);
      if (typeof probability !== "number" || !Number.isFinite(probability))
        refuse(`its lottery has a probability of ${shown(probability)}`);
      entries += `${at > 0 ? "," : ""}${entryOf(bidder, bid, probability)}`;
    }
    return entries;
  }

  if (typeof algorithm !== "function") refuse("it must define a function named algorithm");
  const random = (): number => query('"random"');
  const setting = freeze({ n, items: freeze(items), capacity, d, random, optimum });
  const decide = (algorithm as (setting: unknown) => unknown)(setting);
  if (typeof decide !== "function")
    refuse(
      `algorithm must return a function, such as (bidder, left) => null, and returns ${shown(decide)}`,
    );

  return (message) => {
    const arrival = JSON.parse(message) as Arrival;
    const taken = arrival[1];
    for (let at = 0; at < taken.length; at++) {
      const item = nameOf(taken[at] ?? 0);
      stock[item] = (stock[item] ?? 0) - 1;
      given.push(item);
    }
    if (!left || taken.length > 0) left = leftNow();
    const bidder = bidderOf(arrival);
    arrivals.set(bidder, arrived.push(bidder) - 1);
    const lottery = lotteryOf(bidder, (decide as Decide)(bidder, left));
    return `{"answer":[[${lottery}],${hasReadStock}]}`;
  };
}
