import type { JSX } from "preact";
import type { Experiment } from "../generated/types";
import type { Session } from "../state/Session";
import { Problem } from "../ui/Problem";
import { ChartCard } from "./ChartCard";
import { chartsOf, isVoid } from "./charts";
import { NO_RATIO } from "./charts/index";
import { useRunner } from "./useRunner";

/** One plot of an experiment that runs by itself, for an embed or a lesson. */
export default function LonePlot({
  session,
  experiment,
  plot,
  only,
}: {
  session: Session;
  experiment: Experiment;
  plot: string;
  /** The algorithms and the vertical marks to show, if not all. */
  only?: string[];
}): JSX.Element {
  const results = useRunner(session, experiment, "", only)?.results.value;
  const charts = results ? chartsOf(results) : [];
  const whole = charts.find(({ id }) => id === plot) ?? charts[0];
  const chart = whole && {
    ...whole,
    marks: whole.marks?.filter(({ name }) => only?.includes(name) ?? true),
  };
  return (
    <div class="lone" data-state={results?.state}>
      <h2 class="unseen">An experiment</h2>
      {chart && <ChartCard chart={chart} />}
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
