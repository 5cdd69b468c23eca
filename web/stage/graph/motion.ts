// How bids move in their beat. Each one turns and stretches about its bidder, as strokes.css animates it.

import type { BidderId } from "../../generated/types";
import type { Frame } from "../../state/frame";
import type { Point } from "../../ui/geometry";
import type { Snapshot } from "../marks";
import type { DrawnBid } from "./drawnBids";

/** The moves of a longer chain all come at this turn, so that the beat is soon over. */
const LAST_TURN = 5;

export interface Motion {
  kind: "arrives" | "leaves";
  style: Record<string, string | number>;
  /** The bid that its bidder gives up for it, in a chain of moves. */
  from?: DrawnBid;
}

const tipOf = ({ planned, route }: DrawnBid): Point =>
  (planned ?? route).ends[0]?.tip ?? route.label;

/** When a bidder moves, from 0. Without a chain, the newcomer is first and all others move at once. */
export function turnOf({ beat, step }: Frame, bidder: BidderId): number {
  const place = beat?.chain?.findIndex((move) => move.bidder === bidder) ?? -1;
  return place >= 0 ? Math.min(LAST_TURN, place) : Number(bidder !== step?.bidder);
}

/** The motion of a bid whose bidder stands at `pivot`, if it has one in this beat. */
export function motionOf(
  { frame }: Snapshot,
  all: DrawnBid[],
  drawn: DrawnBid,
  pivot: Point,
): Motion | null {
  const { bidder, marks } = drawn;
  const kind = frame.beat?.kind;
  const isRevealed = marks.state === "arriving" && (kind === "reveal" || kind === "reveal-sample");
  if (!isRevealed && marks.state !== "proposed" && marks.change === null) return null;

  const style = { transformOrigin: `${pivot.x}px ${pivot.y}px`, "--turn": turnOf(frame, bidder) };
  const link = frame.beat?.chain?.find((move) => move.bidder === bidder);
  const swings = link !== undefined && link.from !== null && link.to !== null;
  if (marks.change === "dropped") return swings ? null : { kind: "leaves", style };
  const from = all.find((other) => other.bidder === bidder && other.marks.change === "dropped");
  if (!swings || !from) return { kind: "arrives", style };

  const [before, after] = [tipOf(from), tipOf(drawn)];
  const angleTo = ({ x, y }: Point): number => Math.atan2(y - pivot.y, x - pivot.x);
  const lengthTo = ({ x, y }: Point): number => Math.hypot(x - pivot.x, y - pivot.y);
  const start = {
    "--from-angle": `${angleTo(before) - angleTo(after)}rad`,
    "--from-length": lengthTo(before) / lengthTo(after),
  };
  return { kind: "arrives", style: { ...style, ...start }, from };
}
