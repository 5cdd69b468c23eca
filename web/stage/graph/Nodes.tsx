// Bidders and items. Notes and numbers lie outside the control, since its accessible name must hold
// all that it shows.

import type { ComponentChildren, JSX } from "preact";
import { fitName, textWidth } from "../../ui/text";
import type { Status } from "../marks";
import type { NodeAttributes } from "../useRovingFocus";
import { type GraphLayout, NAME_GAP, RADIUS } from "./layout";

/** A node's part in the beat: none, one in the local optimum that is being solved, or any other. */
export type Part = "behind" | "solving" | "";

interface NodeProps {
  part: Part;
  layout: GraphLayout;
  y: number;
  name: string;
  /** A few words under the name. */
  notes: string[];
  /** Whether a drag would end here. */
  isTarget: boolean;
  /** The attributes of a control with this name. */
  attributes: (name: string) => Partial<NodeAttributes>;
}

interface NamedProps extends NodeProps {
  kind: "bidder" | "item";
  look: string;
  shapes: ComponentChildren;
  /** What is written on the shapes. */
  inside: ComponentChildren;
}

function Named(props: NamedProps): JSX.Element {
  const { layout, y, name, kind, look, isTarget } = props;
  const { nameSize, noteSize } = layout;
  const isBidder = kind === "bidder";
  const side = isBidder ? -1 : 1;
  const room = isBidder ? layout.bidderRoom : layout.itemRoom;
  const x = side * (NAME_GAP - RADIUS + layout.radius);
  const isCompact = layout.isCompact[isBidder ? "bidders" : "items"];
  const shown = fitName(name, nameSize, room);
  const indent = isCompact ? textWidth(shown, nameSize) + 8 : 0;
  const notes = props.notes.filter(Boolean);
  // With room for one line, the notes share it if they fit, and else it has only the first.
  const joined = notes.join(", ");
  const fitsJoined = joined !== "" && textWidth(joined, noteSize) <= room - indent + 6;
  const oneLine = fitsJoined ? [joined] : notes.slice(0, 1);
  const lines = layout.itemLines > 1 ? notes : oneLine;
  const lift = isCompact ? 0 : (lines.length * (noteSize + 1)) / 2;
  const half = Math.min(21, layout.radius + 7);
  const textAnchor = isBidder ? "end" : "start";
  // Only a note that holds a name is still of use when it is cut short.
  const fits = (note: string): boolean =>
    room - indent + 6 >=
    Math.min(note.startsWith("to ") ? 56 : Infinity, textWidth(note, noteSize));
  return (
    <g
      class={`${kind} ${look} ${props.part}`}
      transform={`translate(${isBidder ? layout.bidderX : layout.itemX} ${y})`}
    >
      {shown !== name && <title>{name}</title>}
      <g
        class={`node ${isTarget ? "target" : ""}`}
        {...props.attributes(shown === name ? name : `${shown} (${name})`)}
      >
        <g data-name text-anchor={textAnchor}>
          <rect
            class="hit"
            x={isBidder ? x - room - 6 : x - 4}
            y={layout.isDense ? -layout.radius - 1.5 : -half}
            width={room + 10}
            height={layout.isDense ? 2 * layout.radius + 3 : 2 * half}
            rx={6}
          />
          <text class="name" x={x} y={-lift} font-size={nameSize}>
            {shown}
          </text>
        </g>
        {props.shapes}
      </g>
      <g class="remarks" text-anchor={textAnchor}>
        {lines.filter(fits).map((note, row) => (
          <text
            class="note"
            x={x + side * indent}
            y={isCompact ? 0 : 19 - lift + row * (noteSize + 1)}
            font-size={noteSize}
          >
            {fitName(note, noteSize, room - indent + 6)}
          </text>
        ))}
        {props.inside}
      </g>
    </g>
  );
}

