// Which bids a frame shows, where each one runs, and which of them stand in front.

import type { BidderId, ItemId } from "../../generated/types";
import { formatNumber } from "../../ui/format";
import { clamp } from "../../ui/geometry";
import { type Marks, type Snapshot, chainOf, isMarked, marksOf, owners, statusOf } from "../marks";
import { FORK_PITCH, type Layout } from "./layout";
import {
  MOST_LABELS,
  type Shape,
  type Target,
  edge,
  fork,
  labelWidth,
  placeLabels,
} from "./shapes";

export interface DrawnBid {
  bidder: BidderId;
  bid: number;
  items: ItemId[];
  weight: number;
  marks: Marks;
  shape: Shape;
  /** Where the local optimum has it, if that is elsewhere: on another copy, or on the stand-in. */
  planned: Shape | null;
  hasLabel: boolean;
  /** In a crowded picture, whether it has no part in the present arrival. */
  isBehind: boolean;
  /** Its place in the chain of moves, from 1. */
  move: number | null;
}

type Unrouted = Omit<DrawnBid, "shape" | "planned">;

export interface Viewpoint {
  layout: Layout;
  yOf: (bidder: BidderId) => number;
  /** Those whose bids are shown, with their labels, even before they arrive. */
  attended: (BidderId | null | undefined)[];
  hovered: BidderId | null;
}

/** The room for the number of a move, beside a label. */
const BADGE = 72;
/** The area between the columns that a label needs to find a place of its own. */
const LABEL_AREA = 2400;

/** Whether there are too many bids to label all. */
export function isCrowded({ scene }: Snapshot, layout: Layout): boolean {
  if (layout.hasForks) return layout.forkPitch === 0;
  const count = scene.bidders.reduce((sum, { bids }) => sum + bids.length, 0);
  const area = (layout.itemX - layout.bidderX) * layout.height;
  return count > Math.min(MOST_LABELS, layout.width / 24, area / LABEL_AREA);
}

function moveOf({ frame }: Snapshot, bidder: BidderId, items: ItemId[]): number | null {
  const at = chainOf(frame).findIndex(
    (link) => link.bidder === bidder && (link.to ?? link.from) === items[0],
  );
  return at >= 0 && items.length === 1 ? at + 1 : null;
}

/** Where a bid's own line ends, and where the local optimum has it. */
function targetsOf(snapshot: Snapshot, layout: Layout, drawn: Unrouted): [Target[], Target[]] {
  const { scene, run, frame } = snapshot;
  const { bidder, items, marks } = drawn;
  const onCopy = (item: ItemId, copy: number | undefined): Target =>
    copy === undefined || layout.copyPitch === 0
      ? { item }
      : { item, offset: copy - (scene.capacity - 1) / 2 };
  const isCommitted = marks.state === "committed";
  const isProposed = marks.state === "proposed" || marks.state === "blocked";
  const share = isCommitted ? frame.committed.get(bidder) : isProposed ? frame.proposed : null;
  const seated = (item: ItemId): Target[] => {
    const seats = frame.seats.filter((seat) => seat.bidder === bidder && seat.item === item);
    return marks.share > 0 ? seats.map(({ copy }) => onCopy(item, copy)) : [];
  };
  // Where any copy will do, they are taken from the top.
  const own = (item: ItemId): Target =>
    share
      ? onCopy(
          item,
          share.copies[share.items.indexOf(item)] ??
            (isCommitted ? owners(frame).get(item)?.indexOf(bidder) : undefined),
        )
      : (seated(item)[0] ?? { item });
  const targets = items.map(own);
  if (run.preamble.kind !== "tails" || marks.state === "aside")
    return [targets, items.flatMap(seated)];
  const place = isCommitted ? [...frame.committed.keys()].indexOf(bidder) : undefined;
  const standIn = onCopy(scene.items.length, place);
  return [marks.share > 0 && !share ? targets : [...targets, standIn], [standIn]];
}

