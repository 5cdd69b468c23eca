import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { useDrag } from "../useDrag";
import type { ItemId, SceneView } from "../../generated/types";
import type { PictureProps } from "../Stage";
import { marksOf } from "../marks";
import { bidderOf, focusNode, nodeAt } from "../nodes";
import { nodeAttributes, useRovingFocus } from "../useRovingFocus";
import { Classes } from "./Classes";
import { ItemGrid } from "./ItemGrid";
import { bidderAt, cellAt, layOut } from "./layout";
import "./grid.css";

/** An edge that has been picked, and the class that the grid shows beside it. */
export interface Pick {
  bidder: number;
  /** By bidder: the item that its edge shares with the picked one. */
  meetings: (ItemId | null)[];
  row: number;
}

/** The room under the picture for the sentence about the picked edge, in pixels. */
const findingHeight = (width: number): number => (width < 440 ? 92 : 44);

function finding(scene: SceneView, q: number, { bidder, meetings }: Pick): string {
  const own = Math.floor(bidder / q);
  const met = (inOwn: boolean): number =>
    meetings.filter(
      (item, other) =>
        item !== null && other !== bidder && (Math.floor(other / q) === own) === inOwn,
    ).length;
  const blocks = scene.capacity === 1 ? " Taking it blocks every other class." : "";
  return `${scene.bidders[bidder]?.name} meets ${met(false)} of the ${q * (q - 1)} edges in other classes, and ${met(true) || "none"} in its own.${blocks}`;
}

/** Kept so that a picture drawn for export, which cannot wait for the engine, shows the pick too. */
let latestMeetings: Omit<Pick, "row"> | null = null;

/** The picture of Proposition 6. */
export function GridPicture(props: PictureProps): JSX.Element {
  const { session, scene, run, frame, size, editing, isOnSlide = false } = props;
  const q = scene.grid ?? 2;
  const svg = useRef<SVGSVGElement>(null);
  const layout = layOut(
    q,
    isOnSlide ? size : { ...size, height: size.height - findingHeight(size.width) },
    isOnSlide,
  );
  const { picked } = session;
  const [met, setMet] = useState(latestMeetings);
  const [edge = -1, row = 0] = (isOnSlide ? null : picked.value) ?? [];
  const chosen = met?.bidder === edge && row < q ? { ...met, row } : null;
  const [hovered, setHovered] = useState<number | null>(null);
  const { focused, listeners } = useRovingFocus(svg, editing);
  useLayoutEffect(() => {
    if (edge < 0 || edge >= q * q) return;
    const meetings = session.engine.main.call("meetings", session.draft.value, edge);
    meetings.then(
      (meetings) => setMet((latestMeetings = { bidder: edge, meetings })),
      (thrown) => session.complain(thrown),
    );
  }, [q, edge]);
  const putDown = (): void => void (picked.value = null);

  const attended =
    [hovered, bidderOf(focused)].find((bidder) => bidder !== null && bidder < q * q) ?? null;
  const attendedRow =
    attended === null || attended === chosen?.bidder ? null : Math.floor(attended / q);
  const pick =
    chosen?.meetings.length === q * q ? { ...chosen, row: attendedRow ?? chosen.row } : null;
  const toggle = (bidder: number): void => {
    session.playback.isPlaying.value = false;
    picked.value = bidder === edge ? null : [bidder, (Math.floor(bidder / q) + 1) % q];
  };
  const editWeight = (bidder: number): void => editing?.open({ kind: "bid", bidder, bid: 0 });

  const drag = useDrag(svg, {
    tap: ({ node }) => toggle(bidderOf(node) ?? 0),
    drop({ node, to }) {
      const bidder = bidderOf(node);
      const other = bidderAt(layout, to);
      if (bidder !== null && other !== null) editing?.reorder(bidder, scene.order.indexOf(other));
    },
  });

  const onKeyDown = (event: KeyboardEvent): void => {
    const bidder = bidderOf(nodeAt(event.target));
    const offset = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -q, ArrowDown: q }[event.key];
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

  const marks = scene.bidders.map((_, bidder) => marksOf(props, bidder, 0));
  const card = editing?.selection.value;
  const anchor = card?.kind === "bid" && cellAt(layout, card.bidder);
  return (
    <div class="canvas">
      <svg
        ref={svg}
        class={`picture grid ${isOnSlide ? "on-slide" : ""} editable ${frame.at === "start" ? "" : "running"}`}
        viewBox={`0 0 ${layout.width} ${layout.height}`}
        width={size.width}
        height={Math.floor(layout.height * layout.scale)}
        role="group"
        aria-label="The classes of edges, and the grid of items"
        onKeyDown={onKeyDown}
        onPointerOver={(event) =>
          event.pointerType === "mouse" && setHovered(bidderOf(nodeAt(event.target)))
        }
        onPointerLeave={() => setHovered(null)}
        {...listeners}
      >
        <Classes
          {...{ layout, scene, frame, marks, pick }}
          sample={run.sample}
          dropTarget={drag && editing && bidderAt(layout, drag.to)}
          attributes={nodeAttributes([focused ?? { kind: "bidder", index: 0 }])}
          onCompare={(row) => chosen && (picked.value = [edge, row])}
        />
        <ItemGrid {...{ layout, scene, frame, marks, pick, attended }} />
      </svg>
      <p class="finding" style={{ minHeight: findingHeight(size.width) }}>
        <span role="status" data-testid="finding">
          {pick
            ? finding(scene, q, pick)
            : "Pick an edge in the table to see which others it meets."}
        </span>
        {pick && editing && (
          <button type="button" class="link" onClick={() => editWeight(pick.bidder)}>
            Change its weight
          </button>
        )}
        {pick && (
          <button type="button" class="link" onClick={() => putDown()}>
            Back to the run
          </button>
        )}
      </p>
      {anchor && editing?.card({ x: anchor.x * layout.scale, y: anchor.y * layout.scale })}
    </div>
  );
}
