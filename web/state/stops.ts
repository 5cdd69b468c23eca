// Which moments of a run are shown. The player, embeds and all exports of slides share this.

import type { Run } from "../engine/runs";
import { type Frame, frameAt, momentAt } from "./frame";
import { END, PHASES, START, stepOf, timeline } from "./timeline";

export const PACES = { beats: "Every beat", arrivals: "By arrival", decisions: "Decisions only" };
export type Pace = keyof typeof PACES;

export interface Choices {
  /** The first and the last arrival, counting from 1. */
  from?: number;
  to?: number;
  pace: Pace;
  pseudocode: boolean;
  legend: boolean;
  /** Whether a last picture lays the offline optimum over the result. */
  optimum: boolean;
  /** Whether there is only the figure, one short sentence and the running score. */
  slide: boolean;
  /** What such a slide shows only when asked: shadow prices, and exact averages. */
  prices: boolean;
  exact: boolean;
  /** Whether the first stop is the end of the arrival before `from`. */
  hasLeadIn?: boolean;
}

export const WHOLE_RUN: Choices = {
  pace: "beats",
  pseudocode: false,
  legend: false,
  optimum: false,
  slide: false,
  prices: false,
  exact: false,
};

/** The count of arrivals that no run decides about. */
const sharedSample = (runs: Run[]): number => Math.min(...runs.map((run) => run.sample));

/** The positions to stop at, in order. There is always one. The closing picture is not among them. */
export function positionsOf(
  runs: Run[],
  { from = 0, to = Infinity, pace, hasLeadIn }: Choices,
): number[] {
  const all = timeline(runs);
  const steps = runs[0]?.steps.length ?? 0;
  const first = from <= 1 ? START : (from - 1) * PHASES;
  const last = to >= steps ? END : to * PHASES - 1;
  const inRange = all.filter((position) => first <= position && position <= last);
  const before = all.findLast((position) => position < first) ?? START;
  const sample = pace === "decisions" ? Math.min(sharedSample(runs), to) : 0;
  const isStop = (position: number, index: number): boolean => {
    if (pace === "beats" || position === START || position === END) return true;
    const endsArrival = stepOf(inRange[index + 1] ?? END) !== stepOf(position);
    return endsArrival && stepOf(position) >= sample - 1;
  };
  const stops = inRange.filter(isStop);
  return stops.length === 0 || (hasLeadIn && first !== START) ? [before, ...stops] : stops;
}

/** Whether the stop at `position` stands for all of this run's sample. */
function isWholeSampleAt(runs: Run[], run: Run, position: number, pace: Pace): boolean {
  const sample = sharedSample(runs);
  const endsSample = pace === "decisions" && sample > 1 && position === sample * PHASES - 1;
  return endsSample && run.sample === sample;
}

/** Each run's sentence at a stop. At the end, `narrationOf` has more to say. */
export function sentencesAt(runs: Run[], position: number, { pace, slide }: Choices): string[] {
  return runs.map((run) => {
    if (isWholeSampleAt(runs, run, position, pace))
      return slide ? run.briefSample : run.wholeSample;
    const { step, beat, sentence } = momentAt(run, position);
    if (!slide || position === END) return sentence;
    return step && beat ? (step.briefs[step.beats.indexOf(beat)] ?? "") : run.briefOpening;
  });
}

/** A frame for each run. Where the sample is a single step, its frame speaks of all of it. */
export function framesAt(runs: Run[], position: number, choices: Choices): Frame[] {
  const sentences = sentencesAt(runs, position, choices);
  return runs.map((run, side) => ({
    ...frameAt(run, position),
    sentence: sentences[side] ?? "",
    isWholeSample: isWholeSampleAt(runs, run, position, choices.pace),
    isBrief: choices.slide,
    hidesDuals: choices.slide && !choices.prices,
  }));
}
