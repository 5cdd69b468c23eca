import type { JSX } from "preact";
import type { BeatKind, Optimum } from "../generated/types";
import type { Session } from "../state/Session";
import { formatNumber, formatPercent } from "../ui/format";
import { DrawBar } from "./DrawBar";
import { ShowOptimum } from "../stage/ShowOptimum";
import type { Frame } from "../state/frame";
import { PHASES, Phase } from "../state/timeline";
import "./beat.css";
import "./caption.css";

const HEADINGS: Record<BeatKind, string> = {
  "reveal-sample": "Revealed",
  sampled: "Sampled",
  reveal: "Revealed",
  solve: "Local optimum",
  propose: "Proposal",
  unassigned: "No proposal",
  accepted: "Accepted",
  blocked: "Blocked",
  trimmed: "Trimmed",
};

function verdict(value: number, optimum: Optimum): string {
  if (optimum.fractional === 0) return "No bid has any weight, so there was nothing to win.";
  const against = (name: string, best: number): string =>
    `${formatPercent(value / best)} of ${name} (${formatNumber(best)})`;
  const whole = against(optimum.proven ? "OPT" : "the best allocation found", optimum.integral);
  const fractional =
    optimum.fractional > optimum.integral
      ? `, and ${against("the LP optimum", optimum.fractional)}`
      : "";
  return `That is ${whole}${fractional}.`;
}

/** The sentence of the present beat, under the stage like the caption of a figure. */
export function Caption({
  session,
  frame,
  rounds,
  sample,
}: {
  session: Session;
  frame: Frame;
  rounds: boolean;
  sample: number;
}): JSX.Element {
  const optimum = session.optimum.value;
  const heading = frame.beat ? HEADINGS[frame.beat.kind] : frame.at === "end" ? "Result" : "Ready";
  const showsDraw =
    rounds && frame.step && frame.step.proposal.length > 0 && frame.phase >= Phase.solve;
  return (
    <div class="caption" data-beat={frame.beat?.kind ?? frame.at}>
      <div class="words" tabIndex={frame.sentence.length > 135 ? 0 : undefined}>
        <span class="beat">
          {frame.step && `Step ${frame.arrived} · `}
          {heading}
          {frame.arrived + 2 < sample && (
            <button
              type="button"
              class="link"
              onClick={() => session.playback.seek(sample * PHASES - 1)}
            >
              Skip the sample
            </button>
          )}
        </span>
        <p role="status" data-testid="narration" class={frame.sentence.length > 135 ? "long" : ""}>
          {frame.sentence} {frame.at === "end" && optimum && verdict(frame.value, optimum)}
        </p>
      </div>
      {showsDraw && <DrawBar frame={frame} items={session.scene.value.items} />}
      {frame.at === "end" && <ShowOptimum playback={session.playback} />}
    </div>
  );
}
