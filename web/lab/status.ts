import { counted, formatCount, formatFixed } from "../ui/format";
import { nameOf } from "./charts/parts";
import { type Results, countsOf } from "./results";

/** An algorithm is far behind when every other has more than this many times its trials. */
const FAR_BEHIND = 10;
/** A longer wait is given in minutes. */
const MOST_SECONDS = 90;

/** "200 trials", or "12 to 9,000 trials" if they differ. */
export function trialsOf(counts: number[]): string {
  const least = counts.length > 0 ? Math.min(...counts) : 0;
  const most = Math.max(least, ...counts);
  return `${least < most ? `${formatCount(least)} to ` : ""}${counted(most, "trial")}`;
}

/** The algorithm that the remaining time is for, if it is far behind all others. */
function laggardOf(results: Results): string | null {
  if (results.view.goal.kind !== "count") return null;
  const measurements = results.measured.flat().flatMap((measured) => measured ?? []);
  const [slowest] = measurements.toSorted((a, b) => a.trials - b.trials);
  if (!slowest) return null;
  const others = measurements.filter(({ name }) => name !== slowest.name);
  const isFarBehind =
    others.length > 0 && others.every(({ trials }) => trials > FAR_BEHIND * slowest.trials);
  return isFarBehind ? nameOf(results, slowest.name) : null;
}

function timeLeft({ view, done, elapsed }: Results): string {
  // A link's time budget is replayed by its counts, which may take any time.
  const seconds = Math.ceil(
    view.goal.kind === "seconds" && view.reached.length === 0
      ? view.goal.amount * (1 - done)
      : (elapsed * (1 - done)) / done / 1000,
  );
  return seconds > MOST_SECONDS ? `${formatCount(Math.round(seconds / 60))} min` : `${seconds} s`;
}

/** The names of the algorithms that still lack a first trial at some point. */
function awaitedIn(results: Results): string[] {
  const awaited = (results.outline?.contenders ?? []).filter((_, contender) =>
    results.measured.some((row) => !row[contender]),
  );
  return [...new Set(awaited.map(([algorithm]) => nameOf(results, algorithm)))];
}

/** How far an experiment has come, in words. */
export function status(results: Results): string {
  const { state, done, elapsed, view, measured, descent } = results;
  const isSearch = view.experiment.study === "search";
  const where = measured.length > 1 ? " at each point" : "";
  const work = isSearch
    ? counted(descent.at(-1)?.moves ?? 0, "move")
    : trialsOf(countsOf(results)) + where;
  const time = `${formatFixed(elapsed / 1000, 1)} s`;
  if (state === "done") return `${work} in ${time}`;
  if (state === "stopped") return `Stopped after ${work}`;
  if (isSearch ? done === 0 : measured.length === 0) return "Starting…";
  if (!isSearch && !results.isSolved) return `Finding the optimum that the ratios need: ${time}`;
  const awaited = awaitedIn(results);
  if (awaited.length > 0) return `${work} after ${time}; waiting for ${awaited.join(", ")}`;
  if (view.goal.kind === "precision") return `${work} so far`;
  const laggard = laggardOf(results);
  return `${work}, about ${timeLeft(results)} left${laggard ? ` for ${laggard}` : ""}`;
}
