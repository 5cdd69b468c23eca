// Which plots an experiment has.

import { type Chart, shownIn, withToggled } from "../chart";
import type { Results } from "../results";
import { topicOf } from "../studies";
import { type OpenTrial, warningOf } from "./parts";
import { proofCharts } from "./proof";
import { searchChart } from "./search";
import { lowerBoundChart, sampleChart, sweepChart } from "./sweeps";
import { trialCharts } from "./trials";

/** Whether the trials have shown that there is nothing to win, and so no ratio. */
export function isVoid({ view, measured }: Results): boolean {
  return (
    view.experiment.study !== "lower-bound" &&
    measured.length > 0 &&
    measured.every((row) => row.some((own) => own?.fractional === 0))
  );
}

function plainCharts(results: Results, open?: OpenTrial): Chart[] {
  const { view, outline, measured } = results;
  const topic = topicOf(view);
  if (topic === "search") return searchChart(results);
  if (!outline || isVoid(results) || !measured.flat().some(Boolean)) return [];
  if (topic === "sweep") return [sweepChart(results, outline)];
  if (topic === "lower-bound") return [lowerBoundChart(results, outline)];
  if (topic === "sample") return [sampleChart(results, outline)];
  const own = measured[0]?.[0];
  return topic === "proof" && own ? proofCharts(results, own) : trialCharts(results, outline, open);
}

export function chartsOf(results: Results, toggled: string[], open?: OpenTrial): Chart[] {
  return plainCharts(results, open).map((plain) => {
    const chart = withToggled(plain, toggled);
    const sources = shownIn(chart).flatMap(({ sources = [] }) => sources);
    return { ...chart, warning: warningOf(results, sources) };
  });
}

/** The plot that the results were asked for. `marks` names the vertical lines to keep, if not all. */
export function chosenChart(
  results: Results,
  toggled: string[],
  marks?: string[],
): Chart | undefined {
  const charts = chartsOf(results, toggled);
  const whole = charts.find(({ id }) => id === results.view.plot) ?? charts[0];
  return (
    whole && { ...whole, marks: whole.marks?.filter(({ name }) => marks?.includes(name) ?? true) }
  );
}

export const NO_RATIO =
  "No bid has any weight, so the optimum is 0 and there is no ratio to measure.";
