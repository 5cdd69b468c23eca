import type { JSX } from "preact";
import type { Session } from "../state/Session";
import { Problem } from "../ui/Problem";
import { ChartCard } from "./ChartCard";
import { NO_RATIO, type PlotChoice, chosenChart, isVoid } from "./charts";
import { useRunner } from "./useRunner";

/** One plot of an experiment that runs by itself, for an embed or a lesson. */
export default function LonePlot({
  session,
  hidesTheory,
  ...choice
}: PlotChoice & { session: Session; hidesTheory?: boolean }): JSX.Element {
  const results = useRunner(session, choice.experiment, "", choice.only)?.results.value;
  const chart = results && chosenChart(results, choice);
  return (
    <div class="lone" data-state={results?.state}>
      <h2 class="unseen">An experiment</h2>
      {chart && <ChartCard chart={{ ...chart, hidesTheory }} />}
      {results && isVoid(results) && <p class="splash">{NO_RATIO}</p>}
      <Problem message={results?.problem} />
      <progress
        aria-label="Progress of the experiment"
        value={results?.done ?? 0}
        style={{ visibility: results?.state === "running" ? "visible" : "hidden" }}
      />
    </div>
  );
}
