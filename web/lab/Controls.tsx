import { Play, Plus, Square } from "lucide-preact";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { Session } from "../state/Session";
import { until } from "../state/until";
import { ExperimentFields } from "./ExperimentFields";
import { Notebook } from "./Notebook";
import { status } from "./status";
import { TOPICS, topicOf } from "./studies";

/** An experiment's question, its fields, its buttons and its progress. */
export function Controls({ session }: { session: Session }): JSX.Element {
  const notebook = Notebook.of(session);
  const { results, view, isStale } = notebook;
  const topic = topicOf(view);
  const isRunning = results?.state === "running" && !isStale;
  const knobs = useRef<HTMLDivElement>(null);
  // A field commits its text as it is left, and may refuse it. So a button waits for the fields,
  // or it would run the experiment with the value that one of them had before.
  const ifValid = async (act: () => void): Promise<void> => {
    await until(() => session.work.pending.value === 0);
    await new Promise((resolve) => setTimeout(resolve));
    const refused = knobs.current?.querySelector<HTMLElement>("[aria-invalid=true]");
    if (refused) refused.focus();
    else act();
  };
  const run = (): void => {
    void ifValid(() => notebook.run());
  };
  const runMore = (): void => {
    if (!isRunning) void ifValid(() => notebook.runMore());
  };
  const canRunMore = !isStale && topic !== "search" && results?.outline;
  return (
    <>
      <div
        class="knobs"
        ref={knobs}
        onKeyDown={({ key, target }) => {
          if (key === "Enter" && target instanceof HTMLInputElement) run();
        }}
      >
        <div class="question">
          <h2>
            {topic === "lower-bound"
              ? "Proposition 6"
              : (session.scene.value.title ?? "Your instance")}
          </h2>
          <p>{TOPICS[topic].question}</p>
        </div>
        <ExperimentFields session={session} />
        <button
          type="button"
          class="primary"
          onClick={isRunning ? () => notebook.runner?.stop() : run}
        >
          {isRunning ? <Square aria-hidden /> : <Play aria-hidden />} {isRunning ? "Stop" : "Run"}
        </button>
      </div>
      <div class="progress" data-state={results?.state}>
        <progress aria-label="Progress of the experiment" value={results?.done ?? 0} />
        <span role={isRunning ? undefined : "status"} data-testid="progress">
          {results && !results.problem && status(results)}
        </span>
        {canRunMore && (
          <button type="button" aria-disabled={isRunning} onClick={runMore}>
            <Plus aria-hidden /> More trials
          </button>
        )}
      </div>
    </>
  );
}
