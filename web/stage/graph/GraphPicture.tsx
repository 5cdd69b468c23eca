import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { OpenBid, Selection } from "../editing";
import * as input from "./input";
import { useDrag } from "../useDrag";
import type { BidderId } from "../../generated/types";
import type { Point } from "../../ui/geometry";
import type { PictureProps } from "../Stage";
import { contested, isMarked, marksOf, owners, statusOf } from "../marks";
import { type Node, bidderOf, focusNode, nodeAt, nodeKey } from "../nodes";
import { nodeAttributes, useRovingFocus } from "../useRovingFocus";
import { Backdrop } from "./Backdrop";
import { Bids, type DrawnBid } from "./Bids";
import { BidderNode, ItemNode } from "./Nodes";
import { type Layout, RADIUS, layOut } from "./layout";
import { bidderNote, hasLongNotes, itemNote } from "./notes";
import { MOST_LABELS, type Shape, edge, fork, placeLabels } from "./shapes";
import { useGlide } from "./useGlide";
import { useScrolled } from "./useScrolled";

/** Bidders on the left, items on the right, and bids between them. */
export function GraphPicture(props: PictureProps): JSX.Element {
  const { session, scene, run, frame, size, editing, isOnSlide = false } = props;
  const svg = useRef<SVGSVGElement>(null);
  const scrolled = useScrolled(svg);
  const isWordy = hasLongNotes(scene, session.runs.value);
  const arrange = (order: BidderId[]): Layout =>
    layOut(scene, order, size, { scrolled, hasLongNotes: isWordy, isOnSlide });
  const layout = useMemo(() => arrange(scene.order), [scene, size, scrolled, isWordy]);
  const alongs = useMemo(
    () => (layout.hasForks ? [] : placeLabels(scene, layout, props.shading ? 40 : 0, isOnSlide)),
    [layout],
  );
  const [hovered, setHovered] = useState<Node | null>(null);
  const { focused, listeners } = useRovingFocus(svg, editing);
  const drag = useDrag(
    svg,
    editing && {
      tap: ({ node, byName }) => editing.tap(node, byName),
      drop: (drag) => input.drop(editing, input.intentOf(drag, layout)),
    },
  );
  const intent = drag && input.intentOf(drag, layout);
  const card = editing?.selection.value ?? null;

  // While a bidder is dragged, the others make way.
  const order =
    intent?.kind === "reorder"
      ? scene.order
          .filter((other) => other !== intent.bidder)
          .toSpliced(intent.position, 0, intent.bidder)
      : scene.order;
  const rows = order === scene.order ? layout : arrange(order);
  const bidderY = useGlide(rows.bidderY, `${scene.fingerprint} ${size.width} ${size.height}`);
  const yOf = (bidder: BidderId): number => bidderY[bidder] ?? 0;

  const shapeOf = (bidder: BidderId, bid: number, items: number[]): Shape => {
    const count = scene.bidders[bidder]?.bids.length ?? 0;
    return layout.hasForks || items.length !== 1
      ? fork(layout, yOf(bidder), items, layout.hasForks ? bid - Math.max(0, count - 1) / 2 : 0)
      : edge(layout, yOf(bidder), items[0] ?? 0, alongs[bidder]?.[bid] ?? 0.35);
  };
  const pendingShape = ({ bidder, bid, items }: OpenBid): Shape =>
    shapeOf(bidder, bid ?? scene.bidders[bidder]?.bids.length ?? 0, items);
  const anchorOf = (thing: Node | Selection): Point => {
    if (thing.kind !== "bid")
      return thing.kind === "bidder"
        ? { x: layout.bidderX, y: yOf(thing.index) }
        : { x: layout.itemX, y: layout.itemY[thing.index] ?? 0 };
    return "items" in thing
      ? pendingShape(thing).label
      : shapeOf(thing.bidder, thing.bid, scene.bidders[thing.bidder]?.bids[thing.bid]?.items ?? [])
          .label;
  };

  const attended = [bidderOf(focused), editing?.peeked.value, bidderOf(drag?.node ?? null)];
  const isCrowded =
    !layout.hasForks &&
    scene.bidders.reduce((sum, { bids }) => sum + bids.length, 0) >
      Math.min(MOST_LABELS, layout.width / 24);
  const bids = scene.bidders.flatMap(({ bids }, bidder): DrawnBid[] => {
    const isAttended = attended.includes(bidder);
    if (statusOf(frame, bidder) === "hidden" && !isAttended) return [];
    return bids.map(({ items, weight }, bid) => {
      const marks = marksOf(props, bidder, bid);
      const hasLabel = !isCrowded || isAttended || bidder === bidderOf(hovered) || isMarked(marks);
      return { bidder, bid, items, weight, marks, hasLabel, shape: shapeOf(bidder, bid, items) };
    });
  });

  const current = frame.step?.bidder;
  useLayoutEffect(() => {
    const stage = svg.current?.closest(".stage");
    if (current === undefined || !stage) return;
    const y = (layout.bidderY[current] ?? 0) * layout.scale;
    const margin = 50;
    if (y < stage.scrollTop + margin || y > stage.scrollTop + size.height - margin)
      stage.scrollTop = y - size.height / 2;
  }, [current]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const node = nodeAt(event.target);
    if (!node || !editing || event.ctrlKey || event.metaKey) return;
    if (editing.press(node, event)) return event.preventDefault();
    if (!event.key.startsWith("Arrow") || event.altKey) return;
    event.preventDefault();
    const next = input.neighbour(scene, node, event.key);
    if (next) focusNode(svg.current, next);
  };

  const stop = (kind: "bidder" | "item", first: number): Node =>
    focused && (focused.kind === "item") === (kind === "item") ? focused : { kind, index: first };
  const attributes = nodeAttributes(
    editing && [stop("bidder", scene.order[0] ?? 0), stop("item", 0)],
  );
  const target =
    intent?.kind === "connect"
      ? intent.to
      : intent && ({ kind: "bidder", index: intent.bidder } as const);
  const isTarget = (node: Node): boolean => target !== null && nodeKey(target) === nodeKey(node);
  const holders = owners(frame);
  const blockedAt = contested(frame);
  const band = intent?.kind === "connect" &&
    drag && [anchorOf(intent.from), intent.to ? anchorOf(intent.to) : drag.to];
  const anchor = card && anchorOf(card);

  return (
    <div class="canvas">
      <svg
        ref={svg}
        class={`picture graph ${isOnSlide ? "on-slide" : ""} ${editing ? "editable" : ""} ${frame.at === "start" ? "" : "running"}`}
        viewBox={`0 0 ${layout.width} ${layout.height}`}
        width={size.width}
        height={Math.floor(layout.height * layout.scale)}
        role={editing ? "group" : "img"}
        aria-label="Bidders, their bids and the items"
        onKeyDown={onKeyDown}
        onPointerOver={(event) => isCrowded && setHovered((old) => nodeAt(event.target) ?? old)}
        onPointerLeave={() => setHovered(null)}
        {...listeners}
      >
        <Backdrop
          layout={rows}
          sample={run.sample}
          heading={props.shading ? "Bidders" : "Bidders, in order of arrival"}
        />
        {card?.kind === "bid" && card.items.length > 0 && (
          <path class="band pending" d={pendingShape(card).path} />
        )}
        <Bids scene={scene} bids={bids} contested={blockedAt} attributes={attributes} />
        {band && (
          <path class="line pending" d={`M${band.map(({ x, y }) => `${x} ${y}`).join("L")}`} />
        )}
        {scene.bidders.map((_, index) => {
          const node = { kind: "bidder", index } as const;
          const name = scene.bidders[index]?.name ?? "";
          const note = bidderNote(props, index);
          return (
            <BidderNode
              key={index}
              {...{ layout, name, note }}
              y={yOf(index)}
              place={order.indexOf(index) + 1}
              status={statusOf(frame, index)}
              isCurrent={index === current}
              isTarget={isTarget(node) || (card?.kind === "bid" && card.bidder === index)}
              attributes={attributes(node, `Bidder ${name}`)}
            />
          );
        })}
        {scene.items.map((name, index) => {
          const node = { kind: "item", index } as const;
          const own = holders.get(index) ?? [];
          return (
            <ItemNode
              key={`item ${index}`}
              {...{ layout, name }}
              note={itemNote(props, index, own)}
              y={layout.itemY[index] ?? 0}
              taken={own.length}
              capacity={scene.capacity}
              isContested={blockedAt.includes(index)}
              isTarget={isTarget(node) || (card?.kind === "bid" && card.items.includes(index))}
              attributes={attributes(node, `Item ${name}`)}
            />
          );
        })}
      </svg>
      {card &&
        anchor &&
        editing?.card(
          {
            x: (anchor.x + { bid: 0, bidder: -60, item: 60 }[card.kind]) * layout.scale,
            y: anchor.y * layout.scale,
          },
          card.kind === "bid" ? (layout.itemX - RADIUS - 4) * layout.scale : undefined,
        )}
      {editing && scene.bidders.length + scene.items.length === 0 && (
        <p class="empty">
          Add a few bidders and items, then drag from a bidder to an item to make a bid.
        </p>
      )}
    </div>
  );
}
