// What a frame has to say about the lines and the classes of Proposition 6.

import type { BidderId, ItemId } from "../../generated/types";
import { type Marks, type Snapshot, type Status, marksOf, newcomerOf, statusOf } from "../marks";

export interface GridLine {
  bidder: BidderId;
  /** Its class, and the row in which it starts. */
  group: number;
  row: number;
  cells: ItemId[];
  /** Null until it arrives. */
  weight: number | null;
  status: Status;
  isNewcomer: boolean;
  /** Whether it is in the local optimum, in the beat that speaks of that. */
  isPlanned: boolean;
  marks: Marks;
}

export interface GridClass {
  index: number;
  lines: GridLine[];
  /** Whether a line of this class has been taken, or one of another that blocks all of these. */
  state: "open" | "taken" | "blocked";
  /** How many of its lines are known to be heavy. */
  heavy: number;
}

export const isHeavy = ({ weight }: GridLine): boolean => (weight ?? 0) > 0;
export const isTaken = ({ marks }: GridLine): boolean => marks.state === "committed";

/** A line has the same name as in the engine's sentences. */
export const nameOf = ({ row, group }: GridLine): string => `Line ${row} of class ${group}`;

export function classesOf(snapshot: Snapshot): GridClass[] {
  const { scene, frame } = snapshot;
  const q = scene.grid ?? 0;
  const all = scene.bidders.map(({ bids: [bid] }, bidder): GridLine => {
    const status = statusOf(frame, bidder);
    const marks = marksOf(snapshot, bidder, 0);
    return {
      bidder,
      group: Math.floor(bidder / q),
      row: bidder % q,
      cells: bid?.items ?? [],
      weight: status === "hidden" ? null : (bid?.weight ?? 0),
      status,
      isNewcomer: newcomerOf(frame) === bidder,
      isPlanned: marks.share > 0 && frame.beat?.kind === "solve",
      marks,
    };
  });
  const untakenState = scene.capacity === 1 && frame.committed.size > 0 ? "blocked" : "open";
  return Array.from({ length: q }, (_, index) => {
    const lines = all.slice(index * q, (index + 1) * q);
    const state = lines.some(isTaken) ? "taken" : untakenState;
    return { index, lines, state, heavy: lines.filter(isHeavy).length };
  });
}

/** A word or two beside the name of a class. */
export function standingOf({ state, heavy }: GridClass): string {
  return { open: `${heavy} heavy`, taken: "chosen", blocked: "blocked" }[state];
}

/** The cells that lie on more than one of some lines. */
export function sharedCells(lines: GridLine[]): ItemId[] {
  const cells = lines.flatMap((line) => line.cells);
  return [...new Set(cells.filter((cell, index) => cells.indexOf(cell) < index))];
}
