import type { PlotChoice } from "../lab/results";
import { firstView } from "../lab/studies";
import type { Screen } from "../lessons/types";

/** The plot that a screen shows in place of a run, if it does. */
export function plotOf({ plot, algorithms = [], marks }: Screen): PlotChoice | null {
  if (!plot) return null;
  const [experiment, id] = plot;
  const first = firstView(experiment.study);
  return {
    view: { ...first, experiment: { ...first.experiment, ...experiment }, plot: id, algorithms },
    marks,
  };
}
