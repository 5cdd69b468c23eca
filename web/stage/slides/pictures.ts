// The stage's picture, fitted to a part of a slide.

import { type Shape, scaled } from "../../figure/shapes";
import { LEAST_TEXT } from "../../figure/slide";
import type { Session } from "../../state/Session";
import type { Size } from "../../ui/geometry";
import { extrasOf } from "../graph/extras";
import { leastSize } from "../graph/layout";
import { LEAST_SIZE } from "../grid/layout";
import type { Snapshot } from "../marks";
import { pictureOf } from "../pictures";
import { still } from "../still";

/** A picture on a slide has no text below 16 of its own units. */
export const FULL_SCALE = LEAST_TEXT / 16;

/** The full scale, or less if the picture would not fit the room. */
export function scaleIn(session: Session, room: Size): number {
  const scene = session.scene.value;
  const kind = pictureOf(session);
  if (kind === "matrix") return FULL_SCALE;
  const least =
    kind === "graph" ? leastSize(scene, extrasOf(scene, session.runs.value)) : LEAST_SIZE;
  return Math.min(FULL_SCALE, room.width / least.width, room.height / least.height);
}

export function pictureIn(session: Session, snapshot: Snapshot, room: Size): Shape[] {
  const scale = scaleIn(session, room);
  const size = { width: room.width / scale, height: room.height / scale };
  return still(session, snapshot, size, true).shapes.map((shape) => scaled(shape, scale));
}
