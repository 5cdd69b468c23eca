import type { JSX } from "preact";
import { formatBundle, formatShare } from "../ui/format";
import type { Frame } from "../state/frame";
import { Phase } from "../state/timeline";
import "./draw.css";

/** The newcomer's shares laid end to end from 0 to 1, and where the random number fell. */
export function DrawBar({ frame, items }: { frame: Frame; items: string[] }): JSX.Element | null {
  if (!frame.step) return null;
  const { proposal, draw, drawn } = frame.step;
  const isDrawn = frame.phase >= Phase.propose;
  const rest = 1 - proposal.reduce((sum, part) => sum + part.amount, 0);
  const parts = proposal.map((part, index) => ({
    name: formatBundle(part.items, items),
    amount: part.amount,
    kind: "bid",
    isHit: index === drawn,
  }));
  if (rest > 1e-9)
    parts.push({ name: "nothing", amount: rest, kind: "rest", isHit: drawn === null });
  const description = parts
    .map(({ name, amount }) => `${name} with chance ${formatShare(amount)}`)
    .join(", ");
  return (
    <div class="draw" role="img" aria-label={`The draw: ${description}`} data-testid="draw">
      <div class="parts">
        {parts.map(({ name, amount, kind, isHit }) => (
          <span
            class={`${kind} ${isDrawn && isHit ? "hit" : ""}`}
            style={{ width: `${amount * 100}%` }}
            title={name}
          >
            <b>{formatShare(amount)}</b>
            <small>{name}</small>
          </span>
        ))}
      </div>
      {isDrawn && (
        <div class="needle" style={{ left: `${draw * 100}%` }}>
          <span style={{ translate: `${-draw * 100}%` }}>
            drew {(Math.floor(draw * 100) / 100).toFixed(2)}
          </span>
        </div>
      )}
    </div>
  );
}
