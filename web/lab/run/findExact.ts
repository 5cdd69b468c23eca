import { freshId } from "../../engine/Channel";
import type { Outline } from "../../generated/types";
import type { Runner } from "./Runner";

/** Fills in the exact values that are within reach, on a worker of their own. */
export async function findExact(runner: Runner, { points, contenders }: Outline): Promise<void> {
  const channel = runner.addWorker();
  const id = freshId();
  await runner.startLab(channel, id);
  for (let point = 0; point < points.length; point++) {
    for (let contender = 0; contender < contenders.length; contender++) {
      if (runner.results.peek().exact[point]?.[contender] !== undefined) continue;
      const value = await channel.call("exactAt", id, point, contender);
      if (value === undefined) continue;
      const { exact } = runner.results.peek();
      const row = Object.assign([...(exact[point] ?? [])], { [contender]: value });
      runner.update({ exact: Object.assign([...exact], { [point]: row }) });
    }
  }
  channel.stop();
}
