// Which plots an experiment has.

import { type Chart, type MarkId, shownIn, withToggled } from "../chart";
import type { Results } from "../results";
import { topicOf } from "../studies";
import type { OpenTrial } from "./parts";
import { proofCharts } from "./proof";
import { searchCharts } from "./search";
import { lowerBoundChart, sampleChart, sweepChart } from "./sweeps";
import { trialCharts } from "./trials";
import { warningOf } from "./warning";

export const NO_RATIO =
  "No bid has any weight, so the optimum is 0 and there is no ratio to measure.";

/** Whether the trials have shown that the optimum is 0 at every point. */
export function hasNoRatio({ view, measured }: Results): boolean {
  return (
    view.experiment.study !== "lower-bound" &&
    measured.length > 0 &&
    measured.every((row) => row.some((contender) => contender?.fractional === 0))
  );
}

/** The plots as they are before the user hides or shows a series. */
function defaultCharts(results: Results, open?: OpenTrial): Chart[] {
  const { view, outline, measured } = results;
  const topic = topicOf(view);
  if (topic === "search") return searchCharts(results);
  if (!outline || hasNoRatio(results) || !measured.flat().some(Boolean)) return [];
  if (topic === "sweep") return [sweepChart(results, outline)];
  if (topic === "lower-bound") return [lowerBoundChart(results, outline)];
  if (topic === "sample") return [sampleChart(results, outline)];
  const lead = measured[0]?.[0];
  if (topic === "proof" && lead) return proofCharts(results, lead);
  return trialCharts(results, outline, open);
}

/** All plots of the results. Each warns only about the series that it shows. */
export function chartsOf(results: Results, toggled: string[], open?: OpenTrial): Chart[] {
  return defaultCharts(results, open).map((defaultChart) => {
    const chart = withToggled(defaultChart, toggled);
    const sources = shownIn(chart).flatMap(({ sources = [] }) => sources);
    return {
      ...chart,
      warning: warningOf(results, sources),
      isRunning: results.state === "running",
    };
  });
}

/** The plot that the results' view names. If `keptMarks` is given, it has only those marks. */
export function chosenChart(
  results: Results,
  toggled: string[],
  keptMarks?: MarkId[],
): Chart | undefined {
  const charts = chartsOf(results, toggled);
  const chart = charts.find(({ id }) => id === results.view.plot) ?? charts[0];
  if (!chart || !keptMarks) return chart;
  return { ...chart, marks: chart.marks?.filter(({ id }) => keptMarks.includes(id)) };
}
