import type { JSX } from "preact";
import type { Status } from "../marks";
import { fitText, textWidth } from "../../ui/text";
import type { NodeAttributes } from "../useRovingFocus";
import { type Layout, NAME_GAP } from "./layout";

interface NameProps {
  layout: Layout;
  name: string;
  note: string;
  room: number;
  /** −1 to the left of the node, 1 to the right. */
  side: -1 | 1;
}

function Name({ layout, name, note, room, side }: NameProps): JSX.Element {
  const x = side * NAME_GAP;
  const { nameSize, noteSize } = layout;
  const isCompact = layout.isCompact[side < 0 ? "bidders" : "items"];
  const shown = fitText(name, nameSize, room);
  const indent = isCompact ? textWidth(shown, nameSize) + 8 : 0;
  const lift = noteSize / 2 + 0.5;
  return (
    <g data-name text-anchor={side < 0 ? "end" : "start"}>
      {shown !== name && <title>{name}</title>}
      <rect
        class="hit"
        x={side < 0 ? x - room - 6 : x - 4}
        y={-21}
        width={room + 10}
        height={42}
        rx={6}
      />
      <text class="name" x={x} y={note && !isCompact ? -lift : 0} font-size={nameSize}>
        {shown}
      </text>
      {note && room - indent >= Math.min(50, textWidth(note, noteSize) - 6) && (
        <text class="note" x={x + side * indent} y={isCompact ? 0 : 19 - lift} font-size={noteSize}>
          {fitText(note, noteSize, room - indent + 6)}
        </text>
      )}
    </g>
  );
}

interface NodeProps {
  layout: Layout;
  y: number;
  name: string;
  /** A few words under the name. */
  note: string;
  /** Whether a drag would end here. */
  isTarget: boolean;
  attributes: NodeAttributes;
}

/** A circle with the bidder's place in the order. */
export function BidderNode(
  props: NodeProps & { place: number; status: Status; isCurrent: boolean },
): JSX.Element {
  const { layout, y, name, note, place, status, isCurrent, isTarget, attributes } = props;
  return (
    <g
      class={`node bidder ${status} ${isTarget ? "target" : ""}`}
      transform={`translate(${layout.bidderX} ${y})`}
      {...attributes}
    >
      <Name {...{ layout, name, note }} room={layout.bidderRoom} side={-1} />
      <circle class="hit" r={layout.radius + 7} />
      {isCurrent && (
        <circle class="halo" r={layout.radius + (layout.isCompact.bidders ? 3 : 5.5)} />
      )}
      <circle class="shape" r={layout.radius} />
      {layout.radius >= 11 && <text class="inside">{place}</text>}
    </g>
  );
}

/** A square that fills from below as its copies are given away. */
export function ItemNode(
  props: NodeProps & { taken: number; capacity: number; isContested: boolean },
): JSX.Element {
  const { layout, y, name, note, taken, capacity, isContested, isTarget, attributes } = props;
  const half = layout.radius - 1;
  const filled = ((2 * layout.radius - 2) * taken) / capacity;
  const classes = `node item ${taken > 0 ? "taken" : ""} ${isContested ? "contested" : ""} ${isTarget ? "target" : ""}`;
  return (
    <g class={classes} transform={`translate(${layout.itemX} ${y})`} {...attributes}>
      <Name {...{ layout, name, note }} room={layout.itemRoom} side={1} />
      <rect
        class="hit"
        x={-half - 7}
        y={-half - 7}
        width={2 * half + 14}
        height={2 * half + 14}
        rx={9}
      />
      <rect class="shape" x={-half} y={-half} width={2 * half} height={2 * half} rx={4} />
      {taken > 0 && (
        <rect
          class="fill"
          x={-half}
          y={half - filled}
          width={2 * half}
          height={filled}
          rx={Math.min(4, filled / 2)}
        />
      )}
    </g>
  );
}
