// Which bids a frame shows, where each one runs, and which of them stand in front.

import type { BidderId, ItemId } from "../../generated/types";
import { formatNumber } from "../../ui/format";
import { clamp } from "../../ui/geometry";
import { type Marks, type Snapshot, chainOf, isMarked, marksOf, owners, statusOf } from "../marks";
import { FORK_PITCH, type GraphLayout } from "./layout";
import {
  MOST_LABELS,
  type Route,
  type Target,
  edge,
  fork,
  labelWidth,
  placeLabels,
} from "./routes";

export interface DrawnBid {
  bidder: BidderId;
  bid: number;
  items: ItemId[];
  weight: number;
  marks: Marks;
  route: Route;
  /** Where the local optimum has it, if that is elsewhere: on another copy, or on the stand-in. */
  planned: Route | null;
  hasLabel: boolean;
  /** In a crowded picture, whether it has no part in the present arrival. */
  isBehind: boolean;
  /** Its place in the chain of moves, from 1. */
  move: number | null;
}

type Unrouted = Omit<DrawnBid, "route" | "planned">;

export interface Viewpoint {
  layout: GraphLayout;
  yOf: (bidder: BidderId) => number;
  /** Those whose bids are shown, with their labels, even before they arrive. */
  attended: (BidderId | null | undefined)[];
  hovered: BidderId | null;
}

/** How far along its edge a label goes if no place was sought for it. */
const USUAL_ALONG = 0.35;
/** The room for the number of a move, beside a label. */
const BADGE = 72;
/** The area between the columns that a label needs to find a place of its own. */
const LABEL_AREA = 2400;

/** Whether there are too many bids to label all. */
export function isCrowded({ scene }: Snapshot, layout: GraphLayout): boolean {
  if (layout.hasForks) return layout.forkPitch === 0;
  const count = scene.bidders.reduce((sum, { bids }) => sum + bids.length, 0);
  const area = (layout.itemX - layout.bidderX) * layout.height;
  return count > Math.min(MOST_LABELS, layout.width / 24, area / LABEL_AREA);
}

function moveOf({ frame }: Snapshot, bidder: BidderId, items: ItemId[]): number | null {
  const place = chainOf(frame).findIndex(
    (link) => link.bidder === bidder && (link.to ?? link.from) === items[0],
  );
  return place >= 0 && items.length === 1 ? place + 1 : null;
}

/** Where a bid's own line ends, and where the local optimum has it. */
function targetsOf(
  snapshot: Snapshot,
  layout: GraphLayout,
  drawn: Unrouted,
): { actual: Target[]; planned: Target[] } {
  const { scene, run, frame } = snapshot;
  const { bidder, items, marks } = drawn;
  const onCopy = (item: ItemId, copy: number | undefined): Target =>
    copy === undefined || layout.copyPitch === 0
      ? { item }
      : { item, offset: copy - (scene.capacity - 1) / 2 };
  const isCommitted = marks.state === "committed";
  const isProposed = marks.state === "proposed" || marks.state === "blocked";
  const proposed = isProposed ? frame.proposed : null;
  const share = isCommitted ? frame.committed.get(bidder) : proposed;
  const seated = (item: ItemId): Target[] => {
    const seats = frame.seats.filter((seat) => seat.bidder === bidder && seat.item === item);
    return marks.share > 0 ? seats.map(({ copy }) => onCopy(item, copy)) : [];
  };
  const targetAt = (item: ItemId): Target => {
    if (!share) return seated(item)[0] ?? { item };
    // Where any copy will do, the winners take them from the top.
    const copy =
      share.copies[share.items.indexOf(item)] ??
      (isCommitted ? owners(frame).get(item)?.indexOf(bidder) : undefined);
    return onCopy(item, copy);
  };
  const targets = items.map(targetAt);
  if (run.preamble.kind !== "tails" || marks.state === "aside")
    return { actual: targets, planned: items.flatMap(seated) };
  const place = isCommitted ? [...frame.committed.keys()].indexOf(bidder) : undefined;
  const standIn = onCopy(scene.items.length, place);
  return {
    actual: marks.share > 0 && !share ? targets : [...targets, standIn],
    planned: [standIn],
  };
}

/** The route of a bid, which need not exist yet. Its label is `along` an edge. */
export function routeOf(
  { scene }: Snapshot,
  { layout, yOf }: Viewpoint,
  { bidder, bid, hasLabel = true }: { bidder: BidderId; bid: number; hasLabel?: boolean },
  targets: Target[],
  along = USUAL_ALONG,
): Route {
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

/** How far along its edge each label goes. */
function labelPlaces(
  snapshot: Snapshot,
  layout: GraphLayout,
  all: Unrouted[],
): Map<Unrouted, number> {
  const crowded = isCrowded(snapshot, layout);
  // With room for all labels, those of bidders to come are placed too, so that none ever moves.
  // Otherwise the newcomer's go first, and those that the pointer brings up go last.
  const rank = ({ bidder, marks, isBehind }: Unrouted): number => {
    if (bidder === snapshot.frame.step?.bidder) return 0;
    return isMarked(marks) && !isBehind ? 1 : 2;
  };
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
  return new Map(placed.map((drawn, index) => [drawn, places[index] ?? USUAL_ALONG]));
}

export function drawnBids(snapshot: Snapshot, viewpoint: Viewpoint): DrawnBid[] {
  const { scene, frame } = snapshot;
  const { layout, attended, hovered } = viewpoint;
  const crowded = isCrowded(snapshot, layout);
  const all = scene.bidders.flatMap(({ bids }, bidder) =>
    bids.map(({ items, weight }, bid): Unrouted => {
      const marks = marksOf(snapshot, bidder, bid);
      const isAttended = attended.includes(bidder) || bidder === hovered;
      const isNewcomer = bidder === frame.step?.bidder;
      const isInFront = isNewcomer || isAttended || marks.change !== null || marks.isStressed;
      const isBehind = crowded && (frame.at === "arrival" || hovered !== null) && !isInFront;
      const move = marks.change && moveOf(snapshot, bidder, items);
      const isNarrated = layout.hasForks
        ? isNewcomer || marks.isStressed
        : isNewcomer ||
          (isMarked(marks) && !isBehind && (marks.change !== "dropped" || move !== null));
      const hasLabel = !crowded || isAttended || isNarrated;
      return { bidder, bid, items, weight, marks, isBehind, hasLabel, move };
    }),
  );
  const places = layout.hasForks ? null : labelPlaces(snapshot, layout, all);
  return all
    .filter(({ bidder }) => statusOf(frame, bidder) !== "hidden" || attended.includes(bidder))
    .map((drawn) => {
      const routeTo = (targets: Target[]): Route =>
        routeOf(snapshot, viewpoint, drawn, targets, places?.get(drawn));
      const targets = targetsOf(snapshot, layout, drawn);
      const route = routeTo(targets.actual);
      const isPlanned = drawn.marks.share > 0 && targets.planned.length > 0;
      const planned = isPlanned ? routeTo(targets.planned) : null;
      return { ...drawn, route, planned: planned?.path === route.path ? null : planned };
    });
}
