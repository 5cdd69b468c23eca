// The lessons in their order.

import type { Place } from "../state/place";
import { bundles, copies, lowerBound, submodular } from "./bundles";
import { algorithm1, greedy, proof, secretary, ties } from "./matching";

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
export const PLACES: Place[] = LESSONS.flatMap(({ id, screens }) =>
  screens.map((_, screen) => ({ lesson: id, screen })),
);
