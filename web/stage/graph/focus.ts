// What a beat is about. Those bids stand in front, and all others recede.

import type { BidderId, ItemId } from "../../generated/types";
import { type Marks, type Snapshot, contested } from "../marks";

export interface MarkedBid {
  bidder: BidderId;
  bid: number;
  items: ItemId[];
  marks: Marks;
}

/** In the local optimum, the bids that change. If none does, those that keep the newcomer out. */
function isInSolving({ scene, frame }: Snapshot, { bidder, items, marks }: MarkedBid): boolean {
  const newcomer = frame.step?.bidder ?? -1;
  if (frame.local.has(newcomer)) return marks.share !== marks.shareBefore;
  if (bidder === newcomer) return marks.state !== "aside";
  const wanted = scene.bidders[newcomer]?.bids.flatMap((bid) => bid.items) ?? [];
  return marks.share > 0 && items.some((item) => wanted.includes(item));
}

/** In an auction a winner has a line to each of its items, and not all of those are in the way. */
function isBystander({ scene, frame }: Snapshot, { bidder, items }: MarkedBid): boolean {
  if (scene.kind !== "auction" || bidder === frame.step?.bidder) return false;
  return !items.some((item) => contested(frame).includes(item));
}

export function isInFront(snapshot: Snapshot, bid: MarkedBid): boolean {
  const { frame } = snapshot;
  const { state, isStressed, isOptimal } = bid.marks;
  if (frame.at === "start" || frame.isWholeSample) return true;
  switch (frame.beat?.kind) {
    case undefined:
      return state === "committed" || isOptimal;
    case "solve":
      return isInSolving(snapshot, bid);
    case "propose":
      return state === "proposed";
    case "accepted":
    case "trimmed":
    case "blocked":
      return state === "blocked" || (isStressed && !isBystander(snapshot, bid));
    default:
      return bid.bidder === frame.step?.bidder;
  }
}

/**
 * Which side of a bid is in front. While the local optimum is solved, that is its part in the
 * optimum, even if it is committed. At other beats the optimum stays behind, unless it is proposed from.
 */
export function frontOf({ frame }: Snapshot, marks: Marks): Marks {
  const kind = frame.beat?.kind;
  if (kind === "solve") return marks.state === "committed" ? { ...marks, state: "plain" } : marks;
  return kind === "propose" ? marks : { ...marks, share: 0 };
}
