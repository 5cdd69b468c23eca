import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { BidderId, ItemId, SceneView } from "../../generated/types";
import { formatNumber } from "../../ui/format";
import type { Point } from "../../ui/geometry";
import { bidderOf, focusNode, nodeAt } from "../nodes";
import type { PictureProps } from "../pictures";
import { useDrag } from "../useDrag";
import { nodeAttributes, useRovingFocus } from "../useRovingFocus";
import type { Handling } from "./Handle";
import { keyOf } from "./Key";
import { conflicts } from "./conflicts";
import type { GridDrawing } from "./drawing";
import { scaleOf } from "./layout";
import { type GridLine, classesOf, nameOf } from "./lines";
import { tiling } from "./tiling";
import "./grid.css";

type Meetings = (ItemId | null)[];

/** How far from a handle a drag may end and still count. */
const REACH = 30;

function finding(scene: SceneView, lines: GridLine[], picked: GridLine, met: Meetings): string {
  const others = lines.filter(({ group }) => group !== picked.group);
  const classmates = lines.filter((line) => line.group === picked.group && line !== picked);
  const count = (among: GridLine[]): number =>
    among.filter(({ bidder }) => met[bidder] !== null).length;
  const blocks = scene.capacity === 1 ? " Taking it blocks every other class." : "";
  return `${nameOf(picked)} shares a cell with ${count(others)} of the ${others.length} lines in other classes, and with ${count(classmates) || "none"} in its own.${blocks}`;
}

/** The engine's last answer is kept, so that a picture drawn for export, which cannot wait for the engine, shows the pick too. */
let latestMeetings: { bidder: BidderId; meetings: Meetings } | null = null;

