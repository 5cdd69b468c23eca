import { Channel, freshId } from "../../engine/Channel";
import type { LaneRows } from "../../generated/types";
import { KEPT_TRIALS, type Lane, joined } from "./Lane";
import type { Runner } from "./Runner";

const TRIALS_AT_ONCE = KEPT_TRIALS / 4;

/**
 * The CSV file with a row for each trial and algorithm, as `--per-trial` writes it. Trials whose
 * outcomes were not kept run again. Each piece goes to the browser's store for files at once.
 */
export async function perTrialCsv(
  runner: Runner,
  signal: AbortSignal,
  onProgress: (done: number) => void,
): Promise<Blob> {
  const { view, outline } = runner.results.peek();
  const { study, parameter } = view.experiment;
  const varied = { sample: "k", sweep: parameter, "lower-bound": "q" }[study as string];
  const lanes = (runner.lanes?.all ?? []).filter(({ measured }) => measured);
  const counts = new Map(lanes.map((lane) => [lane, lane.measured?.trials ?? 0]));
  const variedValueOf = ({ point, measured }: Lane): number | null => {
    if (!varied) return null;
    return (study === "sample" ? measured?.sample : outline?.points[point]) ?? null;
  };
  const whole = [...counts.values()].reduce((sum, count) => sum + count, 0);
  const channel = new Channel("full");
  const id = freshId();
  const outcomesOf = async (lane: Lane, from: number, to: number): Promise<Float64Array> => {
    if (to <= KEPT_TRIALS) return lane.outcomes(from, to);
    const { point, contender, measured } = lane;
    const place = { point, contender, fractional: measured?.fractional ?? 0 };
    return (await channel.call("runTrials", id, place, from, to - from)).outcomes;
  };
  signal.addEventListener("abort", () => channel.stop());
  try {
    await runner.startLab(channel, id);
    const pieces = [new Blob([await channel.call("perTrialHeadings", varied)])];
    let written = 0;
    for (const variedValue of new Set(lanes.map(variedValueOf))) {
      const alike = [...counts].filter(([lane]) => variedValueOf(lane) === variedValue);
      for (let from = 0; alike.some(([, count]) => from < count); from += TRIALS_AT_ONCE) {
        const lists = [];
        const heads: LaneRows[] = [];
        for (const [lane, count] of alike.filter(([, count]) => from < count)) {
          const to = Math.min(count, from + TRIALS_AT_ONCE);
          lists.push(await outcomesOf(lane, from, to));
          heads.push({ algorithm: lane.algorithm, variedValue, count: to - from });
          written += to - from;
        }
        signal.throwIfAborted();
        pieces.push(new Blob([await channel.call("perTrialRows", heads, from, joined(lists))]));
        onProgress(written / whole);
      }
    }
    return new Blob(pieces);
  } finally {
    channel.stop();
  }
}
