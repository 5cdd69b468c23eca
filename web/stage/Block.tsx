import type { JSX } from "preact";
import type { Box } from "../ui/geometry";
import { textWidth } from "../ui/text";
import "./block.css";

type BlockLook = "local" | "newcomer" | "drawn" | "empty" | "lost";

interface Props extends Box {
  look: BlockLook;
  /** The first of these that fits is written in it. */
  labels: string[];
  size: number;
}

/** A stretch of a bar. */
export function Block({ look, labels, size, ...box }: Props): JSX.Element {
  const label = labels.find((text) => textWidth(text, size) <= box.width - 4);
  return (
    <g class={`block ${look}`}>
      <rect {...box} rx={3} />
      {label && (
        <text x={box.x + box.width / 2} y={box.y + box.height / 2} font-size={size}>
          {label}
        </text>
      )}
    </g>
  );
}
