// What the Lab is set to. Links and the browser's history hold it.

import type { Experiment, LabChoices, SceneView, View } from "../generated/types";

export interface LabView extends LabChoices {
  experiment: Experiment;
  /** The id of the plot that is looked at, or "" for the first. */
  plot: string;
}

/** The value of `reached` for an experiment that has been started and has no final counts yet. */
export const UNDER_WAY = [0];

export function freshLabView(experiment: Experiment, plot: string): LabView {
  return { experiment, plot, algorithms: [], goal: { kind: "count" }, reached: [], toggled: [] };
}

/** The count of trials that plain trials start with. */
export const USUAL_TRIALS = 10_000;

/** What the Lab first opens on. It is here so that the page need not load the Lab's topics for it. */
export function openingLabView(): LabView {
  return freshLabView(
    { study: "trials", trials: USUAL_TRIALS, parameter: "bidders", largest: 0 },
    "",
  );
}

export function labViewIn({ lab, labChoices }: View, scene: SceneView): LabView | null {
  // A link of the first release has no choices. It compares all algorithms, and runs at once.
  const firstRelease = { algorithms: scene.algorithms.map(({ id }) => id), reached: UNDER_WAY };
  return lab && { ...freshLabView(...lab), ...(labChoices ?? firstRelease) };
}

export function forLink(view: LabView | null): Pick<View, "lab" | "labChoices"> {
  if (!view) return { lab: null };
  const { experiment, plot, ...labChoices } = view;
  return { lab: [experiment, plot], labChoices };
}
