// How large the stage's picture is drawn on a slide, live or exported.

import type { SceneView } from "../../generated/types";
import type { Session } from "../../state/Session";
import type { Choices } from "../../state/stops";
import { type Size, clamp } from "../../ui/geometry";
import { widestOf } from "../../ui/text";
import { SUM_HEIGHT, WORTH_WIDTH } from "../graph/breakdown";
import { type Extras, extrasOf } from "../graph/extras";
import { FOOTNOTE, HEAD, LEAST_WIDTH, widthFor } from "../graph/layout";
import { itemRows, leastRows, rowsOf, sum } from "../graph/rows";
import { LEAST_SIZE } from "../grid/layout";
import { pictureOf } from "../pictures";

/** A picture on a slide has no text below this many of its own units. */
export const LEAST_UNITS = 16;
/** A small graph is drawn up to this much larger than its text requires. */
const MOST_ENLARGEMENT = 1.4;

/** The least size at which a graph fits, and one in which nothing is cramped. */
function sizesOfGraph(scene: SceneView, extras: Extras): { least: Size; roomy: Size } {
  const frame = HEAD + (extras.hasShadowPrices ? FOOTNOTE : 0);
  const bidders = scene.bidders.map(({ name }) => name);
  const forNames = widthFor(widestOf(bidders, 19) + widestOf(scene.items, 19));
  const hasWorth = extras.worthRows > 0;
  const rows = Math.max(sum(rowsOf(scene, scene.order)), itemRows(scene, extras));
  return {
    least: {
      width: LEAST_WIDTH,
      height: frame + leastRows(scene, extras) + (hasWorth ? SUM_HEIGHT : 0),
    },
    roomy: { width: hasWorth ? 520 + WORTH_WIDTH : Math.max(620, forNames), height: frame + rows },
  };
}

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
  const { least, roomy } = sizesOfGraph(scene, extras);
  return Math.min(clamp(toFit(roomy), legible, MOST_ENLARGEMENT * legible), toFit(least));
}
