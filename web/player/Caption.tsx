import type { JSX } from "preact";
import type { Session } from "../state/Session";
import { headingOf, narrationOf } from "../state/narration";
import { DrawBar } from "./DrawBar";
import { ShowOptimum } from "../stage/ShowOptimum";
import type { Frame } from "../state/frame";
import { PHASES, Phase } from "../state/timeline";
import "./beat.css";
import "./caption.css";

/** A longer narration gets a smaller font. */
const MOST_CHARACTERS = 135;
/** Skipping the sample is offered while more than this many of its arrivals are still to come. */
const FEW_ARRIVALS = 2;

/** The sentence of the present beat, under the stage like the caption of a figure. */
export function Caption({
  session,
  frame,
  hasDrawBar,
  sample,
}: {
  session: Session;
  frame: Frame;
  hasDrawBar: boolean;
  sample: number;
}): JSX.Element {
  const narration = narrationOf(frame, session.optimum.value);
  const isLong = narration.length > MOST_CHARACTERS;
  const { isAtLast, isComputed } = session.playback;
  const awaitsStep = isAtLast.value && !isComputed.value;
  const offersSkip =
    !awaitsStep &&
    sample - frame.arrived > FEW_ARRIVALS &&
    session.playback.pace.value !== "decisions";
  const showsDraw =
    hasDrawBar && frame.step && frame.step.proposal.length > 0 && frame.phase >= Phase.solve;
  return (
    <div class="caption" data-beat={frame.beat?.kind ?? frame.at}>
      <div class="words">
        <div class="heading">
          <span class="beat">
            {headingOf(frame, session.overlayAt(frame) !== null)}
            {awaitsStep && " · Computing the next step…"}
          </span>
          {offersSkip && (
            <button
              type="button"
              class="link"
              onClick={() => session.playback.seek(sample * PHASES - 1)}
            >
              Skip the sample
            </button>
          )}
          {frame.at === "end" && <ShowOptimum playback={session.playback} />}
        </div>
        <p role="status" data-testid="narration" class={isLong ? "long" : ""}>
          {narration}
        </p>
      </div>
      {showsDraw && <DrawBar frame={frame} items={session.scene.value.items} />}
    </div>
  );
}
