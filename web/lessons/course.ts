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

/** The id of the figure at a place. The list of lessons has none. */
export function figureAt(place: Place): string | undefined {
  return lookUp(place).screen?.figure;
}

/** The screen that has this figure. The error for an unknown id offers those that share a word with it. */
export function findFigure(id: string): { place: Place; screen: Screen } {
  for (const place of PLACES) {
    const { screen } = lookUp(place);
    if (screen?.figure === id) return { place, screen };
  }
  const words = id.toLowerCase().split(/[^a-z]+/);
  const similar = PLACES.flatMap((place) => figureAt(place) ?? []).filter((figure) =>
    figure.split("-").some((word) => word.length > 2 && words.includes(word)),
  );
  const advice =
    similar.length > 0
      ? `There is “${similar.join("”, “")}”`
      : "Share, on a lesson’s screen, gives the address of its figure";
  throw new Error(`the lessons have no figure “${id}”. ${advice}`);
}
