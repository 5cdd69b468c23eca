// A position in a run is one number: step × 4 + phase. It means the same moment in any run of the
// same order, so it survives an edit.

import type { Run } from "../engine/runs";
import type { BeatKind, Position } from "../generated/types";

export const Phase = { reveal: 0, solve: 1, propose: 2, settle: 3 } as const;
export const PHASES = 4;
export const START = -1;
export const END = Infinity;

export const PHASE_OF: Record<BeatKind, number> = {
  "reveal-sample": Phase.reveal,
  reveal: Phase.reveal,
  solve: Phase.solve,
  propose: Phase.propose,
  unassigned: Phase.propose,
  sampled: Phase.settle,
  accepted: Phase.settle,
  blocked: Phase.settle,
  trimmed: Phase.settle,
};

export const stepOf = (position: number): number => Math.floor(position / PHASES);

/** A position as a link holds it. */
export function linkPosition(position: number): Position {
  if (position === START) return "start";
  return position === END ? "end" : { beat: position };
}

export function positionFromLink(linked: Position): number {
  if (linked === "start") return START;
  return linked === "end" ? END : linked.beat;
}

/** Every position at which one of the runs has something to show. */
export function timeline(runs: Run[]): number[] {
  const positions = [START];
  const steps = Math.min(...runs.map((run) => run.steps.length));
  for (let step = 0; step < steps; step++) {
    // Bit p is set if one of the runs has a beat in phase p of this step.
    let phases = 0;
    for (const run of runs)
      for (const beat of run.steps[step]?.beats ?? []) phases |= 1 << PHASE_OF[beat.kind];
    for (let phase = 0; phase < PHASES; phase++)
      if (phases & (1 << phase)) positions.push(step * PHASES + phase);
  }
  if (steps > 0 && runs.every((run) => run.closing !== null)) positions.push(END);
  return positions;
}

/** The index of the last position that is not after `wanted`. */
export function indexAt(positions: number[], wanted: number): number {
  let low = 0;
  let high = positions.length - 1;
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if ((positions[middle] ?? END) <= wanted) low = middle;
    else high = middle - 1;
  }
  return low;
}
