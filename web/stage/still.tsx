// The stage's picture as shapes, for an export.

import { offstage } from "../figure/offstage";
import type { Figure } from "../figure/shapes";
import type { Session } from "../state/Session";
import type { Size } from "../ui/geometry";
import DrawPicture from "./draw/DrawPicture";
import { isDrawBeat } from "./draw/lottery";
import { GraphPicture } from "./graph/GraphPicture";
import GridPicture from "./grid/GridPicture";
import type { Snapshot } from "./marks";
import MatrixSketch from "./matrix/MatrixSketch";
import { pictureOf } from "./pictures";

const PICTURES = {
  grid: GridPicture,
  conflicts: GridPicture,
  graph: GraphPicture,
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
