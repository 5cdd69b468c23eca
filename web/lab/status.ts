import { counted, formatCount } from "../ui/format";
import { nameOf } from "./charts/parts";
import { type Measured, type Results, countsOf } from "./results";

/** "200 trials", or "12 to 9,000 trials" if they differ. */
export function trialsOf(counts: number[]): string {
  const least = counts.length > 0 ? Math.min(...counts) : 0;
  const most = Math.max(least, ...counts);
  return `${least < most ? `${formatCount(least)} to ` : ""}${counted(most, "trial")}`;
}

/** Names the algorithm that the time is for, if it is far behind the others. */
function laggard(results: Results): string {
  const all = results.measured.flat().flatMap((own) => own ?? []);
  const [last] = all.toSorted((a, b) => a.trials - b.trials);
  const isBehind = (own: Measured): boolean =>
    own.name === last?.name || own.trials > 10 * (last?.trials ?? 0);
  const isAlone = all.some(({ name }) => name !== last?.name) && all.every(isBehind);
  return last && isAlone && results.view.goal.kind === "count"
    ? ` for ${nameOf(results, last.name)}`
    : "";
}

/** How far an experiment has come, in words. */
export function status(results: Results): string {
  const { state, done, elapsed, view, measured, descent, outline } = results;
  const isSearch = view.experiment.study === "search";
  const made = isSearch
    ? counted(descent.at(-1)?.moves ?? 0, "move")
    : `${trialsOf(countsOf(results))}${measured.length > 1 ? " at each point" : ""}`;
  const time = `${(elapsed / 1000).toFixed(1)} s`;
  if (state !== "running") return state === "done" ? `${made} in ${time}` : `Stopped after ${made}`;
  if (isSearch ? done === 0 : measured.length === 0) return "Starting…";
  if (!isSearch && !results.isSolved) return `Finding the optimum that the ratios need: ${time}`;
  const late = outline?.contenders.filter((_, at) => measured.some((row) => !row[at])) ?? [];
  const names = [...new Set(late.map(([id]) => nameOf(results, id)))];
  if (names.length > 0) return `${made} after ${time}; waiting for ${names.join(", ")}`;
  if (view.goal.kind === "precision") return `${made} so far`;
  const left = Math.ceil(
    view.goal.kind === "seconds" && view.reached.length === 0
      ? view.goal.amount * (1 - done)
      : (elapsed * (1 - done)) / done / 1000,
  );
  return `${made}, about ${left > 90 ? `${formatCount(Math.round(left / 60))} min` : `${left} s`} left${laggard(results)}`;
}
