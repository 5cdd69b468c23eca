import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { BidderId } from "../../generated/types";
import type { Point } from "../../ui/geometry";
import type { OpenBid, Selection } from "../editing";
import { type StageNode, bidderOf, focusNode, nodeAt } from "../nodes";
import type { PictureProps } from "../pictures";
import { useDrag } from "../useDrag";
import { nodeAttributes, useRovingFocus } from "../useRovingFocus";
import { Backdrop } from "./Backdrop";
import { Bids } from "./Bids";
import { Columns, blockedItems } from "./Columns";
import type { WorthPanel } from "./Worth";
import { worthAt } from "./breakdown";
import { drawnBids, isCrowded, routeOf } from "./drawnBids";
import { SHADOW_PRICE, extrasOf, hasDuals, pricesAt } from "./extras";
import * as input from "./input";
import { type GraphLayout, RADIUS, layOut } from "./layout";
import { type Route, between } from "./routes";
import { useGlide } from "./useGlide";
import { useScrolled } from "./useScrolled";

/** Points along a bid, in pixels. Its label counts many times, as it matters most. */
function pointsOf({ pieces, label }: Route, scale: number): Point[] {
  const along = pieces.flatMap(([from, to]) =>
    Array.from({ length: 25 }, (_, step) => between(from, to, step / 24)),
  );
  const around = [-10, 0, 10].flatMap((dx) =>
    [-6, 6].map((dy) => ({ x: label.x + dx, y: label.y + dy })),
  );
  return [...along, ...around].map(({ x, y }) => ({ x: x * scale, y: y * scale }));
}

/** The nodes that a drag or an open bid points at. */
function targetsOf(intent: input.Intent | null, selection: Selection | null): StageNode[] {
  const targets: StageNode[] = [];
  if (intent?.kind === "reorder") targets.push({ kind: "bidder", index: intent.bidder });
  if (intent?.kind === "connect" && intent.to) targets.push(intent.to);
  if (selection?.kind === "bid") {
    targets.push({ kind: "bidder", index: selection.bidder });
    for (const index of selection.items) targets.push({ kind: "item", index });
  }
  return targets;
}

