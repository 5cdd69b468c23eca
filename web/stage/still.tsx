// The stage's picture as shapes, for an export.

import { offstage } from "../figure/offstage";
import type { Figure } from "../figure/shapes";
import type { Session } from "../state/Session";
import type { Size } from "../ui/geometry";
import DrawPicture from "./draw/DrawPicture";
import { isDrawBeat } from "./draw/lottery";
import AuctionPicture from "./graph/AuctionPicture";
import GridPicture from "./grid/GridPicture";
import type { Snapshot } from "./marks";
import MatrixSketch from "./matrix/MatrixSketch";
import { pictureOf } from "./pictures";

/** A graph without valuations has no breakdown, so the picture of an auction serves for all. */
const PICTURES = {
  grid: GridPicture,
  conflicts: GridPicture,
  graph: AuctionPicture,
  matrix: MatrixSketch,
};

/** The figure is in the picture's own units. */
export function still(
  session: Session,
  snapshot: Snapshot,
  size: Size,
  slideScale?: number,
): Figure {
  const kind = pictureOf(session);
  const Picture = kind !== "matrix" && isDrawBeat(snapshot.frame) ? DrawPicture : PICTURES[kind];
  return offstage(
    <Picture {...snapshot} {...{ session, kind, size, slideScale }} editing={null} />,
  );
}
