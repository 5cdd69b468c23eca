// Turns the engine's messages into calls of a user's algorithm, and its answers into indices. The
// other end is crates/wasm/src/script.rs, which checks all that matters once more.

import type { Ask } from "./host.js";
import type { AnyBidder, Bid, Left, LocalOptimum } from "./types.js";

interface Begin {
  n: number;
  items: string[];
  capacity: number;
  d: number;
}

/** `taken` has the place of each item that the last bidder got. */
type Arrival = { name: string; taken: number[] } & ({ bids: Bid[] } | { wants: string[] });

/** A bid by its place, or a bundle by the places of its items, with a probability. */
type Entry<Won = number | number[]> = [Won, number];

type Decide = (bidder: AnyBidder, left: Left) => unknown;

/**
 * Begins a run, and returns the function from each later message to its reply. The page hands the
 * text of `serve` to the interpreter, so it must use nothing from outside itself.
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

  function refuse(text: string): never {
    throw new Error(text);
  }

  function shown(value: unknown): string {
    if (value instanceof Promise) return "a promise";
    if (typeof value === "function") return "a function";
    const text =
      typeof value === "object" || typeof value === "string"
        ? JSON.stringify(value)
        : String(value);
    return text.length > 80 ? `${text.slice(0, 80)}…` : text;
  }

  function query<Reply>(question: unknown): Reply {
    const reply: unknown = JSON.parse(ask(JSON.stringify(question)));
    return typeof reply === "string" ? refuse(reply) : (reply as Reply);
  }

  function placesOf(list: unknown): number[] {
    if (!Array.isArray(list)) refuse(`a list of items is needed, not ${shown(list)}`);
    const known = (places ??= new Map(items.map((item, place) => [item, place])));
    return Array.from(list, (item) => known.get(item) ?? refuse(`there is no item ${shown(item)}`));
  }

  function arrivalOf(bidder: unknown): number {
    return arrivals.get(bidder) ?? refuse(`${shown(bidder)} is not a bidder who has arrived`);
  }

  /** Tells the engine only how the list differs from the last, so that a growing one costs little. */
  function subset(members: unknown[], only: number[] | null): unknown[] {
    const shared = Math.min(members.length, listed.length);
    let kept = members === listed ? shared : 0;
    while (kept < shared && members[kept] === listed[kept]) kept++;
    const added = members.slice(kept).map(arrivalOf);
    listed = members;
    return [kept, added, only];
  }

  function optimum(bidders: unknown, options?: unknown): LocalOptimum<AnyBidder> {
    if (!Array.isArray(bidders)) refuse(`optimum takes a list of bidders, not ${shown(bidders)}`);
    const { items: some, ...rest } = Object(options) as { items?: unknown };
    if (options !== undefined && (Array.isArray(options) || Object.keys(rest).length > 0))
      refuse(`optimum takes { items } after the bidders, not ${shown(options)}`);
    const only = some === undefined ? null : placesOf(some);
    const members: unknown[] =
      bidders.length > arrived.length ? [...new Set(bidders)] : bidders.slice();
    const solve = (bidder: number | null): [number, Entry[]] =>
      query({ shares: [subset(members, only), bidder] });
    // The newcomer's shares come with the value, as they are nearly always wanted.
    const newcomer = arrived.length > 0 ? arrived.length - 1 : null;
    const [value, own] = solve(newcomer);
    let prices: Record<string, number> | undefined;
    return {
      value,
      get prices() {
        const named = ([place, price]: Entry<number>): [string, number] => [
          items[place] ?? "",
          price,
        ];
        const find = (): Entry<number>[] => query({ prices: subset(members, only) });
        return (prices ??= freeze(Object.fromEntries(find().map(named))));
      },
      shares(bidder) {
        const arrival = arrivalOf(bidder);
        return (arrival === newcomer ? own : solve(arrival)[1]).map(([won, probability]) => ({
          bid: (typeof won === "number" && "bids" in bidder
            ? bidder.bids[won]
            : (won as number[]).map((place) => items[place])) as Bid,
          probability,
        }));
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

  function bidderOf(arrival: Arrival): AnyBidder {
    const { name } = arrival;
    if ("bids" in arrival) {
      for (const bid of arrival.bids) freeze(freeze(bid).items);
      return freeze({ name, bids: freeze(arrival.bids) });
    }
    const number = arrived.length;
    const value = (bundle: unknown): number => query({ value: [number, placesOf(bundle)] });
    return freeze({ name, items: freeze(arrival.wants), value });
  }

  function choiceOf(bidder: AnyBidder, bid: unknown): number | number[] | null {
    if (bid === null) return null;
    if (!("bids" in bidder)) return placesOf(bid);
    const place = bidder.bids.indexOf(bid as Bid);
    if (place >= 0) return place;
    refuse(
      `it answers ${shown(bid)}, which is not one of bidder.bids; return the bid itself, a lottery or null`,
    );
  }

  function lotteryOf(bidder: AnyBidder, answer: unknown): Entry<unknown>[] {
    if (answer === null || answer === undefined) return [];
    if (!Array.isArray(answer) || typeof answer[0] === "string")
      return [[choiceOf(bidder, answer), 1]];
    return Array.from(answer, (entry: unknown) => {
      const { bid, probability } = Object(entry) as { bid?: unknown; probability?: unknown };
      if (bid === undefined || probability === undefined)
        refuse(`a lottery lists { bid, probability }, and this one has ${shown(entry)}`);
      if (typeof probability !== "number" || !Number.isFinite(probability))
        refuse(`its lottery has a probability of ${shown(probability)}`);
      return [choiceOf(bidder, bid), probability];
    });
  }

  if (typeof algorithm !== "function") refuse("it must define a function named algorithm");
  const random = (): number => query("random");
  const setting = freeze({ n, items: freeze(items), capacity, d, random, optimum });
  const decide = (algorithm as (setting: unknown) => unknown)(setting);
  if (typeof decide !== "function")
    refuse(
      `algorithm must return a function, such as (bidder, left) => null, and returns ${shown(decide)}`,
    );

  return (message) => {
    const arrival = JSON.parse(message) as Arrival;
    for (const place of arrival.taken) {
      const item = items[place] ?? "";
      stock[item] = (stock[item] ?? 0) - 1;
      given.push(item);
    }
    const bidder = bidderOf(arrival);
    arrivals.set(bidder, arrived.push(bidder) - 1);
    const lottery = lotteryOf(bidder, (decide as Decide)(bidder, leftNow()));
    return JSON.stringify({ answer: [lottery, hasReadStock] });
  };
}
