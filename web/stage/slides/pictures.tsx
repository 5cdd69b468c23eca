// The stage's picture as shapes, fitted to a part of a slide.

import { offstage } from "../../figure/offstage";
import { type Shape, scaled } from "../../figure/shapes";
import { LEAST_TEXT } from "../../figure/slide";
import type { Session } from "../../state/Session";
import type { Size } from "../../ui/geometry";
import { PICTURES, pictureOf } from "../Stage";
import * as graph from "../graph/layout";
import * as grid from "../grid/layout";
import type { Snapshot } from "../marks";
import { matrixFigure } from "../matrix/figure";

/** A picture on a slide has no text below 16 of its own units. */
export const FULL_SCALE = LEAST_TEXT / 16;

/** The full scale, or less if the picture would not fit the room. */
export function scaleIn(session: Session, room: Size): number {
  const scene = session.scene.value;
  const kind = pictureOf(session);
  if (kind === "matrix") return FULL_SCALE;
  const least = kind === "graph" ? graph.leastSize(scene) : grid.leastSize(scene.grid ?? 2);
  return Math.min(FULL_SCALE, room.width / least.width, room.height / least.height);
}

export function pictureIn(session: Session, snapshot: Snapshot, room: Size): Shape[] {
  const scale = scaleIn(session, room);
  const size = { width: room.width / scale, height: room.height / scale };
  const kind = pictureOf(session);
  const Picture = PICTURES[kind];
  const { shapes } =
    kind === "matrix"
      ? matrixFigure(snapshot, size)
      : offstage(<Picture {...snapshot} {...{ session, size }} editing={null} isOnSlide />);
  return shapes.map((shape) => scaled(shape, scale));
}
