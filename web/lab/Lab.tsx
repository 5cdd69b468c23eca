import { Play, Square } from "lucide-preact";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Refusal } from "../generated/types";
import type { Visit } from "../session/Visit";
import { AlgorithmSettings } from "../settings/AlgorithmSettings";
import { InstanceSettings } from "../settings/InstanceSettings";
import { generated } from "../settings/generated";
import { Problem } from "../ui/Problem";
import { ChartCard } from "./ChartCard";
import { Knobs } from "./Knobs";
import { Shaded } from "./Shaded";
import { Standings } from "./Standings";
import { chartsOf, isVoid } from "./charts";
import { NO_RATIO } from "./charts/index";
import type { OpenTrial } from "./charts/parts";
import { status } from "./status";
import { PROOF_PLOTS, TOPICS, type Topic, firstExperiment, topicOf } from "./studies";
import { useBench } from "./useBench";
import "./lab.css";

export default function Lab({
  visit,
  onShare,
}: {
  visit: Visit;
  onShare: () => void;
}): JSX.Element {
  const { session } = visit;
  const view = session.lab.value ?? firstExperiment();
  const [[experiment, plot], topic] = [view, topicOf(view)];
  const [round, setRound] = useState(0);
  const bench = useBench(
    session,
    experiment,
    JSON.stringify([experiment, round, session.loads.value]),
  );
  const results =
    bench?.results.value.experiment.study === experiment.study ? bench.results.value : null;
  const isStale = results !== null && results.draft !== session.draft.value;
  const isRunning = results?.state === "running";

  const leave = (change: Promise<Refusal | null>): void => {
    session.report(change);
    void change.then((refusal) => refusal ?? (session.lab.value = null));
  };
  const open: OpenTrial = (contender, trial) => {
    const [algorithm, sample] = results?.outline?.contenders[contender] ?? [];
    if (algorithm === undefined || sample === undefined) return;
    session.player.rewind();
    leave(session.edit({ "open-trial": { algorithm, sample, trial } }));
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
        <InstanceSettings visit={visit} />
        <AlgorithmSettings session={session} />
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
          <Knobs
            {...{ session, experiment }}
            onChange={(changes) => (session.lab.value = [{ ...experiment, ...changes }, plot])}
          />
          <button
            type="button"
            class="primary"
            onClick={() => (isRunning ? bench?.stop() : setRound(round + 1))}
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
            onClick={() => leave(session.load({ draft: hardest }))}
          >
            Open the hardest instance in the playground
          </button>
        )}
      </section>
    </main>
  );
}