/** How far beyond its shape a node can be hit. In low rows, no further than the next row. */
const reach = (layout: GraphLayout): number => (layout.isDense ? 1.5 : 9);

/** Strokes through points in a circle of radius 1. */
type Sign = [number, number][][];

const TICK: Sign = [
  [
    [-0.45, 0.02],
    [-0.12, 0.36],
    [0.46, -0.32],
  ],
];

const SIGNS: Partial<Record<Status, Sign>> = {
  accepted: TICK,
  trimmed: TICK,
  blocked: [
    [
      [-0.34, -0.34],
      [0.34, 0.34],
    ],
    [
      [0.34, -0.34],
      [-0.34, 0.34],
    ],
  ],
  unassigned: [
    [
      [-0.4, 0],
      [0.4, 0],
    ],
  ],
};

/** A circle with the sign of the bidder's outcome. It holds no number, which could be taken for a weight. */
export function BidderNode(props: NodeProps & { status: Status; isCurrent: boolean }): JSX.Element {
  const { layout, status, isCurrent } = props;
  const { radius } = layout;
  const sign = SIGNS[status]
    ?.map((points) => `M${points.map(([x, y]) => `${x * radius} ${y * radius}`).join("L")}`)
    .join("");
  return (
    <Named
      {...props}
      kind="bidder"
      look={status}
      shapes={
        <>
          <circle class="hit" r={radius + reach(layout)} />
          {isCurrent && <circle class="halo" r={radius + (layout.isCompact.bidders ? 3 : 5.5)} />}
          <circle class="shape" r={radius} />
        </>
      }
      inside={radius >= 6 && sign && <path class="sign" d={sign} />}
    />
  );
}

interface ItemProps extends NodeProps {
  capacity: number;
  /** The copies that have been given away. */
  taken: number[];
  isNumbered: boolean;
  isContested: boolean;
  isStandIn: boolean;
}

/** A stack of its copies. If those are too many, one square that fills from below. */
export function ItemNode(props: ItemProps): JSX.Element {
  const { layout, taken, capacity, isNumbered, isContested, isStandIn } = props;
  const { copyPitch } = layout;
  const half = layout.radius - 1;
  const across = { x: -half, width: 2 * half };
  const copies = Array.from({ length: copyPitch > 0 ? capacity : 0 }, (_, copy) => ({
    middle: (copy - (capacity - 1) / 2) * copyPitch,
    look: taken.includes(copy) ? "sold" : "",
  }));
  const filled = (2 * half * taken.length) / capacity;
  const tall = Math.max(half, (copies.length * copyPitch) / 2) + reach(layout);
  const wide = half + reach(layout);
  const flags = { taken: taken.length > 0, contested: isContested, "stand-in": isStandIn };
  return (
    <Named
      {...props}
      kind="item"
      look={Object.entries(flags)
        .flatMap(([flag, isSet]) => (isSet ? [flag] : []))
        .join(" ")}
      shapes={
        <>
          <rect class="hit" x={-wide} y={-tall} width={2 * wide} height={2 * tall} rx={9} />
          {copies.map(({ middle, look }) => (
            <rect
              class={`shape copy ${look}`}
              {...across}
              y={middle - copyPitch / 2 + 2}
              height={copyPitch - 4}
              rx={3}
            />
          ))}
          {copies.length === 0 && (
            <rect
              class="shape"
              {...across}
              y={-half}
              height={2 * half}
              rx={Math.min(4, half / 3)}
            />
          )}
          {copies.length === 0 && taken.length > 0 && (
            <rect
              class="fill"
              {...across}
              y={half - filled}
              height={filled}
              rx={Math.min(4, filled / 4)}
            />
          )}
        </>
      }
      inside={
        isNumbered &&
        copyPitch >= 19 &&
        copies.map(({ middle, look }, copy) => (
          <text class={`inside ${look}`} y={middle}>
            {copy + 1}
          </text>
        ))
      }
    />
  );
}
