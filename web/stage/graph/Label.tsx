import type { JSX } from "preact";
import { formatShare } from "../../ui/format";
import { textWidth } from "../../ui/text";
import { lookOf } from "../marks";
import type { NodeAttributes } from "../useRovingFocus";
import { Tag } from "./Tag";
import type { DrawnBid } from "./drawnBids";
import { LABEL_HEIGHT, labelWidth } from "./labels";

interface Props {
  drawn: DrawnBid;
  /** When it appears, if its bid joins the local optimum or leaves it. */
  turn: number;
  attributes: NodeAttributes;
}

/** A bid's weight, with its share. Only the weight is inside the control, since its accessible name must hold all that it shows. */
export function Label({ drawn, turn, attributes }: Props): JSX.Element {
  const { marks, text, route, front } = drawn;
  const width = labelWidth(text);
  const isFraction = front && front.share > 0 && front.share < 1 - 1e-9;
  const shareText = `× ${formatShare(marks.share)}`;
  const shareWidth = textWidth(shareText, 16) + 10;
  return (
    <g
      class={`label ${front ? lookOf(front) : "behind"} ${drawn.label} ${marks.change && turn > 0 ? "in-turn" : ""}`}
      style={{ "--turn": turn }}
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
