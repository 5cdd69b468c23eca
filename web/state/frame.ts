import type { Run } from "../engine/runs";
import type { Beat, BidderId, ItemId, Seat, Share, Outcome, ToldStep } from "../generated/types";
import { END, PHASES, PHASE_OF, Phase, START, stepOf } from "./timeline";

/** A run at one position: the trace replayed that far. */
export interface Frame {
  at: "start" | "arrival" | "end";
  /** How many bidders have been revealed. */
  arrived: number;
  /** The arrival in progress. */
  step: ToldStep | null;
  beat: Beat | null;
  phase: number;
  sentence: string;
  /** Whether the frame stands for all arrivals of the sample. */
  isWholeSample?: boolean;
  /** On a slide the sentence is short, and nothing is given away: no bid before its arrival, and no OPT before the end. */
  isBrief?: boolean;
  /** Whether the prices are left out if they are only the duals of an LP. */
  hidesDuals?: boolean;
  outcomes: Map<BidderId, Outcome>;
  committed: Map<BidderId, Share>;
  local: Map<BidderId, Share[]>;
  /** What the local optimum had before this beat, for the bidders that this beat changes. */
  displaced: Map<BidderId, Share[]>;
  /** Who has which copy in the local optimum, where copies are numbered. */
  seats: Seat[];
  /** The share that was drawn, from its proposal to the end of the arrival. */
  proposed: Share | null;
  /** Null if the algorithm has set no price. */
  prices: Map<ItemId, number> | null;
  value: number;
  /** Null if the algorithm has no local optimum. */
  localValue: number | null;
  /** What it was worth before the present arrival. */
  localValueBefore: number;
}

/** Applies to `frame` what happens in one step, up to and including `phase`. */
function replay(frame: Frame, step: ToldStep, phase: number): void {
  const isSolved = phase >= (step.outcome === "sampled" ? Phase.settle : Phase.solve);
  if (isSolved && step.prices.length > 0) {
    frame.prices ??= new Map();
    for (const [item, price] of step.prices) frame.prices.set(item, price);
  }
  if (step.local && isSolved) {
    frame.localValue = step.local.value;
    for (const { bidder, lots } of step.local.changes) {
      if (step === frame.step && phase === Phase.solve)
        frame.displaced.set(bidder, frame.local.get(bidder) ?? []);
      if (lots.length > 0) frame.local.set(bidder, lots);
      else frame.local.delete(bidder);
    }
  }
  if (phase >= (step.outcome === "unassigned" ? Phase.propose : Phase.settle)) {
    frame.outcomes.set(step.bidder, step.outcome);
    if (step.granted) frame.committed.set(step.bidder, step.granted);
    frame.value = step.value;
  }
}

/** How many arrivals are over at a position. */
const pastAt = (run: Run, position: number): number =>
  Math.min(run.steps.length, Math.max(0, stepOf(position)));

/** What is told at a position. Unlike a frame, it takes no replay of the steps before. */
export function momentAt(
  run: Run,
  position: number,
): Pick<Frame, "step" | "phase" | "beat" | "sentence"> {
  const step = position === START ? null : (run.steps[pastAt(run, position)] ?? null);
  const phase = step ? position % PHASES : Phase.settle;
  const beat = step?.beats.findLast(({ kind }) => PHASE_OF[kind] <= phase) ?? null;
  const sentence = beat?.text ?? (position === END ? run.closing : null) ?? run.opening;
  return { step, phase, beat, sentence };
}

export function frameAt(run: Run, position: number): Frame {
  const past = pastAt(run, position);
  const { step, phase, beat, sentence } = momentAt(run, position);
  const recentBeats = [
    ...(run.steps[past - 1]?.beats ?? []),
    ...(step?.beats.filter(({ kind }) => PHASE_OF[kind] <= phase) ?? []),
  ];
  const boundary = position === START ? "start" : "end";
  const drawn = step?.proposal[step.drawn ?? -1] ?? null;
  const frame: Frame = {
    at: step ? "arrival" : boundary,
    arrived: past + (step ? 1 : 0),
    step,
    beat,
    phase,
    sentence,
    outcomes: new Map(),
    committed: new Map(),
    local: new Map(),
    displaced: new Map(),
    seats: recentBeats.findLast(({ seats }) => seats)?.seats ?? [],
    proposed: phase >= Phase.propose ? drawn : null,
    prices: null,
    value: 0,
    localValue: run.steps[0]?.local === null ? null : 0,
    localValueBefore: run.steps[past - 1]?.local?.value ?? 0,
  };
  for (const earlier of run.steps.slice(0, past)) replay(frame, earlier, Phase.settle);
  if (step) replay(frame, step, phase);
  return frame;
}
