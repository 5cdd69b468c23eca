import type { JSX } from "preact";
import type { SceneView } from "../../generated/types";
import { formatBundle, formatNumber, formatPercent, formatShare, ordinal } from "../../ui/format";
import type { Point } from "../../ui/geometry";
import { Arrowhead, Bands, Cross, Strokes } from "../Strokes";
import { depth, lookOf } from "../marks";
import type { StageNode } from "../nodes";
import { textWidth } from "../../ui/text";
import type { NodeAttributes } from "../useRovingFocus";
import { Pill } from "./Pill";
import type { DrawnBid } from "./drawnBids";
import { LABEL_HEIGHT, labelWidth } from "./routes";
import "./labels.css";

interface Props {
  scene: SceneView;
  bids: DrawnBid[];
  /** The items at which a blocked bid gets its cross. */
  contested: number[];
  attributes: (node: StageNode, label: string) => NodeAttributes;
}

function describe(scene: SceneView, { bidder, items, weight }: DrawnBid): string {
  const who = scene.bidders[bidder];
  const what = formatBundle(items, scene.items);
  const worth = formatNumber(weight);
  return who?.valuation
    ? `${who.name} values ${what} alone at ${worth}`
    : `${who?.name} bids ${worth} for ${what}`;
}

/** The point that lies `distance` short of `tip`, on the line from `from`. */
function before(tip: Point, from: Point, distance: number): Point {
  const part = distance / Math.hypot(tip.x - from.x, tip.y - from.y);
  return { x: tip.x + (from.x - tip.x) * part, y: tip.y + (from.y - tip.y) * part };
}

/** The moves of a chain appear one after another. */
const inTurn = ({ move }: DrawnBid): Record<string, number> => ({
  "--turn": Math.min(6, (move ?? 1) - 1),
});

interface LabelProps {
  drawn: DrawnBid;
  showsShare: boolean;
  attributes: NodeAttributes;
}

/** Only the weight is inside the control, since its accessible name must hold all that it shows. */
function Label({ drawn, showsShare, attributes }: LabelProps): JSX.Element {
  const { share, state, chance } = drawn.marks;
  const text = chance === undefined ? formatNumber(drawn.weight) : formatPercent(chance);
  const width = labelWidth(text);
  const shareText = `× ${formatShare(share)}`;
  const shareWidth = textWidth(shareText, 14) + 13;
  const badgeX = (showsShare ? -1 : 1) * (width / 2 + 19);
  return (
    <g
      class={`label ${lookOf(drawn.marks)}`}
      transform={`translate(${drawn.route.label.x} ${drawn.route.label.y})`}
    >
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
      <g class="node" {...attributes}>
        <rect class="hit" x={-width / 2 - 4} y={-15} width={width + 8} height={30} rx={15} />
        <Pill text={text} />
        {state === "aside" && (
          <path class="strike" d={`M${-width / 2 + 2} 7L${width / 2 - 2} -7`} />
        )}
      </g>
      {drawn.move !== null && (
        <g class="move" data-testid="move" style={inTurn(drawn)}>
          <rect x={badgeX - 17} y={-LABEL_HEIGHT / 2} width={34} height={LABEL_HEIGHT} rx={4} />
          <text x={badgeX}>{ordinal(drawn.move)}</text>
        </g>
      )}
    </g>
  );
}

/** All bids, in layers: bands, lines, then labels. */
export function Bids({ scene, bids, contested, attributes }: Props): JSX.Element {
  // Keys hold the depth, so that no element is ever moved: Chromium can miss the new style of one
  // that moves and changes its class at once.
  const layer = ({ marks, isBehind }: DrawnBid): number => depth(marks) - (isBehind ? 10 : 0);
  const layered = bids.toSorted((a, b) => layer(a) - layer(b));
  const key = ({ bidder, bid }: DrawnBid): string => `${bidder}:${bid}`;

  return (
    <>
      <g>
        {bids.map((drawn) => (
          <g key={key(drawn)} class={drawn.isBehind ? "behind" : ""} style={inTurn(drawn)}>
            <Bands path={(drawn.planned ?? drawn.route).path} marks={drawn.marks} />
            {drawn.planned && (
              <path class="line local" data-testid="planned" d={drawn.planned.path} />
            )}
          </g>
        ))}
      </g>
      <g>
        {layered.map((drawn) => {
          const { route, marks } = drawn;
          const stopsShort =
            marks.state === "blocked"
              ? route.ends.filter(({ item }) => contested.includes(item))
              : [];
          return (
            <g
              key={`${layer(drawn)} ${key(drawn)}`}
              class={drawn.isBehind ? "behind" : ""}
              data-state={marks.state}
            >
              <Strokes path={route.path} marks={drawn.planned ? { ...marks, share: 0 } : marks} />
              {marks.state === "proposed" && route.ends.map((end) => <Arrowhead {...end} />)}
              {stopsShort.map(({ from, tip }) => (
                <Cross centre={before(tip, from, 42)} />
              ))}
            </g>
          );
        })}
      </g>
      <g>
        {bids.map((drawn) => {
          const { bidder, bid, hasLabel } = drawn;
          const { share } = drawn.marks;
          const label = describe(scene, drawn);
          return (
            hasLabel && (
              <Label
                key={key(drawn)}
                drawn={drawn}
                showsShare={scene.kind === "hypergraph" || (share > 0 && share < 1 - 1e-9)}
                attributes={attributes({ kind: "bid", bidder, bid }, label)}
              />
            )
          );
        })}
      </g>
    </>
  );
}
