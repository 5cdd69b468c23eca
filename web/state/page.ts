// The page on which a session's scene is shown. The lessons are not among these pages: each of their
// screens has a scene and a session of its own.

import type { Sample } from "../generated/types";
import type { ActivityPage } from "./activity";
import type { LabView } from "./labView";

/** A page, with what has been chosen on it. */
export type Page = "playground" | { lab: LabView } | ActivityPage;

/** One trial of an experiment, by its number, under one contender. */
export interface Trial {
  algorithm: string;
  sample: Sample;
  trial: number;
}

/** Links and the browser's history have one field for the Lab and one for an activity. */
export function pageOf(lab?: LabView | null, activity?: ActivityPage | null): Page {
  return lab ? { lab } : (activity ?? "playground");
}

export function labIn(page: Page): LabView | null {
  return page !== "playground" && "lab" in page ? page.lab : null;
}

export function activityIn(page: Page): ActivityPage | null {
  return page === "playground" || "lab" in page ? null : page;
}
