import { counted } from "../ui/format";
import type { Results } from "./results";

/** How far an experiment has come, in words. */
export function status({ state, done, elapsed, experiment, summaries, descent }: Results): string {
  const count =
    experiment.study === "search"
      ? (descent.at(-1)?.moves ?? 0)
      : Math.min(
          ...summaries.map((summary) => summary?.trials ?? 0),
          summaries.length > 0 ? Infinity : 0,
        );
  const made = `${counted(count, experiment.study === "search" ? "move" : "trial")}${summaries.length > 1 ? " at each point" : ""}`;
  if (state !== "running")
    return state === "done"
      ? `${made} in ${(elapsed / 1000).toFixed(1)} s`
      : `Stopped after ${made}`;
  const left = Math.ceil((elapsed * (1 - done)) / done / 1000);
  return done > 0
    ? `${made}, about ${left > 90 ? `${Math.round(left / 60)} min` : `${left} s`} left`
    : "Starting…";
}
