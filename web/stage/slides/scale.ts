// How large the stage's picture is drawn on a slide, live or exported.

import type { Session } from "../../state/Session";
import type { Choices } from "../../state/stops";
import { type Size, clamp } from "../../ui/geometry";
import { extrasOf } from "../graph/extras";
import { sizesOnSlide } from "../graph/layout";
import { LEAST_SIZE } from "../grid/layout";
import { pictureOf } from "../pictures";

/** A picture on a slide has no text below this many of its own units. */
export const LEAST_UNITS = 16;
/** A small graph is drawn up to this much larger than its text requires. */
const MOST_ENLARGEMENT = 1.4;

/** The scale at which the smallest text is `leastText` or more. It is less only if the picture would not fit. */
export function scaleIn(session: Session, choices: Choices, room: Size, leastText: number): number {
  const legible = leastText / LEAST_UNITS;
  const toFit = ({ width, height }: Size): number =>
    Math.min(room.width / width, room.height / height);
  const kind = pictureOf(session);
  if (kind === "matrix") return legible;
  if (kind !== "graph") return Math.min(legible, toFit(LEAST_SIZE));
  const scene = session.scene.value;
  const extras = extrasOf(scene, session.runs.value, choices.slide && !choices.prices);
  const { least, roomy } = sizesOnSlide(scene, extras);
  return Math.min(clamp(toFit(roomy), legible, MOST_ENLARGEMENT * legible), toFit(least));
}
