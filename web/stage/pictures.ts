// Which picture shows a scene, and what every picture is given.

import type { SceneView } from "../generated/types";
import type { Session } from "../state/Session";
import type { Size } from "../ui/geometry";
import type { Editing } from "./editing";
import type { Snapshot } from "./marks";

export const PICTURE_NAMES = {
  grid: "Grid",
  conflicts: "Conflicts",
  graph: "Graph",
  matrix: "Matrix",
};
export type PictureKind = keyof typeof PICTURE_NAMES;

export interface PictureProps extends Snapshot {
  session: Session;
  kind: PictureKind;
  /** The room on the screen, in pixels. */
  size: Size;
  /** Null if the picture is only to be looked at. */
  editing: Editing | null;
  /** On a slide, the pixels of a unit. The picture then fits without scrolling, and has no text below 16 units. */
  slideScale?: number;
  /** Whether the user is the one who decides, and even the names of the bidders still to come are hidden. */
  isBlind?: boolean;
}

/** The largest q whose lines are drawn on boards. */
export const LARGEST_GRID = 13;
/** At the next prime the conflict graph has 6,655 edges. */
const LARGEST_CONFLICT_GRAPH = 7;
/** A graph is drawn up to this many bidders or items, and this many lines from a bid to an item. */
const MOST_ROWS = 60;
const MOST_MENTIONS = 600;

/** The pictures that suit a scene, the best first. */
export function picturesFor(scene: SceneView): PictureKind[] {
  const hasRoom = Math.max(scene.bidders.length, scene.items.length) <= MOST_ROWS;
  const mentions = (): number =>
    scene.bidders.flatMap(({ bids }) => bids).reduce((sum, bid) => sum + bid.items.length, 0);
  const q = scene.grid ?? Infinity;
  const kinds: PictureKind[] = [];
  if (q <= LARGEST_GRID) kinds.push("grid");
  if (q <= LARGEST_CONFLICT_GRAPH) kinds.push("conflicts");
  if (hasRoom && mentions() <= MOST_MENTIONS) kinds.push("graph");
  return [...kinds, "matrix"];
}

/** The picture that was chosen, if it suits the scene, and else the best. */
export function pictureOf(session: Session): PictureKind {
  const kinds = picturesFor(session.scene.value);
  return kinds.find((kind) => kind === session.picture.value) ?? kinds[0] ?? "matrix";
}
