// The matrix for slides and exports. It has the marks alone: the weights of a large instance would swamp it.

import type { JSX } from "preact";
import { type Box, clamp } from "../../ui/geometry";
import type { PictureProps } from "../pictures";
import { type MarkKind, markedCells } from "./markedCells";
import "./sketch.css";

/** Marks of one kind that are closer than this are drawn once, which bounds the size of a figure. */
const closest = (rowsAndColumns: number): number => (rowsAndColumns > 2000 ? 9 : 1);

/** The side of each kind of mark, against that of a committed one. */
const SIDES: Record<MarkKind, number> = {
  optimum: 1.7,
  local: 1.7,
  committed: 1,
  proposed: 2.6,
  blocked: 2.6,
};

export default function MatrixSketch(props: PictureProps): JSX.Element {
  const { scene, run, frame, size, slideScale = 1 } = props;
  const whole = { width: size.width / slideScale, height: size.height / slideScale };
  const box: Box = { x: 34, y: 30, width: whole.width - 46, height: whole.height - 38 };
  const n = Math.max(1, scene.order.length);
  const m = Math.max(1, scene.items.length);
  const unit = clamp(box.height / n, 4, 9);
  const yOf = (row: number): number => box.y + (box.height * row) / n;

  const marks = new Map<string, JSX.Element>();
  for (const { kind, row, item } of markedCells(props)) {
    const side = SIDES[kind] * unit;
    const x = box.x + (box.width * (item + 0.5)) / m - side / 2;
    const y = yOf(row + 0.5) - side / 2;
    const spot = [kind, Math.round(x / closest(n + m)), Math.round(y / closest(n + m))].join();
    marks.set(spot, <rect class={kind} {...{ x, y }} width={side} height={side} />);
  }
  return (
    <svg
      class="picture sketch"
      viewBox={`0 0 ${whole.width} ${whole.height}`}
      width={size.width}
      height={Math.floor(size.height)}
      role="img"
      aria-label="The run, with a row for each bidder and a column for each item"
    >
      <rect class="sample" {...box} height={yOf(run.sample) - box.y} />
      <rect class="border" {...box} />
      {frame.step && (
        <path
          class="now"
          d={`M${box.x} ${yOf(frame.arrived - 0.5)}L${box.x + box.width} ${yOf(frame.arrived - 0.5)}`}
        />
      )}
      <text x={box.x + box.width / 2} y={15}>
        Items
      </text>
      <text transform={`translate(16 ${box.y + box.height / 2}) rotate(-90)`}>
        Bidders, in order of arrival
      </text>
      {[...marks.values()]}
    </svg>
  );
}
