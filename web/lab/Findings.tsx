import type { JSX } from "preact";
import { isCode } from "../engine/runs";
import type { Workspace } from "../state/Workspace";
import { ChartCard } from "./ChartCard";
import { Notebook } from "./Notebook";
import { Shaded } from "./Shaded";
import { Standings } from "./Standings";
import { type Chart, toggling } from "./chart";
import { NO_RATIO, chartsOf, hasNoRatio } from "./charts";
import type { OpenTrial } from "./charts/parts";
import { type PlotFormat, savePlot } from "./export/formats";
import type { Results } from "./results";
import { topicOf } from "./studies";

interface Props {
  workspace: Workspace;
  results: Results;
  onShare: () => void;
}

/** The plots and tables of an experiment. */
export function Findings({ workspace, results, onShare }: Props): JSX.Element {
  const { session } = workspace;
  const notebook = Notebook.of(session);
  const { view, isStale } = notebook;
  const topic = topicOf(view);
  const openTrial: OpenTrial = (contender, trial) => {
    const [algorithm, sample] = results.outline?.contenders[contender] ?? [];
    if (algorithm !== undefined && sample !== undefined)
      session.report(workspace.visit({ algorithm, sample, trial }));
  };
  // A trial of stale results is not one of the scene on the stage.
  const open = isStale ? undefined : openTrial;
  const failedTrial =
    results.problem && view.experiment.study === "trials" ? results.failedTrial : undefined;
  const usersContender =
    results.outline?.contenders.findIndex(([id]) => isCode(results.scene, id)) ?? -1;
  const share = (plot: string): void => {
    notebook.change({ plot });
    onShare();
  };
  const save = (chart: Chart, format: PlotFormat): void => {
    savePlot(results, chart, format).catch((thrown) => session.complain(thrown));
  };
  const charts = chartsOf(results, view.toggled, open);
  const { failedDraft } = results;
  const openFailure = (): void => {
    if (failedDraft) session.report(workspace.openInPlayground(failedDraft));
    else if (failedTrial !== undefined) openTrial(usersContender, failedTrial);
  };
  if (!isStale && (failedDraft || failedTrial !== undefined))
    return (
      <p class="splash">
        <button type="button" class="primary" onClick={openFailure}>
          Open that run beside the code
        </button>
      </p>
    );
  const lead = results.measured[0]?.[0];
  const { hardest } = results;
  return (
    <>
      {hasNoRatio(results) && <p class="splash">{NO_RATIO}</p>}
      <div
        class={`charts ${charts.length === 1 ? "single" : ""}`}
        tabIndex={0}
        role="group"
        aria-label="Results"
      >
        {/* Under Trials, the standings carry the warnings for all plots. */}
        {charts.map((chart) => (
          <ChartCard
            key={chart.id}
            chart={topic === "trials" ? { ...chart, warning: undefined } : chart}
            onToggle={(key) => notebook.change({ toggled: toggling(view.toggled, key) })}
            onSave={(format) => save(chart, format)}
            onShare={isStale ? undefined : () => share(chart.id)}
          />
        ))}
        {topic === "trials" && charts.length > 0 && <Standings {...{ results, open }} />}
        {topic === "proof" && charts.length > 0 && !isStale && lead && (
          <Shaded session={session} shading={lead.acceptance} />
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
    </>
  );
}
