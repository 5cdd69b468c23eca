// Which valuation an auction's picture breaks down, and the room that this takes.

import type { BidderId, Worth } from "../../generated/types";
import { PHASE_OF } from "../../state/timeline";
import type { Snapshot } from "../marks";

/** The width of the breakdown of a valuation, where it stands beside the graph. */
export const WORTH_WIDTH = 340;
/** The height of its first line, with the sum. */
export const SUM_HEIGHT = 28;
const ROW = 24;

/** The height of the breakdown where it stands under the graph. If that is narrow, the sum has a line of its own. */
export const worthHeight = (rows: number, isNarrow: boolean): number =>
  rows * ROW + (isNarrow ? 80 : 60);

/**
 * The breakdown that the beat speaks of. Before and after the run, it is that of `attended`, or
 * else of the first to arrive and of the last to win. A slide has one only where a beat is about it.
 */
export function worthAt({ run, frame }: Snapshot, attended: BidderId | null): Worth | undefined {
  if (frame.isBrief && (!frame.step || frame.beat?.kind === "solve")) return undefined;
  const step =
    frame.step ??
    run.steps.find(({ bidder }) => bidder === attended) ??
    (frame.at === "end" ? run.steps.findLast(({ granted }) => granted) : null) ??
    run.steps[0];
  const phase = frame.at === "start" ? 0 : frame.phase;
  return step?.beats.findLast(({ kind, worth }) => worth && PHASE_OF[kind] <= phase)?.worth;
}
