import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { paint } from "../../figure/png";
import type { Session } from "../../state/Session";
import { Select } from "../../ui/Select";
import { download } from "../../ui/download";
import { useJob } from "../../ui/useJob";
import { Notebook } from "../Notebook";
import { chartsOf } from "../charts";
import { perTrialCsv } from "../run/perTrial";
import { captionOf } from "./caption";
import { PLOT_FORMATS, type PlotFormat, savePlot } from "./formats";
import { plotFigure } from "./plotFigure";

interface Props {
  session: Session;
  attempt: (work: () => Promise<void>) => void;
}

/** A preview of the plot that is looked at, and its downloads. */
export default function PlotDownloads({ session, attempt }: Props): JSX.Element {
  const notebook = Notebook.of(session);
  const { results, runner, view } = notebook;
  const charts = results ? chartsOf(results, view.toggled) : [];
  const chart = charts.find(({ id }) => id === view.plot) ?? charts[0];
  const canvas = useRef<HTMLCanvasElement>(null);
  const job = useJob();
  const [done, setDone] = useState(0);
  useEffect(() => {
    if (!results || !chart || !canvas.current) return;
    const caption = captionOf(results, chart);
    const figure = plotFigure(chart, caption);
    paint(canvas.current, figure, (2 * canvas.current.clientWidth) / figure.width);
    canvas.current.ariaLabel = `Preview: ${chart.title}. ${caption}`;
  }, [runner?.results.value, chart?.id]);
  if (!results || !runner || !chart)
    return <p class="aside">There is no plot yet. Run the experiment first.</p>;

  const saveRows = (): Promise<void> =>
    job.run(async (signal) => {
      setDone(0);
      const title = view.experiment.study === "lower-bound" ? "Theorem 7" : results.scene.title;
      download(await perTrialCsv(runner, signal, setDone), `${title ?? ""} trials`, "csv");
    });
  return (
    <>
      <div class="preview of-plot">
        <canvas ref={canvas} role="img" aria-label="Preview" />
      </div>
      {charts.length > 1 && (
        <Select
          label="Plot"
          options={charts.map(({ id, title }) => [id, title])}
          value={chart.id}
          onChange={(plot) => notebook.change({ plot })}
        />
      )}
      <h3>The plot</h3>
      <div>
        {(Object.keys(PLOT_FORMATS) as PlotFormat[]).map((format) => (
          <button type="button" onClick={() => attempt(() => savePlot(results, chart, format))}>
            {format === "CSV" ? "Numbers as CSV" : format}
          </button>
        ))}
      </div>
      {runner.lanes && <h3>The value of every trial</h3>}
      {runner.lanes && (
        <div class="exporting">
          {job.isRunning ? (
            [
              <progress aria-label="Writing the rows" value={done} />,
              <button type="button" onClick={job.cancel}>
                Cancel
              </button>,
            ]
          ) : (
            <button type="button" onClick={() => attempt(saveRows)}>
              Per-trial CSV
            </button>
          )}
        </div>
      )}
    </>
  );
}
