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
 * of times in an experiment, and in the interpreter iterators and JSON.stringify are slow. So it
 * loops by index, takes arrays apart by index, and writes its JSON by hand.
 */
export function serve(algorithm: unknown, first: string, ask: Ask): (message: string) => string {
  const { freeze } = Object;
  const { n, items, capacity, d } = JSON.parse(first) as Begin;
  const arrived: AnyBidder[] = [];
  /** The place in `arrived` of each bidder. An object that the code has made up is not in it. */
  const arrivals = new Map<unknown, number>();
  const stock = Object.fromEntries(items.map((item) => [item, capacity]));
  /** Each item that has been given away, once for each copy, in order. */
  const given: string[] = [];
  let hasReadStock = false;
  /** The place of each item, by its name. It is made when first needed. */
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

  /** Asks the engine. It answers with a string only to refuse. */
  function query<Reply>(question: string): Reply {
    const reply: unknown = JSON.parse(ask(question));
    return typeof reply === "string" ? refuse(reply) : (reply as Reply);
  }

  const nameOf = (place: number): string => items[place] ?? "";

  /** The places of some items, as JSON. */
  function placesOf(list: unknown): string {
    if (!Array.isArray(list)) refuse(`a list of items is needed, not ${shown(list)}`);
    places ??= new Map(items.map((item, place) => [item, place]));
    const known = places;
    return `[${list.map((item) => known.get(item) ?? refuse(`there is no item ${shown(item)}`)).join()}]`;
  }

  function arrivalOf(bidder: unknown): number {
    return arrivals.get(bidder) ?? refuse(`${shown(bidder)} is not a bidder who has arrived`);
  }

  /**
   * Some bidders and items, as the JSON of the engine's `Subset`. It says only how the list of bidders
   * differs from the last one, so that a list which grows by one at each arrival costs little.
   */
  function subset(members: unknown[], itemsJson: string): string {
    const shared = Math.min(members.length, listed.length);
    let kept = members === listed ? shared : 0;
    while (kept < shared && members[kept] === listed[kept]) kept++;
    let added = "";
    for (let index = kept; index < members.length; index++)
      added += `${index > kept ? "," : ""}${arrivalOf(members[index])}`;
    listed = members;
    return `[${kept},[${added}],${itemsJson}]`;
  }

  /** The places of the items that the options of `optimum` name, as JSON. Null stands for all. */
  function itemsIn(options: unknown): string {
    const { items: some, ...rest } = Object(options) as { items?: unknown };
    if (Array.isArray(options) || Object.keys(rest).length > 0)
      refuse(`optimum takes { items } after the bidders, not ${shown(options)}`);
    return some === undefined ? "null" : placesOf(some);
  }

  function optimum(bidders: unknown, options?: unknown): LocalOptimum<AnyBidder> {
    if (!Array.isArray(bidders)) refuse(`optimum takes a list of bidders, not ${shown(bidders)}`);
    const itemsJson = options === undefined ? "null" : itemsIn(options);
    // The list is copied, as the code may change it later. Only one with repeats can be this long.
    const members: unknown[] =
      bidders.length > arrived.length ? [...new Set(bidders)] : bidders.slice();
    const solve = (bidder: number | null): [number, Entry[]] =>
      query(`{"shares":[${subset(members, itemsJson)},${bidder}]}`);
    // The newcomer's shares come with the value, as they are nearly always wanted.
    const newcomer = arrived.length > 0 ? arrived.length - 1 : null;
    const solved = solve(newcomer);
    let prices: Record<string, number> | undefined;
    return {
      value: solved[0],
      get prices() {
        if (!prices) {
          const priced = query<Entry<number>[]>(`{"prices":${subset(members, itemsJson)}}`);
          prices = freeze(
            Object.fromEntries(priced.map(({ 0: item, 1: price }) => [nameOf(item), price])),
          );
        }
        return prices;
      },
      shares(bidder) {
        const arrival = arrivalOf(bidder);
        const { 1: entries } = arrival === newcomer ? solved : solve(arrival);
        return entries.map(({ 0: won, 1: probability }) => ({
          bid: (typeof won === "number" ? (bidder as Bidder).bids[won] : won.map(nameOf)) as Bid,
          probability,
        }));
      },
    };
  }

  /**
   * A read-only view of the stock at this arrival. It does not copy the stock: if it is read later,
   * it adds back what has been given away since.
   */
  function leftNow(): Left {
    const since = given.length;
    const copies = (item: string): number | undefined => {
      hasReadStock = true;
      let count = stock[item];
      for (let index = since; index < given.length; index++)
        if (given[index] === item) count = (count ?? 0) + 1;
      return count;
    };
    const change = (): never => refuse("left is read-only");
    return new Proxy(stock, {
      get: (_, item) => copies(item as string),
      getOwnPropertyDescriptor(_, item) {
        const property = Object.getOwnPropertyDescriptor(stock, item);
        return property && { ...property, value: copies(item as string) };
      },
      set: change,
      defineProperty: change,
      deleteProperty: change,
      preventExtensions: change,
    });
  }

  function bidderOf({ 0: name, 2: bundles, 3: weights }: Arrival): AnyBidder {
    if (!weights) {
      const arrival = arrived.length;
      const value = (bundle: unknown): number =>
        query(`{"value":[${arrival},${placesOf(bundle)}]}`);
      return freeze({ name, items: freeze((bundles as number[]).map(nameOf)), value });
    }
    const bids: Bid[] = [];
    for (let index = 0; index < bundles.length; index++) {
      const sent = bundles[index] ?? [];
      const bundle =
        typeof sent === "number"
          ? (singles[sent] ??= freeze([nameOf(sent)]))
          : freeze(sent.map(nameOf));
      bids[index] = freeze({ items: bundle, weight: weights[index] ?? 0 });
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
    for (let index = 0; index < answer.length; index++) {
      const { bid, probability } = Object(answer[index]) as {
        bid?: unknown;
        probability?: unknown;
      };
      if (bid === undefined || probability === undefined)
        refuse(`a lottery lists { bid, probability }, and this one has ${shown(answer[index])}`);
      if (typeof probability !== "number" || !Number.isFinite(probability))
        refuse(`its lottery has a probability of ${shown(probability)}`);
      entries += `${index > 0 ? "," : ""}${entryOf(bidder, bid, probability)}`;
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
    for (let index = 0; index < taken.length; index++) {
      const item = nameOf(taken[index] ?? 0);
      stock[item] = (stock[item] ?? 0) - 1;
      given.push(item);
    }
    if (!left || taken.length > 0) left = leftNow();
    const bidder = bidderOf(arrival);
    arrivals.set(bidder, arrived.length);
    arrived.push(bidder);
    const lottery = lotteryOf(bidder, (decide as Decide)(bidder, left));
    return `{"answer":[[${lottery}],${hasReadStock}]}`;
  };
}
