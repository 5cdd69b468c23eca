import type { JSX } from "preact";
import { describeLottery, formatDraw, lotteryOf, nameOfStretch } from "../stage/draw/lottery";
import type { Frame } from "../state/frame";
import { Phase } from "../state/timeline";
import { formatShare } from "../ui/format";
import "./draw.css";

/** The draw in small, beside a matrix, which keeps the stage. */
export default function DrawBar({
  frame,
  items,
}: {
  frame: Frame;
  items: string[];
}): JSX.Element | null {
  const { step } = frame;
  if (!step) return null;
  const isDrawn = frame.phase >= Phase.propose;
  return (
    <div class="draw" role="img" aria-label={describeLottery(step, items)} data-testid="draw">
      <div class="parts">
        {lotteryOf(step).map((part) => (
          <span
            class={`${part.items.length > 0 ? "bid" : "rest"} ${isDrawn && part.isHit ? "hit" : ""}`}
            style={{ width: `${part.amount * 100}%` }}
            title={nameOfStretch(part, items)}
          >
            <b>{formatShare(part.amount)}</b>
            <small>{nameOfStretch(part, items)}</small>
          </span>
        ))}
      </div>
      {isDrawn && (
        <div class="needle" style={{ left: `${step.draw * 100}%` }}>
          <span style={{ translate: `${-step.draw * 100}%` }}>drew {formatDraw(step.draw)}</span>
        </div>
      )}
    </div>
  );
}