/** Bidders on the left, items on the right, and bids between them. */
export function GraphPicture(
  props: PictureProps & { WorthPanel?: typeof WorthPanel },
): JSX.Element {
  const { session, scene, run, frame, size, editing, slideScale } = props;
  const svg = useRef<SVGSVGElement>(null);
  const scrolled = useScrolled(svg);
  const runs = session.runs.value;
  const hasStandIn = run.preamble.kind === "tails";
  const extras = useMemo(
    () => ({ ...extrasOf(scene, runs, frame.hidesDuals), hasStandIn }),
    [scene, runs, frame.hidesDuals, hasStandIn],
  );
  const arrange = (order: BidderId[]): GraphLayout =>
    layOut(scene, order, size, { ...extras, scrolled, slideScale });
  const layout = useMemo(() => arrange(scene.order), [extras, size, scrolled, slideScale]);
  const { isOnSlide } = layout;
  const [hovered, setHovered] = useState<StageNode | null>(null);
  const { focused, listeners } = useRovingFocus(svg, editing);
  const drag = useDrag(
    svg,
    editing && {
      tap: ({ node, byName }) => editing.tap(node, byName),
      drop: (drag) => input.drop(editing, input.intentOf(drag, layout, scene.items.length)),
    },
  );
  const intent = drag && input.intentOf(drag, layout, scene.items.length);
  const card = editing?.selection.value ?? null;

  // While a bidder is dragged, the others make way.
  const order =
    intent?.kind === "reorder"
      ? scene.order
          .filter((bidder) => bidder !== intent.bidder)
          .toSpliced(intent.position, 0, intent.bidder)
      : scene.order;
  const rows = order === scene.order ? layout : arrange(order);
  const bidderY = useGlide(rows.bidderY, `${scene.fingerprint} ${size.width} ${size.height}`);
  const yOf = (bidder: BidderId): number => bidderY[bidder] ?? 0;

  const peeked = editing?.peeked.value;
  const attended = [bidderOf(focused), peeked, bidderOf(drag?.node ?? null)];
  const viewpoint = { layout, yOf, attended, hovered: bidderOf(hovered) };
  const bids = drawnBids(props, viewpoint);
  const routeAt = ({ bidder, bid }: { bidder: BidderId; bid: number | null }): Route | undefined =>
    bids.find((drawn) => drawn.bidder === bidder && drawn.bid === bid)?.route;
  const pendingRoute = (open: OpenBid): Route => {
    const { bidder, items } = open;
    const existing = scene.bidders[bidder]?.bids ?? [];
    const bid = open.bid ?? existing.length;
    const isUnchanged = existing[bid]?.items.join() === items.join();
    const drawn = isUnchanged ? routeAt(open) : undefined;
    const targets = items.map((item) => ({ item }));
    return drawn ?? routeOf(props, viewpoint, { bidder, bid }, targets);
  };
  const anchorOf = (thing: StageNode | Selection): Point => {
    if (thing.kind === "item") return { x: layout.itemX, y: layout.itemY[thing.index] ?? 0 };
    if (thing.kind !== "bid") return { x: layout.bidderX, y: yOf(thing.index) };
    const route = "items" in thing ? pendingRoute(thing) : routeAt(thing);
    return route?.label ?? { x: layout.bidderX, y: yOf(thing.bidder) };
  };

  const newcomer = frame.step?.bidder;
  useLayoutEffect(() => {
    const stage = svg.current?.closest(".stage");
    if (newcomer === undefined || !stage) return;
    const y = (layout.bidderY[newcomer] ?? 0) * layout.scale;
    const margin = 50;
    if (y < stage.scrollTop + margin || y > stage.scrollTop + size.height - margin)
      stage.scrollTop = y - size.height / 2;
  }, [newcomer]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const node = nodeAt(event.target);
    if (!node || !editing || event.ctrlKey || event.metaKey) return;
    if (editing.press(node, event)) {
      event.preventDefault();
      return;
    }
    if (!event.key.startsWith("Arrow") || event.altKey) return;
    event.preventDefault();
    const next = input.neighbour(scene, node, event.key);
    if (next) focusNode(svg.current, next);
  };

  const tabStop = (kind: "bidder" | "item", first: number): StageNode =>
    focused && (focused.kind === "item") === (kind === "item") ? focused : { kind, index: first };
  const attributes = nodeAttributes(
    editing && [tabStop("bidder", scene.order[0] ?? 0), tabStop("item", 0)],
  );
  const targets = targetsOf(intent, card);
  const followsPointer = !isOnSlide && (isCrowded(props, layout) || layout.worth !== null);
  const rubberBand = intent?.kind === "connect" &&
    drag && [anchorOf(intent.from), intent.to ? anchorOf(intent.to) : drag.to];
  const graphWidth = layout.worth?.x || layout.width;
  const anchor = card && anchorOf(card);

  return (
    <div class="canvas">
      <svg
        ref={svg}
        class={`picture graph ${isOnSlide ? "on-slide" : ""} ${layout.isDense ? "dense" : ""} ${editing ? "editable" : ""} ${session.playback.asks.value || props.isBlind ? "asking" : ""}`}
        viewBox={`0 0 ${layout.width} ${layout.height}`}
        width={size.width}
        height={Math.floor(layout.height * layout.scale)}
        role={editing ? "group" : "img"}
        aria-label="Bidders, their bids and the items"
        onKeyDown={onKeyDown}
        onPointerOver={(event) => {
          if (followsPointer) setHovered((old) => nodeAt(event.target) ?? old);
        }}
        onPointerLeave={() => setHovered(null)}
        {...listeners}
      >
        <Backdrop {...props} layout={rows} />
        {card?.kind === "bid" && card.items.length > 0 && (
          <path class="band pending" d={pendingRoute(card).path} />
        )}
        <Bids
          {...props}
          {...{ bids, attributes }}
          placeOf={(bidder) => ({ x: layout.bidderX, y: yOf(bidder) })}
          contested={blockedItems(props)}
        />
        {rubberBand && (
          <path
            class="line pending"
            d={`M${rubberBand.map(({ x, y }) => `${x} ${y}`).join("L")}`}
          />
        )}
        <Columns {...props} {...{ layout, extras, yOf, targets, attributes, bids }} />
        {hasDuals(run) && pricesAt(props) && (
          <text
            class="footnote"
            x={graphWidth / 2}
            y={layout.footnoteY}
            font-size={isOnSlide ? 16 : 14}
          >
            {graphWidth < 460 ? SHADOW_PRICE.brief : SHADOW_PRICE.whole}
          </text>
        )}
        {layout.worth && props.WorthPanel && (
          <props.WorthPanel
            worth={worthAt(props, bidderOf(hovered ?? focused))}
            box={layout.worth}
            isOnSlide={isOnSlide}
          />
        )}
      </svg>
      {card &&
        anchor &&
        editing?.card(
          {
            x: (anchor.x + { bid: 0, bidder: -60, item: 60 }[card.kind]) * layout.scale,
            y: anchor.y * layout.scale,
          },
          card.kind === "bid"
            ? {
                limit: (layout.itemX - RADIUS - 4) * layout.scale,
                avoid: pointsOf(pendingRoute(card), layout.scale),
              }
            : {},
        )}
      {editing && scene.bidders.length + scene.items.length === 0 && (
        <p class="empty">
          Add a few bidders and items, then drag from a bidder to an item to make a bid.
        </p>
      )}
    </div>
  );
}
