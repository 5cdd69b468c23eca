// What is written under a frame, on the page and in exports. The engine tells each beat, and this adds
// the heading, the scores, and the comparison with the optimum, which another worker finds.

import { type Run, algorithmOf, shortNameOf } from "../engine/runs";
import type { BeatKind, Optimum, SceneView } from "../generated/types";
import { formatNumber, formatOptimum, formatPercent } from "../ui/format";
import type { Frame } from "./frame";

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

/** "Step 3 · Accepted". */
export function headingOf(frame: Frame, showsOptimum = false): string {
  if (frame.isWholeSample) return `Steps 1 to ${frame.arrived} · Sampled`;
  if (frame.beat) return `Step ${frame.arrived} · ${HEADINGS[frame.beat.kind]}`;
  if (frame.at !== "end") return "Ready";
  return showsOptimum ? "Result, with the optimum" : "Result";
}

function briefVerdict(value: number, optimum: Optimum | null): string {
  if (!optimum) return "Everyone has arrived.";
  if (optimum.integral === 0) return "There was nothing to win.";
  const best = optimum.proven ? "OPT" : "the best found";
  return `The result is ${formatPercent(value / optimum.integral)} of ${best}.`;
}

/** The frame's sentence, and at the end how the result compares with the optimum. */
export function narrationOf(frame: Frame, optimum: Optimum | null): string {
  if (frame.at !== "end") return frame.sentence;
  if (frame.isBrief) return briefVerdict(frame.value, optimum);
  return optimum ? `${frame.sentence} ${verdict(frame.value, optimum)}` : frame.sentence;
}

export function scoresOf(frame: Frame, optimum: Optimum | null): string[] {
  const scores = [`online ${formatNumber(frame.value)}`];
  if (frame.localValue !== null && !frame.isBrief)
    scores.push(`local optimum ${formatNumber(frame.localValue)}`);
  if (optimum && (frame.at === "end" || !frame.isBrief))
    scores.push(`OPT ${formatOptimum(optimum)}`);
  return scores;
}

/** The name of a run's algorithm, where no coin is on show to say that it was set by hand. */
export function titleOf(scene: SceneView, run: Run): string {
  if (run.isCoinByHand) return `${shortNameOf(scene, run.algorithm)}: ${run.preamble.kind} by hand`;
  return algorithmOf(scene, run.algorithm)?.name ?? "";
}
