// The newcomer's lottery, and the shares of the LP that it comes from.

import type { BidderId, ItemId, ToldStep } from "../../generated/types";
import type { Frame } from "../../state/frame";
import { Phase } from "../../state/timeline";
import { formatBundle, formatFixed, formatShare } from "../../ui/format";

/** A smaller chance of getting nothing is only the rounding error of the shares. */
const ROUNDING = 1e-9;

export interface Stretch {
  /** Empty for the chance of getting nothing. */
  items: ItemId[];
  start: number;
  amount: number;
  isHit: boolean;
}

/** The chances, end to end from 0 to 1. Proposals that differ only in their copies are one. */
export function lotteryOf({ proposal, drawn }: ToldStep): Stretch[] {
  const stretches: Stretch[] = [];
  let start = 0;
  for (const [index, { items, amount }] of proposal.entries()) {
    let last = stretches.at(-1);
    if (last?.items.join() !== items.join()) {
      last = { items, start, amount: 0, isHit: false };
      stretches.push(last);
    }
    last.amount += amount;
    last.isHit ||= index === drawn;
    start += amount;
  }
  const rest = { items: [], start, amount: 1 - start, isHit: drawn === null };
  return rest.amount > ROUNDING ? [...stretches, rest] : stretches;
}

/** Whether this is the beat of a draw that could have gone more than one way. */
export function isDrawBeat({ step, phase }: Frame): boolean {
  return step !== null && phase === Phase.propose && lotteryOf(step).length > 1;
}

export const nameOfStretch = ({ items }: Stretch, names: string[]): string =>
  items.length > 0 ? formatBundle(items, names) : "nothing";

/** Rounded down, so that it never seems to lie in the next stretch. */
export const formatDraw = (draw: number): string => formatFixed(Math.floor(draw * 100) / 100, 2);

export function describeLottery(step: ToldStep, names: string[]): string {
  const chances = lotteryOf(step).map(
    (stretch) => `${nameOfStretch(stretch, names)} with chance ${formatShare(stretch.amount)}`,
  );
  return `The draw: ${chances.join(", ")}`;
}

/** Who has how much of an item in the local optimum. The newcomer is last. */
export function sharesOn(frame: Frame, item: ItemId): [BidderId, number][] {
  const isNewcomer = (bidder: BidderId): number => Number(bidder === frame.step?.bidder);
  return [...frame.local]
    .map(([bidder, lots]): [BidderId, number] => [
      bidder,
      lots.reduce((sum, { items, amount }) => sum + (items.includes(item) ? amount : 0), 0),
    ])
    .filter(([, amount]) => amount > 0)
    .sort(([a], [b]) => isNewcomer(a) - isNewcomer(b));
}
