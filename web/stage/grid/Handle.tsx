import type { JSX } from "preact";
import type { BidderId } from "../../generated/types";
import { formatNumber } from "../../ui/format";
import type { Point } from "../../ui/geometry";
import { textWidth } from "../../ui/text";
import type { NodeAttributes } from "../useRovingFocus";
import { type GridLine, isHeavy, isTaken } from "./lines";
import { hueOf } from "./paths";

/** What the two pictures of Proposition 6 need to draw their handles. */
export interface Handling {
  isOnSlide: boolean;
  picked: GridLine | null;
  /** A line that the pointer or the focus is on. */
  attended: GridLine | null;
  dropTarget: BidderId | null;
  attributes: (line: GridLine) => NodeAttributes;
}

interface Props {
  line: GridLine;
  centre: Point;
  /** The distance to the next handle. */
  pitch: number;
  handling: Handling;
}

/** The circle that stands for a line's bidder, with its weight if there is room. */
export function Handle({ line, centre, pitch, handling }: Props): JSX.Element {
  const radius = Math.min(19, 0.42 * pitch);
  const weight = line.weight === null ? "?" : formatNumber(line.weight);
  const size = Math.min(
    22,
    Math.max(1.5 * radius, handling.isOnSlide && radius >= 9 ? 16 : 0),
    (1.7 * radius) / textWidth(weight, 1),
  );
  const flags = {
    heavy: isHeavy(line),
    taken: isTaken(line),
    picked: line === handling.picked,
    target: line.bidder === handling.dropTarget,
  };
  const names = Object.entries(flags).flatMap(([flag, isSet]) => (isSet ? [flag] : []));
  return (
    <g
      class={`node handle ${hueOf(line.group)} is-${line.status} ${names.join(" ")}`}
      transform={`translate(${centre.x} ${centre.y})`}
      {...handling.attributes(line)}
    >
      <rect class="hit" x={-pitch / 2} y={-pitch / 2} width={pitch} height={pitch} rx={pitch / 2} />
      {(line.isNewcomer || flags.picked) && <circle class="halo" r={1.15 * radius + 2} />}
      <circle class="shape" r={radius} />
      {size >= (handling.isOnSlide ? 16 : 8) && <text font-size={size}>{weight}</text>}
    </g>
  );
}
