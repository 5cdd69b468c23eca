import { freshId } from "../../engine/Channel";
import { Refused } from "../../engine/refusal";
import type { Progress } from "../../generated/types";
import type { Runner } from "./Runner";

/** A move that lowers the ratio by less than this is not drawn. */
const LEAST_IMPROVEMENT = 1e-6;

/** Runs the search for a hard instance, and keeps each improvement. */
export async function search(runner: Runner): Promise<void> {
  const { draft, view } = runner.results.peek();
  // The link of a search that was stopped says after how many moves.
  const goal = view.reached[0] || view.experiment.trials;
  const channel = runner.addWorker();
  const id = freshId();
  await channel.call("startSearch", id, draft);
  const improvements: Progress[] = [];
  let latest: Progress | undefined;
  while (runner.isRunning && (!latest || latest.moves < goal)) {
    // The first step finds the ratio that the search starts from, and is no move.
    const count = latest ? goal - latest.moves : 1;
    const slice = await channel.call("continueSearch", id, count, runner.batchMilliseconds);
    for (const step of slice.steps) {
      if ("failed" in step) break;
      latest = step.moved;
      const lowest = improvements.at(-1)?.ratio ?? Infinity;
      if (latest.ratio < lowest - LEAST_IMPROVEMENT) improvements.push(latest);
    }
    if (latest) {
      const descent = [...improvements, latest];
      runner.update({ descent, hardest: slice.hardest, done: latest.moves / goal });
    }
    const last = slice.steps.at(-1);
    if (last && "failed" in last) {
      runner.update({ failedDraft: last.failed.draft });
      throw new Refused(last.failed.error);
    }
  }
  channel.stop();
}
