import { freshId } from "../engine/Channel";
import { Bench } from "./Bench";

/** Runs the search for a hard instance, and keeps each improvement. */
export async function search(bench: Bench): Promise<void> {
  const [{ draft, experiment }, channel, id] = [bench.results.peek(), bench.hire(), freshId()];
  let latest = await channel.call("startSearch", id, draft);
  const improvements = [latest];
  while (bench.isRunning && latest.moves < experiment.trials) {
    const [moves, hardest] = await channel.call(
      "continueSearch",
      id,
      experiment.trials - latest.moves,
      bench.batchMilliseconds,
    );
    for (latest of moves)
      if (latest.ratio < (improvements.at(-1)?.ratio ?? 0) - 1e-6) improvements.push(latest);
    bench.update({
      descent: [...improvements, latest],
      hardest,
      done: latest.moves / experiment.trials,
    });
  }
  channel.stop();
}
