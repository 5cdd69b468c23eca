// Which bids a frame shows, where each one runs, and which of them show their weight.

import type { BidderId, ItemId } from "../../generated/types";
import { formatNumber, formatPercent } from "../../ui/format";
import { stack } from "../../ui/stack";
import { type Marks, type Snapshot, marksOf, newcomerOf, owners, statusOf } from "../marks";
import { type MarkedBid, frontOf, isInFront } from "./focus";
import { LABEL_HEIGHT, labelWidth, placeLabels } from "./labels";
import { type GraphLayout, HEAD } from "./layout";
import { type Route, type Target, edge, fork } from "./routes";

interface Unrouted extends MarkedBid {
  weight: number;
  /** How it is drawn in front, and null if it has no part in the present beat. */
  front: Marks | null;
  /** What its label says. */
  text: string;
  /** A label `on-demand` appears while the picture is pointed at. */
  label: "shown" | "on-demand" | null;
}

export interface DrawnBid extends Unrouted {
  route: Route;
  /** Where the local optimum has it, if that is elsewhere: on another copy, or on the stand-in. */
  planned: Route | null;
}

export interface Viewpoint {
  layout: GraphLayout;
  yOf: (bidder: BidderId) => number;
  /** Those whose bids are shown, with their labels, even before they arrive. */
  attended: (BidderId | null | undefined)[];
  hovered: BidderId | null;
}

/** How far along its edge a label goes if no place was sought for it. */
const USUAL_ALONG = 0.25;
/** The area between the columns that a label needs to find a place of its own. */
const LABEL_AREA = 2400;
/** However large the picture, more labels than this are too many to read. */
const MOST_LABELS = 36;
const LEAST_FORK_PITCH = LABEL_HEIGHT + 2;

/** How many labels the picture has room for at once. */
function roomForLabels(layout: GraphLayout): number {
  if (layout.hasForks)
    return layout.forkPitch > 0 ? Infinity : (layout.foot - HEAD) / LEAST_FORK_PITCH;
  const area = (layout.itemX - layout.bidderX) * layout.height;
  return Math.min(MOST_LABELS, layout.width / 24, area / LABEL_AREA);
}

