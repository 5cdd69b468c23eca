import type { PlotChoice } from "../lab/charts";
import { firstExperiment } from "../lab/studies";
import type { Screen } from "../lessons/types";

/** The plot that a screen shows in place of a run, if it does. */
export function plotOf({ plot, only }: Screen): PlotChoice | null {
  if (!plot) return null;
  const [experiment, id] = plot;
  return { experiment: { ...firstExperiment(experiment.study)[0], ...experiment }, plot: id, only };
}
