import { Maximize, ZoomIn, ZoomOut } from "lucide-preact";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { IconButton } from "../../ui/IconButton";
import { formatNumber } from "../../ui/format";
import type { Point } from "../../ui/geometry";
import { useSize } from "../../ui/hooks";
import { theme } from "../../ui/theme";
import type { PictureProps } from "../pictures";
import { type Camera, LEFT, TOP, viewport } from "./camera";
import { alphaOf, paint } from "./paint";
import { type Found, search } from "./search";
import "./matrix.css";

const WHOLE: Camera = { zoom: 1, x: 0, y: 0 };
/** How many pixels each arrow key moves the view by. */
const PANS: Record<string, Point> = {
  ArrowLeft: { x: -80, y: 0 },
  ArrowRight: { x: 80, y: 0 },
  ArrowUp: { x: 0, y: -80 },
  ArrowDown: { x: 0, y: 80 },
};

/** The shades of the cells, from the lightest bid to the heaviest. Words for them would suit one theme only. */
function Key({ heaviest }: { heaviest: number }): JSX.Element {
  return (
    <span class="key">
      Weight 0
      {[0, 0.25, 0.5, 0.75, 1].map((share) => (
        <i style={{ opacity: alphaOf(share) / 255 }} />
      ))}
      <span class="unseen"> to </span>
      {formatNumber(heaviest)}
    </span>
  );
}

/** The stage for an instance that is too large to draw as a graph. */
export default function MatrixPicture(props: PictureProps): JSX.Element {
  const { session, scene, frame, size } = props;
  const canvas = useRef<HTMLCanvasElement>(null);
  const [camera, setCamera] = useState(WHOLE);
  const [found, setFound] = useState<Found>({ message: "" });
  const bar = useRef<HTMLDivElement>(null);
  const barHeight = useSize(bar)?.height ?? 0;
  const room = { width: size.width, height: Math.max(80, size.height - barHeight) };
  const view = viewport(camera, scene.order.length, scene.items.length, room);
  const heaviest = useMemo(
    () =>
      scene.bidders.reduce(
        (most, { bids }) => bids.reduce((most, { weight }) => Math.max(most, weight), most),
        0,
      ),
    [scene],
  );
  const move = (changes: Partial<Camera>): void => setCamera({ ...view.camera, ...changes });
  const pan = (across: number, down: number): void =>
    move({
      x: view.camera.x + across / view.cell.width,
      y: view.camera.y + down / view.cell.height,
    });

  useLayoutEffect(() => setCamera(WHOLE), [session.loads.value]);
  useLayoutEffect(() => {
    const item = frame.proposed?.items[0];
    if (frame.step) move({ y: frame.arrived - 0.5, ...(item !== undefined && { x: item + 0.5 }) });
  }, [frame.arrived, frame.proposed]);
  useLayoutEffect(() => {
    const context = canvas.current?.getContext("2d");
    if (!context) return;
    context.canvas.width = room.width * devicePixelRatio;
    context.canvas.height = room.height * devicePixelRatio;
    context.scale(devicePixelRatio, devicePixelRatio);
    paint(context, props, view, heaviest, found);
  }, [
    scene,
    frame.sentence,
    frame.arrived,
    props.overlay,
    room.width,
    room.height,
    view.camera.zoom,
    view.column,
    view.row,
    found,
    theme.value,
  ]);

  const onSearch = (typed: string): void => {
    const result = search(scene, typed);
    const { row, item } = result;
    setFound(result);
    if (row !== undefined)
      move({
        zoom: Infinity,
        y: row + 0.5,
        x: scene.bidders[scene.order[row] ?? 0]?.bids[0]?.items[0] ?? 0,
      });
    if (item !== undefined)
      move({
        zoom: Infinity,
        x: item + 0.5,
        y: scene.order.findIndex((bidder) =>
          scene.bidders[bidder]?.bids.some(({ items }) => items.includes(item)),
        ),
      });
  };
  const zoomAt = (event: MouseEvent, factor: number): void => {
    event.preventDefault();
    // The cell under the pointer stays under it.
    const dx = event.offsetX - LEFT - view.width / 2;
    const dy = event.offsetY - TOP - view.height / 2;
    const { cell, camera: next } = viewport(
      { ...view.camera, zoom: view.camera.zoom * factor },
      scene.order.length,
      scene.items.length,
      room,
    );
    move({
      zoom: next.zoom,
      x: view.camera.x + dx / view.cell.width - dx / cell.width,
      y: view.camera.y + dy / view.cell.height - dy / cell.height,
    });
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const way = PANS[event.key];
    const factor = { "+": 2, "=": 2, "-": 0.5 }[event.key];
    if (way && view.camera.zoom > 1) pan(way.x, way.y);
    else if (factor && !event.ctrlKey && !event.metaKey) move({ zoom: view.camera.zoom * factor });
    else return;
    event.preventDefault();
  };
  const lastPointer = useRef({ x: 0, y: 0 });
  const onPointer = (event: PointerEvent): void => {
    if (event.type === "pointerdown") canvas.current?.setPointerCapture(event.pointerId);
    else if (event.buttons === 1)
      pan(lastPointer.current.x - event.clientX, lastPointer.current.y - event.clientY);
    lastPointer.current = { x: event.clientX, y: event.clientY };
  };

  return (
    <div class="matrix">
      <div class="bar" ref={bar}>
        <input
          type="search"
          aria-label="Find a bidder or an item"
          placeholder="Find by name"
          onInput={(event) => onSearch(event.currentTarget.value)}
        />
        <span role="status" data-testid="found">
          {found.message || (
            <>
              Rows are bidders, columns are items. <Key heaviest={heaviest} />
            </>
          )}
        </span>
        <IconButton
          icon={ZoomOut}
          label="Zoom out"
          repeats
          onClick={() => move({ zoom: view.camera.zoom / 2 })}
        />
        <IconButton
          icon={ZoomIn}
          label="Zoom in"
          repeats
          onClick={() => move({ zoom: view.camera.zoom * 2 })}
        />
        <IconButton icon={Maximize} label="Show everything" onClick={() => setCamera(WHOLE)} />
      </div>
      <canvas
        ref={canvas}
        style={room}
        tabIndex={0}
        role="img"
        aria-label="The weights as a matrix. Plus and minus zoom, and the arrows then move."
        onWheel={(event) => zoomAt(event, 2 ** (-event.deltaY / 300))}
        onKeyDown={onKeyDown}
        onPointerDown={onPointer}
        onPointerMove={onPointer}
        onDblClick={(event) => zoomAt(event, 3)}
      />
    </div>
  );
}
