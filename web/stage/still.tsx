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
import { matrixFigure } from "./matrix/figure";
import { pictureOf } from "./pictures";

export function still(
  session: Session,
  snapshot: Snapshot,
  size: Size,
  isOnSlide: boolean,
): Figure {
  const kind = pictureOf(session);
  if (kind === "matrix") return matrixFigure(snapshot, size);
  const usual = kind === "graph" ? GraphPicture : GridPicture;
  const Picture = isDrawBeat(snapshot.frame) ? DrawPicture : usual;
  return offstage(<Picture {...snapshot} {...{ session, kind, size, isOnSlide }} editing={null} />);
}
