import { freshId } from "../../engine/Channel";
import type { Runner } from "./Runner";

/** Runs the search for a hard instance, and keeps each improvement. */
export async function search(runner: Runner): Promise<void> {
  const { draft, view } = runner.results.peek();
  const { experiment } = view;
  const channel = runner.addWorker();
  const id = freshId();
  let latest = await channel.call("startSearch", id, draft);
  const improvements = [latest];
  while (runner.isRunning && latest.moves < experiment.trials) {
    const [moves, hardest] = await channel.call(
      "continueSearch",
      id,
      experiment.trials - latest.moves,
      runner.batchMilliseconds,
    );
    for (const move of moves) {
      if (move.ratio < (improvements.at(-1)?.ratio ?? 0) - 1e-6) improvements.push(move);
      latest = move;
    }
    runner.update({
      descent: [...improvements, latest],
      hardest,
      done: latest.moves / experiment.trials,
    });
  }
  channel.stop();
}
