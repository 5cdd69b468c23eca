import type { JSX } from "preact";
import type { BidderId, SceneView } from "../../generated/types";
import { formatBundle, formatNumber, formatShare } from "../../ui/format";
import type { Point } from "../../ui/geometry";
import { Arrowhead, Bands, Cross, Strokes } from "../Strokes";
import { type Marks, depth } from "../marks";
import type { Node } from "../nodes";
import { textWidth } from "../../ui/text";
import type { NodeAttributes } from "../useRovingFocus";
import { LABEL_HEIGHT, type Shape, labelWidth } from "./shapes";
import "./labels.css";

/** A bid that is on show. */
export interface DrawnBid {
  bidder: BidderId;
  bid: number;
  items: number[];
  weight: number;
  shape: Shape;
  marks: Marks;
  hasLabel: boolean;
}

interface Props {
  scene: SceneView;
  bids: DrawnBid[];
  /** The items at which a blocked bid gets its cross. */
  contested: number[];
  attributes: (node: Node, label: string) => NodeAttributes;
}

function describe(scene: SceneView, { bidder, items, weight }: DrawnBid): string {
  const who = scene.bidders[bidder];
  const what = formatBundle(items, scene.items);
  const worth = formatNumber(weight);
  return who?.valuation
    ? `${who.name} values ${what} alone at ${worth}`
    : `${who?.name} bids ${worth} for ${what}`;
}

function before(tip: Point, from: Point, distance: number): Point {
  const part = distance / Math.hypot(tip.x - from.x, tip.y - from.y);
  return { x: tip.x + (from.x - tip.x) * part, y: tip.y + (from.y - tip.y) * part };
}

function Label({ drawn, showsShare }: { drawn: DrawnBid; showsShare: boolean }): JSX.Element {
  const { share, state, isOptimal } = drawn.marks;
  const text =
    drawn.marks.chance === undefined
      ? formatNumber(drawn.weight)
      : `${Math.round(100 * drawn.marks.chance)}%`;
  const width = labelWidth(text);
  const shareText = `× ${formatShare(share)}`;
  const shareWidth = textWidth(shareText, 14) + 13;
  const kind =
    state === "plain" || state === "arriving"
      ? share > 0
        ? "local"
        : isOptimal
          ? "optimum"
          : state
      : state;
  return (
    <g
      class={`label ${kind}`}
      transform={`translate(${drawn.shape.label.x} ${drawn.shape.label.y})`}
    >
      <rect class="hit" x={-width / 2 - 4} y={-15} width={width + 8} height={30} rx={15} />
      {showsShare && share > 0 && (
        <g class="share" data-testid="share">
          <rect
            x={0}
            y={-LABEL_HEIGHT / 2}
            width={width / 2 + shareWidth}
            height={LABEL_HEIGHT}
            rx={LABEL_HEIGHT / 2}
          />
          <text x={width / 2 + shareWidth / 2 - 2}>{shareText}</text>
        </g>
      )}
      <rect
        class="pill"
        x={-width / 2}
        y={-LABEL_HEIGHT / 2}
        width={width}
        height={LABEL_HEIGHT}
        rx={LABEL_HEIGHT / 2}
      />
      <text>{text}</text>
      {state === "aside" && <path class="strike" d={`M${-width / 2 + 2} 7L${width / 2 - 2} -7`} />}
    </g>
  );
}

/** All bids, in layers: bands, lines, then labels. */
export function Bids({ scene, bids, contested, attributes }: Props): JSX.Element {
  // Keys hold the depth, so that no element is ever moved: Chromium can miss the new style of one
  // that moves and changes its class at once.
  const layered = bids.toSorted((a, b) => depth(a.marks) - depth(b.marks));
  const key = ({ bidder, bid }: DrawnBid): string => `${bidder}:${bid}`;

  return (
    <>
      <g>
        {bids.map((drawn) => (
          <Bands key={key(drawn)} path={drawn.shape.path} marks={drawn.marks} />
        ))}
      </g>
      <g>
        {layered.map((drawn) => {
          const { shape, marks } = drawn;
          const stopsShort =
            marks.state === "blocked"
              ? shape.ends.filter(({ item }) => contested.includes(item))
              : [];
          return (
            <g key={`${depth(marks)} ${key(drawn)}`} data-state={marks.state}>
              <Strokes path={shape.path} marks={marks} />
              {marks.state === "proposed" && shape.ends.map((end) => <Arrowhead {...end} />)}
              {stopsShort.map(({ from, tip }) => (
                <Cross at={before(tip, from, 42)} />
              ))}
            </g>
          );
        })}
      </g>
      <g>
        {bids.map((drawn) => {
          const { bidder, bid, hasLabel } = drawn;
          const label = describe(scene, drawn);
          return (
            hasLabel && (
              <g key={key(drawn)} class="node" {...attributes({ kind: "bid", bidder, bid }, label)}>
                <Label
                  drawn={drawn}
                  showsShare={scene.kind === "hypergraph" || drawn.marks.share < 1 - 1e-9}
                />
              </g>
            )
          );
        })}
      </g>
    </>
  );
}
