// The lessons in their order.

import type { Place } from "../state/place";
import { bundles, copies, lowerBound, submodular } from "./bundles";
import { algorithm1, greedy, proof, secretary, ties } from "./matching";
import type { Lesson, Screen } from "./types";

export const LESSONS = [
  secretary,
  greedy,
  algorithm1,
  proof,
  ties,
  bundles,
  copies,
  lowerBound,
  submodular,
];

/** Every screen of every lesson, in the order in which Next goes through them. */
export const PLACES: Place[] = LESSONS.flatMap(({ id, screens }) =>
  screens.map((_, screen) => ({ lesson: id, screen })),
);

/** A number past the lesson's end means its last screen. */
export function lookUp(place: Place): { lesson?: Lesson; index: number; screen?: Screen } {
  const lesson = LESSONS.find(({ id }) => id === place.lesson);
  const index = Math.min(place.screen, (lesson?.screens.length ?? 1) - 1);
  return { lesson, index, screen: lesson?.screens[index] };
}
