import { ChevronLeft, ChevronRight, Dices } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import type { Row, SceneView, Stop, StopKind } from "../generated/types";
import type { Rewinder } from "../state/Rewinder";
import { formatShares } from "../ui/format";
import { useWindowEvent } from "../ui/hooks";
import { clickerKeys } from "../ui/keys";
import { RewindStage } from "./RewindStage";
import "./rewind.css";

const HINTS: Partial<Record<StopKind, string>> = {
  freeze: "Pick a bidder to try it as the last.",
  try: "Pick another, or step on.",
  fix: "Pick a bidder to follow its proposal.",
  ask: "Pick who was last, or",
  draw: "Pick someone else, or",
};

/** What the picture shows, for a screen reader. */
function describe(scene: SceneView, { rows, column, formula }: Stop): string {
  const row = ({ bidder, holds, label }: Row): string => {
    const entry = label && ` ${column}: ${label}.`;
    return `${scene.bidders[bidder]?.name} has ${formatShares(holds, scene.items)}.${entry}`;
  };
  const terms = formula.map(({ above, below }) => (below ? `(${above})/${below}` : above));
  const set = rows.filter(({ role }) => role === "member" || role === "last");
  return [...set.map(row), ...terms].join(" ");
}

/** The picture of a stop, its sentence, and the controls. `children` end the row of controls. */
export function RewindFigure({
  rewinder,
  children,
}: {
  rewinder: Rewinder;
  children?: ComponentChildren;
}): JSX.Element {
  const stop = rewinder.stop.value;
  const index = rewinder.index.value;
  const last = rewinder.stops.value.length - 1;
  const step = (by: number): void => rewinder.go(rewinder.index.value + by);
  useWindowEvent("keydown", (event) =>
    clickerKeys(event, { step, toEnd: (end) => step(end * Infinity), space: () => step(1) }),
  );
  const canDraw = stop?.kind === "ask" || stop?.kind === "draw";
  return (
    <>
      <div class="panels rewinding">
        <div class="panel">
          <RewindStage rewinder={rewinder} />
          <p class="unseen" data-testid="description">
            {stop && describe(rewinder.session.scene.value, stop)}
          </p>
          <div class="caption" data-beat={stop?.kind}>
            <div class="words" tabIndex={0}>
              <span class="beat">{stop?.heading}</span>
              <p role="status" data-testid="narration" class="long">
                {stop?.text}
              </p>
            </div>
          </div>
        </div>
      </div>
      <div class="rewind-controls" role="group" aria-label="Player">
        <button type="button" aria-disabled={index <= 0} data-repeats onClick={() => step(-1)}>
          <ChevronLeft aria-hidden /> Back
        </button>
        <button
          type="button"
          class="primary"
          aria-disabled={index >= last}
          data-repeats
          onClick={() => step(1)}
        >
          Step <ChevronRight aria-hidden />
        </button>
        <input
          type="range"
          aria-label="Position in the proof"
          aria-valuetext={stop?.heading}
          min={0}
          max={Math.max(0, last)}
          value={index}
          onInput={(event) => rewinder.go(event.currentTarget.valueAsNumber)}
        />
        <p class="hint-to-pick">
          <span>{stop && HINTS[stop.kind]}</span>
          {canDraw && (
            <button type="button" data-repeats onClick={() => void rewinder.ask("draw")}>
              <Dices aria-hidden /> Draw
            </button>
          )}
        </p>
        {children}
      </div>
    </>
  );
}
