import type { JSX } from "preact";
import type { Term } from "../../generated/types";
import { textWidth } from "../../ui/text";
import { sum } from "../graph/rows";

export const FORMULA_HEIGHT = 68;
const SIZE = 22;
/** The gap between two terms, as a share of the size of their text. */
const GAP = 0.4;

interface Props {
  terms: Term[];
  /** In its own units, each of which takes `scale` pixels. */
  width: number;
  scale?: number;
}

/** A line of words and stacked fractions, centred, and smaller if it would not fit. */
export function Formula({ terms, width, scale = 1 }: Props): JSX.Element {
  const y = FORMULA_HEIGHT / 2;
  const widths = terms.map(
    ({ above, below }) =>
      Math.max(textWidth(above, 1), textWidth(below ?? "", 1)) + (below === null ? 0 : 0.3) + GAP,
  );
  const total = sum(widths);
  const size = Math.min(SIZE, (width - 12) / total);
  const left = (width - total * size) / 2;
  const term = ({ above, below, isNew }: Term, index: number): JSX.Element => {
    const room = (widths[index] ?? 0) * size;
    const x = left + sum(widths.slice(0, index)) * size + room / 2;
    const half = (room - GAP * size) / 2;
    const line = (text: string, rise: number): JSX.Element => (
      <text x={x} y={y - rise * size} font-size={size}>
        {text}
      </text>
    );
    return (
      <g class={isNew ? "new" : ""}>
        {line(above, below === null ? 0 : 0.66)}
        {below !== null && [<path d={`M${x - half} ${y}L${x + half} ${y}`} />, line(below, -0.66)]}
      </g>
    );
  };
  return (
    <svg
      class="picture arithmetic"
      viewBox={`0 0 ${width} ${FORMULA_HEIGHT}`}
      width={width * scale}
      height={FORMULA_HEIGHT * scale}
      aria-hidden
    >
      {terms.map(term)}
    </svg>
  );
}
