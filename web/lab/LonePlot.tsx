import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Session } from "../state/Session";
import { Problem } from "../ui/Problem";
import { ChartCard } from "./ChartCard";
import { toggling } from "./chart";
import { NO_RATIO, chosenChart, hasNoRatio } from "./charts";
import type { PlotChoice } from "./results";
import { Runner } from "./run/Runner";

/** One plot of an experiment that runs by itself, for an embed or a lesson. */
export default function LonePlot({
  session,
  hidesTheory,
  view,
  marks,
}: PlotChoice & { session: Session; hidesTheory?: boolean }): JSX.Element {
  const [runner, setRunner] = useState<Runner | null>(null);
  const [toggled, setToggled] = useState(view.toggled);
  useLayoutEffect(() => {
    const started = Runner.on(session, view);
    setRunner(started);
    return () => started.stop();
  }, []);
  const results = runner?.results.value;
  const chart = results && chosenChart(results, toggled, marks);
  return (
    <div class="lone" data-state={results?.state}>
      <h2 class="unseen">An experiment</h2>
      {chart && (
        <ChartCard
          chart={{ ...chart, hidesTheory }}
          onToggle={(key) => setToggled(toggling(toggled, key))}
        />
      )}
      {results && hasNoRatio(results) && <p class="splash">{NO_RATIO}</p>}
      <Problem message={results?.problem} />
      <progress
        aria-label="Progress of the experiment"
        value={results?.done ?? 0}
        style={{ visibility: results?.state === "running" ? "visible" : "hidden" }}
      />
    </div>
  );
}