/** The two pictures of Proposition 6, and picking, dragging and editing their lines. */
export default function GridPicture(props: PictureProps): JSX.Element {
  const { session, scene, kind, size, editing, slideScale } = props;
  const isOnSlide = slideScale !== undefined;
  const q = scene.grid ?? 2;
  const svg = useRef<SVGSVGElement>(null);
  // A pick belongs to one moment, so of a run's slides only the first can have it.
  const showsPick = !isOnSlide || props.frame.at === "start";
  const [pickedBidder = -1, compared = 0] = (showsPick ? session.picked.value : null) ?? [];
  const [met, setMet] = useState(latestMeetings);
  const [hovered, setHovered] = useState<BidderId | null>(null);
  const { focused, listeners } = useRovingFocus(svg, editing);
  useLayoutEffect(() => {
    if (pickedBidder < 0 || pickedBidder >= q * q) return;
    session.engine.main.call("meetings", session.draft.value, pickedBidder).then(
      (meetings) => {
        latestMeetings = { bidder: pickedBidder, meetings };
        setMet(latestMeetings);
      },
      (thrown) => session.complain(thrown),
    );
  }, [q, pickedBidder]);

  const classes = classesOf(props);
  const lines = classes.flatMap((gridClass) => gridClass.lines);
  const meetings =
    met?.bidder === pickedBidder && met.meetings.length === q * q ? met.meetings : [];
  const picked = meetings.length > 0 ? (lines[pickedBidder] ?? null) : null;
  const putDown = (): void => {
    session.picked.value = null;
  };
  const toggle = (bidder: BidderId): void => {
    session.playback.isPlaying.value = false;
    session.picked.value =
      bidder === pickedBidder ? null : [bidder, (Math.floor(bidder / q) + 1) % q];
  };
  const editWeight = (bidder: BidderId): void => editing?.open({ kind: "bid", bidder, bid: 0 });

  const handles = useRef<GridDrawing["handles"]>(new Map());
  const bidderAt = (to: Point): BidderId | null => {
    const [nearest] = [...handles.current]
      .map(([bidder, { x, y }]) => ({ bidder, distance: Math.hypot(x - to.x, y - to.y) }))
      .sort((a, b) => a.distance - b.distance);
    return nearest && nearest.distance < REACH ? nearest.bidder : null;
  };
  const drag = useDrag(svg, {
    tap: ({ node }) => toggle(bidderOf(node) ?? 0),
    drop({ node, to }) {
      const bidder = bidderOf(node);
      const target = bidderAt(to);
      if (bidder !== null && target !== null) editing?.reorder(bidder, scene.order.indexOf(target));
    },
  });
  const onKeyDown = (event: KeyboardEvent): void => {
    const bidder = bidderOf(nodeAt(event.target));
    const offset = { ArrowLeft: -q, ArrowRight: q, ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (bidder === null) return;
    if (offset && event.altKey)
      editing?.reorder(bidder, Math.max(0, scene.order.indexOf(bidder) + Math.sign(offset)));
    else if (offset) focusNode(svg.current, { kind: "bidder", index: bidder + offset });
    else if (event.key === "Enter" || event.key === " ") toggle(bidder);
    else if (event.key === "Escape") putDown();
    else if (event.key === "F2") editWeight(bidder);
    else return;
    event.preventDefault();
  };

  const attributes = nodeAttributes([focused ?? { kind: "bidder", index: 0 }]);
  const handling: Handling = {
    isOnSlide,
    picked,
    attended: lines[hovered ?? bidderOf(focused) ?? -1] ?? null,
    dropTarget: drag && editing && bidderAt(drag.to),
    attributes(line) {
      const weight = line.weight === null ? "" : `, weight ${formatNumber(line.weight)}`;
      const place = `arriving ${scene.order.indexOf(line.bidder) + 1} of ${q * q}`;
      return attributes(
        { kind: "bidder", index: line.bidder },
        `${nameOf(line)}, ${place}${weight}`,
      );
    },
  };
  const scale = slideScale ?? scaleOf(size);
  const whole = { width: size.width / scale, height: size.height / scale };
  const pageTextSize = whole.width < 480 ? 13 : 15;
  const textSize = isOnSlide ? 16 : pageTextSize;
  const key = keyOf(scene, whole, textSize, kind === "grid");
  const findingPixels = size.width < 480 ? 92 : 46;
  const findingHeight = isOnSlide ? 44 : findingPixels / scale;
  const foot = picked ? findingHeight : key.height;
  const drawn = (kind === "conflicts" ? conflicts : tiling)({
    ...props,
    ...{ classes, handling, meetings, compared, textSize },
    room: { x: 0, y: 0, width: whole.width, height: whole.height - foot },
  });
  handles.current = drawn.handles;

  const card = editing?.selection.value;
  const anchor = card?.kind === "bid" && drawn.handles.get(card.bidder);
  const inPixels = anchor && { x: anchor.x * scale, y: anchor.y * scale };
  return (
    <div class="canvas">
      <svg
        ref={svg}
        class={`picture grid ${isOnSlide ? "on-slide" : ""} editable`}
        viewBox={`0 0 ${whole.width} ${whole.height}`}
        width={size.width}
        height={Math.floor(size.height)}
        role="group"
        aria-label={kind === "conflicts" ? "The conflict graph" : "The lines of each class"}
        onKeyDown={onKeyDown}
        onPointerOver={(event) => {
          if (event.pointerType === "mouse") setHovered(bidderOf(nodeAt(event.target)));
        }}
        onPointerLeave={() => setHovered(null)}
        {...listeners}
      >
        {drawn.content}
        {!picked && key.content}
      </svg>
      <p class="finding">
        <span role="status" data-testid="finding">
          {picked && finding(scene, lines, picked, meetings)}
        </span>
        {picked && editing && (
          <button type="button" class="link" onClick={() => editWeight(picked.bidder)}>
            Change its weight
          </button>
        )}
        {picked && !isOnSlide && (
          <button type="button" class="link" onClick={putDown}>
            Back to the run
          </button>
        )}
      </p>
      {inPixels && editing?.card(inPixels, { avoid: [inPixels] })}
    </div>
  );
}
