import { Play, Square } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import type { Workspace } from "../state/Workspace";
import { generated } from "../engine/edits";
import { Problem } from "../ui/Problem";
import { ChartCard } from "./ChartCard";
import { ExperimentFields } from "./ExperimentFields";
import { Shaded } from "./Shaded";
import { Standings } from "./Standings";
import { NO_RATIO, chartsOf, isVoid } from "./charts";
import type { OpenTrial } from "./charts/parts";
import { status } from "./status";
import { PROOF_PLOTS, TOPICS, type Topic, firstExperiment, topicOf } from "./studies";
import { useRunner } from "./useRunner";
import "./lab.css";

export default function Lab({
  workspace,
  settings,
  onShare,
}: {
  workspace: Workspace;
  /** The controls of the instance and the algorithm. */
  settings: ComponentChildren;
  onShare: () => void;
}): JSX.Element {
  const { session } = workspace;
  const view = session.lab.value ?? firstExperiment();
  const [experiment, plot] = view;
  const topic = topicOf(view);
  const [round, setRound] = useState(0);
  const runner = useRunner(
    session,
    experiment,
    JSON.stringify([experiment, round, session.loads.value]),
  );
  const results =
    runner?.results.value.experiment.study === experiment.study ? runner.results.value : null;
  const isStale = results !== null && results.draft !== session.draft.value;
  const isRunning = results?.state === "running";

  const open: OpenTrial = (contender, trial) => {
    const [algorithm, sample] = results?.outline?.contenders[contender] ?? [];
    if (algorithm === undefined || sample === undefined) return;
    session.playback.rewind();
    const opened = session.work.edit({ "open-trial": { algorithm, sample, trial } });
    session.report(opened);
    void opened.then((refusal) => refusal ?? workspace.go({}));
  };
  const choose = (chosen: Topic): void => {
    const [fresh, plot] = firstExperiment(chosen);
    session.lab.value = [fresh.study === experiment.study ? experiment : fresh, plot];
  };
  const share = (id: string): void => {
    session.lab.value = [experiment, id];
    onShare();
  };
  const charts = results
    ? chartsOf(results, isStale ? undefined : open).filter(
        ({ id }) => PROOF_PLOTS.includes(id) === (topic === "proof"),
      )
    : [];
  const summary = charts.length > 0 ? results?.summaries[0] : null;
  const hardest = results?.hardest;

  return (
    <main class="lab">
      <aside class="settings" aria-label="Settings">
        {settings}
      </aside>
      <section class="figure" aria-label="Experiment">
        <div class="topics" role="group" aria-label="Experiment">
          {(Object.keys(TOPICS) as Topic[]).map((id) => (
            <button type="button" aria-pressed={id === topic} onClick={() => choose(id)}>
              {TOPICS[id].name}
            </button>
          ))}
        </div>
        <div class="knobs">
          <div class="question">
            <h2>
              {topic === "lower-bound"
                ? "Proposition 6"
                : (session.scene.value.title ?? "Your instance")}
            </h2>
            <p>{TOPICS[topic].question}</p>
          </div>
          <ExperimentFields
            {...{ session, experiment }}
            onChange={(changes) => (session.lab.value = [{ ...experiment, ...changes }, plot])}
          />
          <button
            type="button"
            class="primary"
            onClick={() => (isRunning ? runner?.stop() : setRound(round + 1))}
          >
            {isRunning ? <Square aria-hidden /> : <Play aria-hidden />} {isRunning ? "Stop" : "Run"}
          </button>
        </div>
        <div class="progress" data-state={results?.state}>
          <progress aria-label="Progress of the experiment" value={results?.done ?? 0} />
          <span role={isRunning ? undefined : "status"} data-testid="progress">
            {results && !results.problem && status(results)}
          </span>
        </div>
        {isStale && (
          <p class="stale" role="status">
            These results are stale: the instance or its settings have changed. Press Run for new
            ones.
          </p>
        )}
        {topic === "sweep" && !session.scene.value.recipe ? (
          <p class="splash">
            Only a generated instance can grow.{" "}
            <button type="button" onClick={() => session.choose(generated("graph", {}))}>
              Generate a random graph
            </button>
          </p>
        ) : (
          <Problem message={results?.problem} />
        )}
        {results && isVoid(results) && <p class="splash">{NO_RATIO}</p>}
        <div
          class={`charts ${charts.length === 1 ? "single" : ""}`}
          tabIndex={0}
          role="group"
          aria-label="Results"
        >
          {charts.map((chart) => (
            <ChartCard
              key={chart.id}
              chart={chart}
              onShare={isStale ? undefined : () => share(chart.id)}
            />
          ))}
          {topic === "trials" && results && summary && (
            <Standings {...{ results, summary }} open={isStale ? undefined : open} />
          )}
          {topic === "proof" && !isStale && summary?.contenders[0] && (
            <Shaded session={session} shading={summary.contenders[0].acceptance} />
          )}
        </div>
        {hardest && (
          <button
            type="button"
            class="found"
            onClick={() => session.report(workspace.openInPlayground(hardest))}
          >
            Open the hardest instance in the playground
          </button>
        )}
      </section>
    </main>
  );
}
