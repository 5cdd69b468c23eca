import { freshId } from "../engine/Channel";
import type { Outline } from "../generated/types";
import { Bench } from "./Bench";

/** Fills in the exact values that are within reach, on a worker of their own. */
export async function findExact(bench: Bench, { points, contenders }: Outline): Promise<void> {
  const [channel, id] = [bench.hire(), freshId()];
  await bench.startLab(channel, id);
  for (let point = 0; point < points.length; point++) {
    for (let contender = 0; contender < contenders.length; contender++) {
      const value = await channel.call("exactAt", id, point, contender);
      if (value === undefined) continue;
      const { exact } = bench.results.peek();
      const row = Object.assign([...(exact[point] ?? [])], { [contender]: value });
      bench.update({ exact: exact.with(point, row) });
    }
  }
  channel.stop();
}
