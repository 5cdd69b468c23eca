// What a user's own algorithm is handed, and what it may answer. It is the same in the page and in
// the library.

export interface Bid {
  readonly items: readonly string[];
  readonly weight: number;
}

/** A bidder in a graph or a hypergraph. */
export interface Bidder {
  readonly name: string;
  readonly bids: readonly Bid[];
}

export interface AuctionBidder {
  readonly name: string;
  /** The items that are worth something to this bidder. */
  readonly items: readonly string[];
  readonly value: (items: readonly string[]) => number;
}

export type AnyBidder = Bidder | AuctionBidder;

/** One of the bidder's bids, or in an auction a list of items. */
export type Choice<B extends AnyBidder> = B extends Bidder ? Bid : readonly string[];

/** Its probabilities add up to at most 1. With the rest, the bidder gets nothing. */
export type Lottery<Won> = readonly { readonly bid: Won; readonly probability: number }[];

export type Answer<B extends AnyBidder = Bidder> =
  Choice<B> | Lottery<Choice<B> | null> | null | undefined;

/** By item, how many copies were left at this arrival. */
export type Left = Readonly<Record<string, number>>;

/** The optimum of the LP. Nothing in it depends on the order of its bidders. */
export interface LocalOptimum<B extends AnyBidder = Bidder> {
  readonly value: number;
  /** By item. Reading them solves the LP once more. */
  readonly prices: Readonly<Record<string, number>>;
  /** What a bidder has in it. */
  readonly shares: (bidder: B) => Lottery<Choice<B>>;
}

/** All that is known before the first arrival. */
export interface Setting<B extends AnyBidder = Bidder> {
  /** How many bidders will come. */
  readonly n: number;
  readonly items: readonly string[];
  /** b, the copies of each item. */
  readonly capacity: number;
  /** The size of the largest bundle. */
  readonly d: number;
  /** A seeded number in [0, 1). Code that calls it has no exact value. */
  readonly random: () => number;
  /** Of some bidders who have arrived, on all items or on those given. */
  readonly optimum: (
    bidders: readonly B[],
    options?: { readonly items?: readonly string[] },
  ) => LocalOptimum<B>;
}

/** It is called once for each run, and the function that it returns at each arrival. */
export type Algorithm<B extends AnyBidder = Bidder> = (
  setting: Setting<B>,
) => (bidder: B, left: Left) => Answer<B>;
