import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { Editing } from "./editing";
import type { RunHead, SceneView } from "../generated/types";
import type { Frame } from "../state/frame";
import type { Session } from "../state/Session";
import type { Size } from "../ui/geometry";
import { useSize } from "../ui/hooks";
import { lazy } from "../ui/lazy";
import { Description } from "./Description";
import { GraphPicture } from "./graph/GraphPicture";
import { GridPicture } from "./grid/GridPicture";
import type { Snapshot } from "./marks";
import "./stage.css";
import "./nodes.css";

const MatrixPicture = lazy(() => import("./matrix/MatrixPicture"));

export const PICTURES = { grid: GridPicture, graph: GraphPicture, matrix: MatrixPicture };
export const PICTURE_NAMES = { grid: "Grid", graph: "Graph", matrix: "Matrix" };
export type PictureKind = keyof typeof PICTURES;

/** What every picture is given. */
export interface PictureProps extends Snapshot {
  session: Session;
  /** The room on the screen, in pixels. */
  size: Size;
  /** Null if the picture is only to be looked at. */
  editing: Editing | null;
  /** On a slide, `size` is in the picture's own units. It fits without scrolling, and has no text below 16. */
  isOnSlide?: boolean;
}

const LARGEST_GRID = 13;
const MOST_ROWS = 60;
const MOST_MENTIONS = 600;

/** The pictures that suit a scene, the best first. */
export function picturesFor(scene: SceneView): PictureKind[] {
  const hasRoom = Math.max(scene.bidders.length, scene.items.length) <= MOST_ROWS;
  const mentions = (): number =>
    scene.bidders.flatMap(({ bids }) => bids).reduce((sum, bid) => sum + bid.items.length, 0);
  const kinds: PictureKind[] = [];
  if (scene.grid !== null && scene.grid <= LARGEST_GRID) kinds.push("grid");
  if (hasRoom && mentions() <= MOST_MENTIONS) kinds.push("graph");
  return [...kinds, "matrix"];
}

/** The picture that was chosen, if it suits the scene, and else the best. */
export function pictureOf(session: Session): PictureKind {
  const kinds = picturesFor(session.scene.value);
  return kinds.find((kind) => kind === session.picture.value) ?? kinds[0] ?? "matrix";
}

interface Props {
  session: Session;
  frame: Frame;
  run: RunHead;
  editing: Editing | null;
  kind: PictureKind;
  shading?: Snapshot["shading"];
  /** Whether even the names of the bidders still to come are hidden. */
  isBlind?: boolean;
}

function withoutFuture(scene: SceneView, arrived: number): SceneView {
  const future = new Set(scene.order.slice(arrived));
  return {
    ...scene,
    bidders: scene.bidders.map((bidder, id) =>
      future.has(id) ? { ...bidder, name: "?" } : bidder,
    ),
  };
}

export function Stage({
  session,
  frame,
  run,
  editing,
  kind,
  shading,
  isBlind,
}: Props): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const size = useSize(box);
  const scene = isBlind ? withoutFuture(session.scene.value, frame.arrived) : session.scene.value;
  const overlay = session.overlayAt(frame);
  const Picture = PICTURES[kind];
  const snapshot = { scene, run, frame, overlay, shading };
  // A picture that can scroll must be reachable by keyboard, even if nothing in it is.
  const reach =
    !editing &&
    kind === "graph" &&
    ({ tabIndex: 0, role: "group", "aria-label": "Picture" } as const);
  return (
    <>
      <div class="stage" ref={box} {...reach}>
        {size && <Picture {...snapshot} {...{ session, size, editing }} />}
      </div>
      <Description {...snapshot} />
    </>
  );
}
