// Finds a place for each name in a plot: beside its curve, or in a column where the curves end.

import { type Box, type Point, type Size, clamp } from "../ui/geometry";
import { stack } from "../ui/stack";

/** Something drawn, which a label may name and should not cover. */
export interface Subject {
  /** Small boxes that together cover all of its ink. */
  ink: Box[];
  /** The points of it that a label may stand beside, the best last. */
  anchors: Point[];
  /** What it costs to stand beside the worst anchor rather than the best. */
  worstAnchor: number;
  /** Whether it is so small that a label at its corner needs a leader to be seen as its own. */
  isSmall?: boolean;
  /** The size of its label, if it has one. */
  label?: Size;
}

export interface Spot extends Box {
  /** The point that the label names. */
  anchor: Point;
  /** Whether it is so far from there that a line must join them. */
  hasLeader: boolean;
  /** Which of its subject's possible spots this is. */
  choice: number;
  cost: number;
}

/** The `choice` of a spot that is not beside its curve. */
const IN_COLUMN = -1;
/** The distances from its anchor at which a label is tried. The first needs no leader. */
const GAPS = [6, 22, 44, 80, 130];
/** The sides on which it is tried, the best first. */
const SIDES = [
  [0, -1],
  [0, 1],
  [1, 0],
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
  [-1, 0],
] as const;
/** Other ink within this distance could be taken for the label's own. */
const AMBIGUOUS = 16;
/** A line is covered by boxes of about this size. */
const PIECE = 5;

/** What speaks against a spot, in the units of its distance from its anchor. */
export const COST = {
  coversLabel: 100_000,
  coversInk: 1000,
  leaderCrossesLabel: 300,
  leaderCrossesInk: 30,
  perUnitOfAmbiguity: 2,
  markLabelledBelowTop: 120,
  /** A label stays where it was unless another spot is better by this much. */
  moves: 40,
};

export function boxAround({ x, y }: Point, radius: number): Box {
  return { x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius };
}

export function boxBetween(a: Point, b: Point): Box {
  const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
  return { x, y, width: Math.abs(a.x - b.x), height: Math.abs(a.y - b.y) };
}

/** Points on the line through `corners`, about `spacing` apart, from its start to its end. */
export function pointsAlong(corners: Point[], spacing: number): Point[] {
  const points = corners.slice(0, 1);
  for (const [index, to] of corners.entries()) {
    const from = points.at(-1) ?? to;
    const length = Math.hypot(to.x - from.x, to.y - from.y);
    const steps = (index === corners.length - 1 ? Math.ceil : Math.round)(length / spacing);
    for (let step = 1; step <= steps; step++) {
      const share = step / steps;
      points.push({ x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) });
    }
  }
  return points;
}

export function inkAlong(corners: Point[]): Box[] {
  return pointsAlong(corners, PIECE).map((point) => boxAround(point, PIECE / 2));
}

export function nearestIn({ x, y, width, height }: Box, point: Point): Point {
  return { x: clamp(point.x, x, x + width), y: clamp(point.y, y, y + height) };
}

/** The line from just beside a spot's anchor to just before its label. */
export function leaderOf(spot: Spot): Point[] {
  const { anchor, x, y, height } = spot;
  // In a column, a leader to a corner would end between two names.
  const isLevel = spot.choice === IN_COLUMN;
  const end = isLevel ? { x: x - 3, y: y + height / 2 } : nearestIn(spot, anchor);
  const share = Math.min(1, 5 / Math.hypot(end.x - anchor.x, end.y - anchor.y));
  return [
    { x: anchor.x + share * (end.x - anchor.x), y: anchor.y + share * (end.y - anchor.y) },
    end,
  ];
}

/** How far `box` is from the nearest of `others`. It is negative if they overlap. */
function clearance(box: Box, others: Box[]): number {
  let least = Infinity;
  for (const { x, y, width, height } of others) {
    const across = Math.max(x - box.x - box.width, box.x - x - width);
    const down = Math.max(y - box.y - box.height, box.y - y - height);
    least = Math.min(least, Math.max(across, down));
  }
  return least;
}

/** The ink of a spot's leader, but for its start, where other curves may run too. */
function leaderInk(spot: Spot): Box[] {
  return spot.hasLeader ? inkAlong(leaderOf(spot)).slice(1) : [];
}