/** Whether there are too many bids to label all. */
export function isCrowded({ scene }: Snapshot, layout: GraphLayout): boolean {
  return scene.bidders.reduce((sum, { bids }) => sum + bids.length, 0) > roomForLabels(layout);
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

/**
 * The route of a bid, which need not exist yet. The `place` of its label is a share of an edge, or
 * the height of a fork.
 */
export function routeOf(
  { scene }: Snapshot,
  { layout, yOf }: Viewpoint,
  { bidder, bid }: { bidder: BidderId; bid: number },
  targets: Target[],
  place?: number,
): Route {
  const y = yOf(bidder);
  if (layout.hasForks) {
    const middle = Math.max(0, (scene.bidders[bidder]?.bids.length ?? 0) - 1) / 2;
    return fork(
      layout,
      y,
      targets,
      place === undefined ? (bid - middle) * layout.forkPitch : place - y,
    );
  }
  const isEdge = targets.length > 0 && targets.every(({ item }) => item === targets[0]?.item);
  return isEdge ? edge(layout, y, targets, place ?? USUAL_ALONG) : fork(layout, y, targets, 0);
}

/** In low rows, only the forks that have a label fan out, as near to their bidders as they can. */
function forkHeights({ layout, yOf }: Viewpoint, labelled: Unrouted[]): Map<Unrouted, number> {
  if (layout.forkPitch > 0) return new Map();
  const wishes = labelled.map((drawn) => ({
    drawn,
    middle: yOf(drawn.bidder),
    height: LEAST_FORK_PITCH,
  }));
  const tops = [...stack(wishes, HEAD, layout.foot)];
  return new Map(tops.map(([{ drawn, height }, top]) => [drawn, top + height / 2]));
}

/** How far along its edge each label goes. */
function edgePlaces(
  snapshot: Snapshot,
  layout: GraphLayout,
  all: Unrouted[],
): Map<Unrouted, number> {
  // Where any label can appear, those of bidders to come are placed too, so that none ever moves.
  // Otherwise the newcomer's go first, and those that the pointer brings up go last.
  const placesAll = !isCrowded(snapshot, layout) && !layout.isOnSlide;
  const rankOf = (drawn: Unrouted): number => {
    if (placesAll || drawn.bidder === snapshot.frame.step?.bidder) return 0;
    return isInFront(snapshot, drawn) ? 1 : 2;
  };
  const placed = placesAll ? all : all.filter(({ label }) => label);
  const edges = placed.map((drawn) => ({
    from: layout.bidderY[drawn.bidder] ?? 0,
    to: layout.itemY[drawn.items[0] ?? 0] ?? 0,
    // A label keeps its place when it gets a sign.
    width: labelWidth(snapshot.shading ? "100%" : `+${formatNumber(drawn.weight)}`),
    rank: rankOf(drawn),
  }));
  const places = placeLabels(layout, edges);
  return new Map(placed.map((drawn, index) => [drawn, places[index] ?? USUAL_ALONG]));
}

/** On a graph, what joins the local optimum or leaves it has a sign, so that the change can be added up. */
function textOf({ scene }: Snapshot, { marks }: MarkedBid, weight: number): string {
  if (marks.chance !== undefined) return formatPercent(marks.chance);
  const isWhole = scene.kind === "graph" && Math.abs(marks.share - marks.shareBefore) === 1;
  const sign = marks.change === "joined" ? "+" : "−";
  return (isWhole ? sign : "") + formatNumber(weight);
}

export function drawnBids(snapshot: Snapshot, viewpoint: Viewpoint): DrawnBid[] {
  const { scene, frame } = snapshot;
  const { layout, attended, hovered } = viewpoint;
  const crowded = isCrowded(snapshot, layout);
  const isShown = (bidder: BidderId): boolean =>
    statusOf(frame, bidder) !== "hidden" || attended.includes(bidder);
  const marked = scene.bidders.flatMap(({ bids }, bidder) =>
    bids.map(({ items, weight }, bid) => ({
      ...{ bidder, bid, items, weight },
      marks: marksOf(snapshot, bidder, bid),
    })),
  );
  const newcomer = newcomerOf(frame);
  const told = new Set(marked.filter((bid) => isShown(bid.bidder) && isInFront(snapshot, bid)));
  const alsoTold = marked.filter((bid) => bid.bidder === newcomer && !told.has(bid));
  const labelsAllTold = !crowded || told.size + alsoTold.length <= roomForLabels(layout);

  const yieldsToPointer = crowded && hovered !== null && frame.at !== "arrival";

  const all = marked.map((bid): Unrouted => {
    const isAttended = attended.includes(bid.bidder) || bid.bidder === hovered;
    const isTold = told.has(bid);
    const isLabelled = isAttended || bid.bidder === newcomer || (isTold && labelsAllTold);
    const unlabelled = crowded || layout.isOnSlide ? null : "on-demand";
    return {
      ...bid,
      text: textOf(snapshot, bid, bid.weight),
      front: isAttended || (isTold && !yieldsToPointer) ? frontOf(snapshot, bid.marks) : null,
      label: isLabelled ? "shown" : unlabelled,
    };
  });
  const shown = all.filter(({ bidder }) => isShown(bidder));
  const places = layout.hasForks
    ? forkHeights(
        viewpoint,
        shown.filter(({ label }) => label),
      )
    : edgePlaces(snapshot, layout, all);
  return shown.map((drawn) => {
    const routeTo = (targets: Target[]): Route =>
      routeOf(snapshot, viewpoint, drawn, targets, places.get(drawn));
    const targets = targetsOf(snapshot, layout, drawn);
    const route = routeTo(targets.actual);
    const isPlanned = drawn.marks.share > 0 && targets.planned.length > 0;
    const planned = isPlanned ? routeTo(targets.planned) : null;
    return { ...drawn, route, planned: planned?.path === route.path ? null : planned };
  });
}
