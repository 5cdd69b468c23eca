// Which screen of which lesson is open. It lives in the query, beside the scene's fragment.

import { type Query, queryNow } from "./address";

export interface Place {
  /** Null for the list of lessons. */
  lesson: string | null;
  /** From 0. */
  screen: number;
}

export const LESSON_LIST: Place = { lesson: null, screen: 0 };

/** The place that the address names, or null outside the lessons. */
export function placeInAddress(): Place | null {
  const query = queryNow();
  if (!query.has("lesson")) return null;
  const screen = Number(query.get("screen"));
  return {
    lesson: query.get("lesson") || null,
    screen: Number.isSafeInteger(screen) && screen > 0 ? screen - 1 : 0,
  };
}

/** The options that open a place. */
export function lessonQuery({ lesson, screen }: Place): Query {
  return lesson === null ? { lesson: "" } : { lesson, screen: screen + 1 };
}
