import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Session } from "../state/Session";
import { Problem } from "../ui/Problem";
import { Sentence } from "../ui/Sentence";
import { useSize } from "../ui/hooks";
import { rootFontSize } from "../ui/text";
import { ChartCard } from "./ChartCard";
import { Plot } from "./Plot";
import { type Chart, gistOf, toggling } from "./chart";
import { NO_RATIO, chosenChart, hasNoRatio } from "./charts";
import type { PlotChoice } from "./results";
import { Runner } from "./run/Runner";

/** The size of a plot's text on a slide, in rem. */
const TEXT_ON_SLIDE = 1.1;

function PlotOnSlide({ chart }: { chart: Chart }): JSX.Element {
  const room = useRef<HTMLDivElement>(null);
  const size = useSize(room);
  return (
    <div class="slide-figure" data-chart={chart.id}>
      <div class="room" ref={room}>
        {size && <Plot {...{ chart, size }} textSize={TEXT_ON_SLIDE * rootFontSize()} />}
      </div>
      <Sentence text={gistOf(chart)} />
    </div>
  );
}

interface Props extends PlotChoice {
  session: Session;
  hidesTheory?: boolean;
  /** Whether there is only the plot and one sentence. */
  isSlide?: boolean;
  /** A further control, which a slide does not have. */
  children?: ComponentChildren;
}

/** One plot of an experiment that runs by itself, for an embed or a lesson. */
export default function LonePlot(props: Props): JSX.Element {
  const { session, hidesTheory, view, marks, isSlide, children } = props;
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
    <>
      <div class="lone" data-state={results?.state}>
        {!isSlide && <h2 class="unseen">An experiment</h2>}
        {chart && isSlide && <PlotOnSlide chart={{ ...chart, hidesTheory }} />}
        {chart && !isSlide && (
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
      {!isSlide && children}
    </>
  );
}