/** Every spot for a subject's label within `room`, each with the cost of its distance and its anchor. */
function spotsFor(
  { anchors, worstAnchor, isSmall }: Subject,
  { width, height }: Size,
  room: Box,
): Spot[] {
  const spots: Spot[] = [];
  for (const [rank, anchor] of anchors.toReversed().entries())
    for (const gap of GAPS)
      for (const [order, [across, down]] of SIDES.entries()) {
        const hasLeader = gap !== GAPS[0];
        if (isSmall && !hasLeader && across !== 0 && down !== 0) continue;
        const x = anchor.x + across * (gap + 2) + ((across - 1) * width) / 2;
        const y = anchor.y + down * gap + ((down - 1) * height) / 2;
        spots.push({
          x: clamp(x, room.x, room.x + room.width - width),
          y: clamp(y, room.y, room.y + room.height - height),
          width,
          height,
          anchor,
          hasLeader,
          choice: spots.length,
          cost: gap + order + (worstAnchor * rank) / anchors.length,
        });
      }
  return spots;
}

/** What a spot costs by what lies around it. `taken` are the places of other texts. */
function costOfSurroundings(spot: Spot, subject: Subject, others: Box[], taken: Box[]): number {
  const ambiguity = (distance: number): number =>
    COST.perUnitOfAmbiguity * clamp(AMBIGUOUS - distance, 0, AMBIGUOUS);
  const toOthers = clearance(spot, others);
  let cost = ambiguity(toOthers) + ambiguity(clearance(boxAround(spot.anchor, 0), others));
  // Two labels side by side must not read as one.
  const padded = { ...spot, x: spot.x - 6, width: spot.width + 12 };
  if (clearance(padded, taken) < 0) cost += COST.coversLabel;
  if (toOthers < 0 || clearance(spot, subject.ink) < 0) return cost + COST.coversInk;
  const leader = leaderInk(spot);
  const crosses = (boxes: Box[]): boolean => leader.some((piece) => clearance(piece, boxes) < 0);
  if (crosses(taken)) cost += COST.leaderCrossesLabel;
  if (crosses(others) || crosses(subject.ink)) cost += COST.leaderCrossesInk;
  return cost;
}

type Spots = (Spot | undefined)[];

/** Where labels may go: within `room`, and clear of the other `texts`. */
export interface Field {
  room: Box;
  texts: Box[];
}

/** Gives each label its best spot, in the order of the indices `turns`. */
function placeInTurn(subjects: Subject[], turns: number[], field: Field, earlier: Spots): Spots {
  const placed: Spots = subjects.map(() => undefined);
  for (const turn of turns) {
    const subject = subjects[turn];
    if (!subject?.label) continue;
    const taken = placed.flatMap((spot) => spot ?? []);
    const others = [
      ...subjects.flatMap((other) => (other === subject ? [] : other.ink)),
      ...taken.flatMap(leaderInk),
    ];
    const spots = spotsFor(subject, subject.label, field.room);
    const kept = spots[earlier[turn]?.choice ?? -1];
    if (kept) kept.cost -= COST.moves;
    let best: Spot | undefined;
    for (const spot of spots.sort((a, b) => a.cost - b.cost)) {
      if (best && spot.cost >= best.cost) break;
      spot.cost += costOfSurroundings(spot, subject, others, [...taken, ...field.texts]);
      if (!best || spot.cost < best.cost) best = spot;
    }
    placed[turn] = best;
  }
  return placed;
}

/** For each subject that has a label, a spot beside it. `earlier` are the spots of a moment ago. */
export function placeBeside(subjects: Subject[], field: Field, earlier: Spots = []): Spots {
  const total = (spots: Spots): number => spots.reduce((sum, spot) => sum + (spot?.cost ?? 0), 0);
  const turns = [...subjects.keys()];
  const forwards = placeInTurn(subjects, turns, field, earlier);
  const backwards = placeInTurn(subjects, turns.toReversed(), field, earlier);
  return total(backwards) < total(forwards) ? backwards : forwards;
}

/** Stacks labels in `column`, each as near as it can be to the height at which its curve ends. */
export function placeInColumn(labels: { end: Point; size: Size }[], column: Box): Spot[] {
  const wishes = labels.map(({ end, size }) => ({ ...size, end, middle: end.y }));
  const tops = stack(wishes, column.y, column.y + column.height);
  return wishes.map((wish) => {
    const { width, height, end } = wish;
    const box = { x: column.x, y: tops.get(wish) ?? 0, width, height };
    return { ...box, anchor: end, hasLeader: true, choice: IN_COLUMN, cost: 0 };
  });
}
