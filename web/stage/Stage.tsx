import type { FunctionComponent, JSX } from "preact";
import { useRef } from "preact/hooks";
import type { Run } from "../engine/runs";
import type { SceneView } from "../generated/types";
import type { Session } from "../state/Session";
import type { Frame } from "../state/frame";
import type { Size } from "../ui/geometry";
import { useSize } from "../ui/hooks";
import { lazy } from "../ui/lazy";
import { Description } from "./Description";
import { isDrawBeat } from "./draw/lottery";
import type { Editing } from "./editing";
import { GraphPicture } from "./graph/GraphPicture";
import type { Snapshot } from "./marks";
import type { PictureKind, PictureProps } from "./pictures";
import "./stage.css";
import "./nodes.css";

const DrawPicture = lazy(() => import("./draw/DrawPicture"));
const GridPicture = lazy(() => import("./grid/GridPicture"));
const MatrixPicture = lazy(() => import("./matrix/MatrixPicture"));
const MatrixSketch = lazy(() => import("./matrix/MatrixSketch"));
const AuctionPicture = lazy(() => import("./graph/AuctionPicture"));

function pictureFor(
  scene: SceneView,
  kind: PictureKind,
  isOnSlide: boolean,
): FunctionComponent<PictureProps> {
  if (kind === "matrix") return isOnSlide ? MatrixSketch : MatrixPicture;
  if (kind === "graph") return scene.kind === "auction" ? AuctionPicture : GraphPicture;
  return GridPicture;
}

/** Played faster than this, a motion or a picture that takes the stage for one beat would only flash. */
const FASTEST_IN_FULL = 2;

interface Props {
  session: Session;
  frame: Frame;
  run: Run;
  editing: Editing | null;
  kind: PictureKind;
  shading?: Snapshot["shading"];
  /** Whether even the names of the bidders still to come are hidden. */
  isBlind?: boolean;
  /** On a slide, the scale of the picture in a room. */
  slideScale?: (room: Size) => number;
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
  slideScale,
}: Props): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const size = useSize(box);
  const scene = isBlind ? withoutFuture(session.scene.value, frame.arrived) : session.scene.value;
  const overlay = session.overlayAt(frame);
  const { isPlaying, speed } = session.playback;
  const isHurried = isPlaying.value && speed.value > FASTEST_IN_FULL;
  const isBusy = isHurried || Boolean(editing?.selection.value ?? session.picked.value);
  const isDraw = kind !== "matrix" && isDrawBeat(frame) && !isBusy;
  const Picture = isDraw ? DrawPicture : pictureFor(scene, kind, Boolean(slideScale));
  const snapshot = { scene, run, frame, overlay, shading };
  // A picture that can scroll must be reachable by keyboard, even if nothing in it is.
  const keyboardAccess =
    !editing &&
    !slideScale &&
    kind === "graph" &&
    ({ tabIndex: 0, role: "group", "aria-label": "Picture" } as const);
  return (
    <>
      <div class={`stage ${isHurried ? "hurried" : ""}`} ref={box} {...keyboardAccess}>
        {size && (
          <Picture
            {...snapshot}
            {...{ session, kind, size, editing, isBlind }}
            slideScale={slideScale?.(size)}
          />
        )}
      </div>
      <Description {...snapshot} />
    </>
  );
}
