import type { JSX } from "preact";
import type { BidderId, SceneView } from "../../generated/types";
import { formatBundle, formatNumber, formatShare } from "../../ui/format";
import type { Point } from "../../ui/geometry";
import { textWidth } from "../../ui/text";
import { Arrowhead, Bands, Cross, Strokes } from "../Strokes";
import { type Snapshot, depth, lookOf } from "../marks";
import type { StageNode } from "../nodes";
import type { NodeAttributes } from "../useRovingFocus";
import { Tag } from "./Tag";
import type { DrawnBid } from "./drawnBids";
import { LABEL_HEIGHT, labelWidth } from "./labels";
import { motionOf } from "./motion";
import { between } from "./routes";

interface Props extends Snapshot {
  bids: DrawnBid[];
  placeOf: (bidder: BidderId) => Point;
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

/** An arrow from the bid that a bidder gives up to the one that it moves to, near their items. */
function MoveArrow({ from, to }: { from: DrawnBid; to: DrawnBid }): JSX.Element | null {
  const [start, end] = [from, to].flatMap(({ route }) =>
    route.ends.slice(0, 1).map((prong) => between(prong.from, prong.tip, 0.74)),
  );
  if (!start || !end) return null;
  const gap = end.y - start.y;
  const tip = { x: end.x + 3, y: end.y - Math.sign(gap) * Math.min(8, Math.abs(gap) / 4) };
  const bend = { x: start.x + 8 + Math.abs(gap) / 5, y: tip.y - gap / 3 };
  const neck = before(tip, bend, 9);
  return (
    <g class="move" data-testid="move">
      <path
        d={`M${start.x} ${start.y}C${bend.x} ${start.y + gap / 4} ${bend.x} ${bend.y} ${neck.x} ${neck.y}`}
      />
      <Arrowhead from={bend} tip={tip} length={12} />
    </g>
  );
}

/** Only the weight is inside the control, since its accessible name must hold all that it shows. */
function Label({
  drawn,
  attributes,
}: {
  drawn: DrawnBid;
  attributes: NodeAttributes;
}): JSX.Element {
  const { marks, text, route, isBehind } = drawn;
  const width = labelWidth(text);
  const isFraction = !isBehind && marks.share > 0 && marks.share < 1 - 1e-9;
  const shareText = `× ${formatShare(marks.share)}`;
  const shareWidth = textWidth(shareText, 16) + 10;
  return (
    <g
      class={`label ${isBehind ? "behind" : lookOf(marks)} ${drawn.label}`}
      transform={`translate(${route.label.x} ${route.label.y})`}
    >
      {isFraction && (
        <g class="share" data-testid="share">
          <rect
            x={0}
            y={-LABEL_HEIGHT / 2}
            width={width / 2 + shareWidth}
            height={LABEL_HEIGHT}
            rx={4}
          />
          <text x={width / 2 + shareWidth / 2}>{shareText}</text>
        </g>
      )}
      <g class="node" {...attributes}>
        <rect class="hit" x={-width / 2 - 5} y={-15} width={width + 10} height={30} rx={7} />
        <Tag text={text} />
        {marks.state === "aside" && (
          <path class="strike" d={`M${-width / 2 + 2} 7L${width / 2 - 2} -7`} />
        )}
      </g>
    </g>
  );
}

/** All bids, in layers: those behind, those in front, then the labels. */
export function Bids(props: Props): JSX.Element {
  const { scene, frame, bids, placeOf, contested, attributes } = props;
  const moving = bids.map((drawn) => ({
    drawn,
    motion: motionOf(props, bids, drawn, placeOf(drawn.bidder)),
  }));
  const idOf = ({ bidder, bid }: DrawnBid): string => `${bidder}:${bid}`;

  // A key holds all that decides an element's place and motion, so that it is made anew and never
  // moved: Chromium can miss the new style of one that moves and changes its class at once.
  const bands = ({ drawn, motion }: (typeof moving)[number]): JSX.Element => (
    <g
      key={`band ${idOf(drawn)}`}
      class={drawn.marks.change ? motion?.kind : undefined}
      style={motion?.style}
    >
      <Bands path={(drawn.planned ?? drawn.route).path} marks={drawn.marks} />
      {motion?.kind === "leaves" && <path class="band local" d={drawn.route.path} />}
      {drawn.planned && <path class="line local" data-testid="planned" d={drawn.planned.path} />}
    </g>
  );
  const line = ({ drawn, motion }: (typeof moving)[number]): JSX.Element => {
    const { route, marks } = drawn;
    const clashes = route.ends.filter(
      ({ item }) => marks.state === "blocked" && contested.includes(item),
    );
    return (
      <g
        key={`${depth(marks)} ${idOf(drawn)} ${motion && frame.beat?.kind}`}
        class={motion?.kind === "arrives" ? motion.kind : undefined}
        style={motion?.style}
        data-state={marks.state}
      >
        <Strokes path={route.path} marks={drawn.planned ? { ...marks, share: 0 } : marks} />
        {marks.state === "proposed" && route.ends.map((end) => <Arrowhead {...end} />)}
        {clashes.map(({ from, tip }) => (
          <Cross centre={before(tip, from, 44)} radius={14} />
        ))}
      </g>
    );
  };
  const layer = (isBehind: boolean): JSX.Element => {
    const members = moving.filter(({ drawn }) => drawn.isBehind === isBehind);
    return (
      <g class={isBehind ? "behind" : "in-front"}>
        <g>{members.map(bands)}</g>
        <g>{members.toSorted((a, b) => depth(a.drawn.marks) - depth(b.drawn.marks)).map(line)}</g>
      </g>
    );
  };
  return (
    <>
      {layer(true)}
      {layer(false)}
      {moving.map(({ drawn, motion }) => (
        <g key={idOf(drawn)} style={{ "--turn": motion?.style["--turn"] }}>
          {motion?.from && <MoveArrow from={motion.from} to={drawn} />}
          {drawn.label && (
            <Label
              drawn={drawn}
              attributes={attributes(
                { kind: "bid", bidder: drawn.bidder, bid: drawn.bid },
                describe(scene, drawn),
              )}
            />
          )}
        </g>
      ))}
    </>
  );
}
