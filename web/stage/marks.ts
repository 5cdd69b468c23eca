// What a frame has to say about one bid. The graph and the grid draw from this.

import type { Run } from "../engine/runs";
import type {
  BeatKind,
  BidderId,
  Blocker,
  Holding,
  ItemId,
  Move,
  Share,
  Outcome,
  SceneView,
} from "../generated/types";
import type { Frame } from "../state/frame";
import { Phase } from "../state/timeline";

export interface Marks {
  /** Its share of the local optimum. */
  share: number;
  /** Its share before this beat. */
  shareBefore: number;
  /** This beat has brought it into the local optimum, or dropped it. */
  change: "joined" | "dropped" | null;
  state: "committed" | "proposed" | "blocked" | "arriving" | "aside" | "plain";
  /** Committed in this very beat, or standing in the way of the proposal. */
  isStressed: boolean;
  isOptimal: boolean;
  /** How often it is accepted, where bids are shaded by that. */
  chance?: number;
}

/** A run at one moment, with what is laid over it. */
export interface Snapshot {
  scene: SceneView;
  run: Run;
  frame: Frame;
  /** The offline optimum, while it is shown. */
  overlay: Holding[] | null;
  /** For each bidder and bid, how often it is accepted. */
  shading?: number[][];
}

function changeOf(hadShare: boolean, hasShare: boolean): Marks["change"] {
  if (hadShare === hasShare) return null;
  return hasShare ? "joined" : "dropped";
}

/** Under a valuation, a "bid" is the line to one item, and it is part of every bundle with that item. */
export function marksOf(
  { scene, run, frame, overlay, shading }: Snapshot,
  bidder: BidderId,
  bid: number,
): Marks {
  const item = scene.bidders[bidder]?.bids[bid]?.items[0] ?? -1;
  const isThisBid = (part: Share | null | undefined): boolean =>
    part?.bid === null ? part.items.includes(item) : part?.bid === bid;
  const lots = frame.at === "end" ? [] : (frame.local.get(bidder) ?? []);
  const shareIn = (parts: Share[]): number =>
    parts.filter(isThisBid).reduce((sum, part) => sum + part.amount, 0);
  const share = shareIn(lots);
  const shareBefore = shareIn(frame.displaced.get(bidder) ?? lots);
  const isNewcomer = frame.step?.bidder === bidder;
  const isSettled = frame.outcomes.has(bidder);
  const isCommitted = isThisBid(frame.committed.get(bidder));
  const state = (): Marks["state"] => {
    if (isCommitted) return "committed";
    if (isNewcomer && isThisBid(frame.proposed)) return isSettled ? "blocked" : "proposed";
    if (run.setAside[bidder]?.includes(bid)) return "aside";
    return isNewcomer && !isSettled ? "arriving" : "plain";
  };
  return {
    share,
    shareBefore,
    change: changeOf(shareBefore > 0, share > 0),
    state: state(),
    chance: shading?.[bidder]?.[bid],
    isStressed:
      isCommitted && (isNewcomer || blockers(frame).some((blocker) => blocker.bidder === bidder)),
    isOptimal:
      overlay?.some((holding) => holding.bidder === bidder && holding.lots.some(isThisBid)) ??
      false,
  };
}

/** Who stands in the way of the proposal, during the beat that says so. */
function blockers(frame: Frame): Blocker[] {
  return frame.phase === Phase.settle ? (frame.step?.blockers ?? []) : [];
}

/** Whether the frame has anything to say about a bid. */
function isMarked(marks: Marks): boolean {
  return (
    marks.share > 0 ||
    marks.change !== null ||
    (marks.state !== "plain" && marks.state !== "aside") ||
    marks.isOptimal
  );
}

/** How a bid's line and label look. Where its state has little to tell, the optima that hold it do. */
export function lookOf(marks: Marks): Marks["state"] | "local" | "dropped" | "optimum" {
  const { state, share, change, isOptimal } = marks;
  if (state !== "plain" && state !== "arriving") return state;
  if (change === "dropped") return change;
  if (share > 0) return "local";
  return isOptimal ? "optimum" : state;
}

/** The order in which bids are painted, so that the important ones lie on top. */
export function depth(marks: Marks): number {
  return {
    aside: 0,
    plain: isMarked(marks) ? 1 : 0,
    arriving: 2,
    committed: 3,
    proposed: 4,
    blocked: 4,
  }[marks.state];
}

/** For each item that has been given away, who has it. */
export function owners(frame: Frame): Map<ItemId, BidderId[]> {
  const owners = new Map<ItemId, BidderId[]>();
  for (const [bidder, part] of frame.committed) {
    for (const item of part.items) {
      const known = owners.get(item);
      if (known) known.push(bidder);
      else owners.set(item, [bidder]);
    }
  }
  return owners;
}

/** The items that the proposal is blocked at, during that beat. */
export function contested(frame: Frame): ItemId[] {
  return blockers(frame).flatMap(({ item }) => item ?? frame.proposed?.items ?? []);
}

export type Status = "waiting" | "hidden" | "arriving" | Outcome;

/** How a bidder stands. Before the run everyone is `waiting`, and all bids are on show, but not on a slide. */
export function statusOf(frame: Frame, bidder: BidderId): Status {
  if (frame.at === "start" && !frame.isBrief) return "waiting";
  return frame.outcomes.get(bidder) ?? (frame.step?.bidder === bidder ? "arriving" : "hidden");
}

/** The bidder who is arriving. A frame of the whole sample has none. */
export const newcomerOf = (frame: Frame): BidderId | undefined =>
  frame.isWholeSample ? undefined : frame.step?.bidder;

const NEWCOMER_NOTES: Record<BeatKind, string> = {
  "reveal-sample": "arrives",
  reveal: "arrives",
  sampled: "observed",
  solve: "joins",
  propose: "proposal",
  unassigned: "nothing",
  accepted: "taken",
  trimmed: "trimmed",
  blocked: "blocked",
};

/** In a word or two, what this beat does to the newcomer. */
export function newcomerNote({ beat, step, local }: Frame): string {
  if (!beat || !step) return "";
  return beat.kind === "solve" && !local.has(step.bidder) ? "left out" : NEWCOMER_NOTES[beat.kind];
}

/** The moves of the local optimum in their order, during the beat in which it displaces someone. */
export function chainOf({ beat }: Frame): Move[] {
  return beat?.chain && beat.chain.length > 1 ? beat.chain : [];
}