/** The shape of a bid, which need not exist yet. Its label is `along` an edge. */
export function shapeOf(
  { scene }: Snapshot,
  { layout, yOf }: Viewpoint,
  { bidder, bid, hasLabel = true }: { bidder: BidderId; bid: number; hasLabel?: boolean },
  targets: Target[],
  along = 0.35,
): Shape {
  const y = yOf(bidder);
  const isEdge = targets.length > 0 && targets.every(({ item }) => item === targets[0]?.item);
  if (!layout.hasForks)
    return isEdge ? edge(layout, y, targets, along) : fork(layout, y, targets, 0);
  const reach = Math.max(0, (scene.bidders[bidder]?.bids.length ?? 0) - 1) / 2;
  if (layout.forkPitch > 0) return fork(layout, y, targets, (bid - reach) * layout.forkPitch);
  // Rows are low, so only the forks that have a label fan out, over their neighbours.
  const margin = reach * FORK_PITCH + 14;
  const middle = clamp(y, margin, layout.height - margin);
  return fork(layout, y, targets, hasLabel ? middle - y + (bid - reach) * FORK_PITCH : 0);
}

function alongs(snapshot: Snapshot, layout: Layout, all: Unrouted[]): Map<Unrouted, number> {
  const crowded = isCrowded(snapshot, layout);
  // With room for all labels, those of bidders to come are placed too, so that none ever moves.
  // Otherwise the newcomer's go first, and those that the pointer brings up go last.
  const rank = ({ bidder, marks, isBehind }: Unrouted): number =>
    bidder === snapshot.frame.step?.bidder ? 0 : isMarked(marks) && !isBehind ? 1 : 2;
  const placed = crowded
    ? all.filter(({ hasLabel }) => hasLabel).sort((a, b) => rank(a) - rank(b))
    : all;
  const labelled = placed.map(({ bidder, items, weight, move }) => ({
    from: layout.bidderY[bidder] ?? 0,
    to: layout.itemY[items[0] ?? 0] ?? 0,
    width:
      Math.max(snapshot.shading ? 40 : 0, labelWidth(formatNumber(weight))) +
      (crowded && move ? BADGE : 0),
  }));
  const places = placeLabels(layout, labelled, !crowded);
  return new Map(placed.map((drawn, at) => [drawn, places[at] ?? 0.35]));
}

export function drawnBids(snapshot: Snapshot, viewpoint: Viewpoint): DrawnBid[] {
  const { scene, frame } = snapshot;
  const { layout, attended, hovered } = viewpoint;
  const crowded = isCrowded(snapshot, layout);
  const all = scene.bidders.flatMap(({ bids }, bidder) =>
    bids.map(({ items, weight }, bid): Unrouted => {
      const marks = marksOf(snapshot, bidder, bid);
      const isLooked = attended.includes(bidder) || bidder === hovered;
      const isOwn = bidder === frame.step?.bidder;
      const isInFront = isOwn || isLooked || marks.change !== null || marks.isStressed;
      const isBehind = crowded && (frame.at === "arrival" || hovered !== null) && !isInFront;
      const move = marks.change && moveOf(snapshot, bidder, items);
      const isTold = layout.hasForks
        ? isOwn || marks.isStressed
        : isOwn || (isMarked(marks) && !isBehind && (marks.change !== "dropped" || move !== null));
      const hasLabel = !crowded || isLooked || isTold;
      return { bidder, bid, items, weight, marks, isBehind, hasLabel, move };
    }),
  );
  const places = layout.hasForks ? null : alongs(snapshot, layout, all);
  return all
    .filter(({ bidder }) => statusOf(frame, bidder) !== "hidden" || attended.includes(bidder))
    .map((drawn) => {
      const route = (targets: Target[]): Shape =>
        shapeOf(snapshot, viewpoint, drawn, targets, places?.get(drawn));
      const [own, planned] = targetsOf(snapshot, layout, drawn);
      const shape = route(own);
      const other = drawn.marks.share > 0 && planned.length > 0 ? route(planned) : null;
      return { ...drawn, shape, planned: other?.path === shape.path ? null : other };
    });
}
