// What the Lab is set to. Links and the browser's history hold it.

import type { Experiment, LabChoices, SceneView, View } from "../generated/types";

export interface LabView extends LabChoices {
  experiment: Experiment;
  /** The plot that is looked at, or nothing for the first. */
  plot: string;
}

/** As `reached`: the experiment is to run, and has not yet come to an end. */
export const UNDER_WAY = [0];

export function freshLabView(experiment: Experiment, plot: string): LabView {
  return { experiment, plot, algorithms: [], goal: { kind: "count" }, reached: [], toggled: [] };
}

export function labViewIn({ lab, labChoices }: View, scene: SceneView): LabView | null {
  const asReleased = { algorithms: scene.algorithms.map(({ id }) => id), reached: UNDER_WAY };
  return lab && { ...freshLabView(...lab), ...(labChoices ?? asReleased) };
}

export function forLink(view: LabView | null): Pick<View, "lab" | "labChoices"> {
  if (!view) return { lab: null };
  const { experiment, plot, ...labChoices } = view;
  return { lab: [experiment, plot], labChoices };
}
