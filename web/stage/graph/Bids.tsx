import type { JSX } from "preact";
import type { BidderId, SceneView } from "../../generated/types";
import { formatBundle, formatNumber } from "../../ui/format";
import type { Point } from "../../ui/geometry";
import { Arrowhead, Bands, Cross, Strokes } from "../Strokes";
import { type Marks, type Snapshot, depth, lookOf } from "../marks";
import type { StageNode } from "../nodes";
import type { NodeAttributes } from "../useRovingFocus";
import { Label } from "./Label";
import type { DrawnBid } from "./drawnBids";
import { CROSS } from "./labels";
import { type Motion, motionOf, turnOf } from "./motion";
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

/** One drawing of a bid. A bid in front may have a second one behind. */
interface Drawing {
  drawn: DrawnBid;
  marks: Marks;
  motion: Motion | null;
}

const idOf = ({ bidder, bid }: DrawnBid): string => `${bidder}:${bid}`;

function Layer({
  name,
  drawings,
  frame,
  contested,
}: Props & { name: string; drawings: Drawing[] }): JSX.Element {
  const band = ({ drawn, marks, motion }: Drawing): JSX.Element => (
    <g key={idOf(drawn)} class={marks.change ? motion?.kind : undefined} style={motion?.style}>
      <Bands path={(drawn.planned ?? drawn.route).path} marks={marks} />
      {motion?.kind === "leaves" && <path class="band local" d={drawn.route.path} />}
      {drawn.planned && marks.share > 0 && (
        <path class="line local" data-testid="planned" d={drawn.planned.path} />
      )}
    </g>
  );
  const line = ({ drawn, marks, motion }: Drawing): JSX.Element | null => {
    const { route, planned } = drawn;
    if (planned && lookOf(marks) === "local") return null;
    const clashes =
      marks.state === "blocked" ? route.ends.filter(({ item }) => contested.includes(item)) : [];
    // The key holds all that decides the element's place and motion, so that it is made anew and never
    // moved: Chromium can miss the new style of one that moves and changes its class at once.
    return (
      <g
        key={`${depth(marks)} ${idOf(drawn)} ${motion && frame.beat?.kind}`}
        class={`${motion?.kind === "arrives" ? motion.kind : ""} ${drawn.label === "shown" ? "labelled" : ""}`}
        style={motion?.style}
        data-state={marks.state}
      >
        <Strokes path={route.path} marks={marks} />
        {marks.state === "proposed" && route.ends.map((end) => <Arrowhead {...end} />)}
        {clashes.map(({ from, tip }) => (
          <Cross centre={before(tip, from, CROSS.distance)} radius={CROSS.radius} />
        ))}
      </g>
    );
  };
  return (
    <g class={name}>
      <g>{drawings.map(band)}</g>
      <g>{drawings.toSorted((a, b) => depth(a.marks) - depth(b.marks)).map(line)}</g>
    </g>
  );
}

/** All bids, in layers: those behind, those in front, then the labels. */
export function Bids(props: Props): JSX.Element {
  const { scene, bids, placeOf, attributes } = props;
  const behind: Drawing[] = [];
  const inFront: Drawing[] = [];
  for (const drawn of bids) {
    const { marks, front } = drawn;
    if (!front) {
      behind.push({ drawn, marks, motion: null });
      continue;
    }
    inFront.push({
      drawn,
      marks: front,
      motion: motionOf(props, bids, drawn, placeOf(drawn.bidder)),
    });
    if (front.state !== marks.state)
      behind.push({ drawn, marks: { ...marks, share: 0 }, motion: null });
    if (front.share !== marks.share)
      behind.push({ drawn, marks: { ...marks, state: "plain" }, motion: null });
  }
  return (
    <>
      <Layer {...props} name="behind" drawings={behind} />
      <Layer {...props} name="in-front" drawings={inFront} />
      {inFront.map(
        ({ drawn, motion }) =>
          motion?.from && (
            <g key={idOf(drawn)} style={motion.style}>
              <MoveArrow from={motion.from} to={drawn} />
            </g>
          ),
      )}
      <g>
        {bids.map((drawn) => {
          const node = { kind: "bid", bidder: drawn.bidder, bid: drawn.bid } as const;
          return (
            drawn.label && (
              <Label
                key={idOf(drawn)}
                drawn={drawn}
                turn={turnOf(props.frame, drawn.bidder)}
                attributes={attributes(node, describe(scene, drawn))}
              />
            )
          );
        })}
      </g>
    </>
  );
}
