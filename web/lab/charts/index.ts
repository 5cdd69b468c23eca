// Which plots an experiment has.

import type { Experiment } from "../../generated/types";
import type { Chart } from "../chart";
import type { Results } from "../results";
import type { OpenTrial } from "./parts";
import { proofCharts } from "./proof";
import { searchChart } from "./search";
import { lowerBoundChart, sampleChart, sweepChart } from "./sweeps";
import { trialCharts } from "./trials";

/** Whether the trials have shown that there is nothing to win, and so no ratio. */
export function isVoid({ experiment, summaries }: Results): boolean {
  return (
    experiment.study !== "lower-bound" &&
    summaries.length > 0 &&
    summaries.every((summary) => summary?.fractional === 0)
  );
}

export function chartsOf(results: Results, open?: OpenTrial): Chart[] {
  const {
    experiment,
    outline,
    summaries: [summary],
  } = results;
  if (experiment.study === "search") return searchChart(results);
  if (!outline || isVoid(results)) return [];
  if (experiment.study === "sweep") return [sweepChart(results, outline)];
  if (experiment.study === "lower-bound") return [lowerBoundChart(results, outline)];
  const own = summary?.contenders[0];
  if (!summary || !own) return [];
  return experiment.study === "sample"
    ? [sampleChart(results, summary, outline)]
    : [...trialCharts(results, summary, own, open), ...proofCharts(results, own)];
}

/** One plot of an experiment. */
export interface PlotChoice {
  experiment: Experiment;
  plot: string;
  /** The algorithms and the vertical marks to show, if not all. */
  only?: string[];
}

export function chosenChart(results: Results, { plot, only }: PlotChoice): Chart | undefined {
  const charts = chartsOf(results);
  const whole = charts.find(({ id }) => id === plot) ?? charts[0];
  return (
    whole && { ...whole, marks: whole.marks?.filter(({ name }) => only?.includes(name) ?? true) }
  );
}

export const NO_RATIO =
  "No bid has any weight, so the optimum is 0 and there is no ratio to measure.";
