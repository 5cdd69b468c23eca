import type { ComponentChildren, JSX } from "preact";
import { generated } from "../engine/edits";
import type { Workspace } from "../state/Workspace";
import { Problem } from "../ui/Problem";
import { Controls } from "./Controls";
import { Findings } from "./Findings";
import { Lineup } from "./Lineup";
import { Notebook } from "./Notebook";
import { TOPICS, type Topic, topicOf } from "./studies";
import "./lab.css";

interface Props {
  workspace: Workspace;
  /** The controls of the instance and the algorithm. */
  settings: ComponentChildren;
  onShare: () => void;
}

export default function Lab({ workspace, settings, onShare }: Props): JSX.Element {
  const { session } = workspace;
  const notebook = Notebook.of(session);
  const { view } = notebook;
  // A refusal of other settings leaves nothing to show.
  const isVoid =
    notebook.isStale && notebook.results?.outline === null && !notebook.results.hardest;
  const results = isVoid ? undefined : notebook.results;
  const isStale = notebook.isStale && !isVoid;
  const topic = topicOf(view);
  const resultsTitle = results?.scene.title;
  const isForOtherInstance =
    topic !== "lower-bound" && resultsTitle && resultsTitle !== session.scene.value.title;
  const hint = (): JSX.Element => {
    if (topic === "sweep" && !session.scene.value.recipe)
      return (
        <p class="splash">
          Only a generated instance can grow.{" "}
          <button type="button" onClick={() => session.choose(generated("graph", {}))}>
            Generate a random graph
          </button>
        </p>
      );
    if (topic === "sweep" && session.scene.value.recipe?.family === "lower-bound")
      return (
        <p class="splash">
          Proposition 6 grows in an experiment of its own.{" "}
          <button type="button" onClick={() => notebook.turnTo("lower-bound")}>
            Go to Theorem 7
          </button>
        </p>
      );
    if (results) return <Problem message={results.problem} />;
    return <p class="splash">{TOPICS[topic].method} Press Run to begin.</p>;
  };
  return (
    <main class="lab">
      <aside class="settings" aria-label="Settings">
        {topic === "lower-bound" ? (
          <p class="aside">Theorem 7 makes its own instances, so yours plays no part here.</p>
        ) : (
          settings
        )}
        {["trials", "sweep", "lower-bound"].includes(topic) && <Lineup session={session} />}
      </aside>
      <section class="figure" aria-label="Experiment">
        <div class="topics" role="group" aria-label="Experiment">
          {(Object.keys(TOPICS) as Topic[]).map((id) => (
            <button type="button" aria-pressed={id === topic} onClick={() => notebook.turnTo(id)}>
              {TOPICS[id].name}
            </button>
          ))}
        </div>
        <Controls key={topic} session={session} />
        {isStale && (
          <p class="stale" role="status">
            These results are stale: they are for{" "}
            {isForOtherInstance ? `“${resultsTitle}”` : "other bids or settings"}. Press Run for new
            ones.
          </p>
        )}
        {hint()}
        {results && <Findings {...{ workspace, results, onShare }} />}
      </section>
    </main>
  );
}
