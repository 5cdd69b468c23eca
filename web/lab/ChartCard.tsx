import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { Row, Table } from "../ui/Table";
import { formatNumber } from "../ui/format";
import { useSize } from "../ui/hooks";
import { Plot } from "./Plot";
import { type Chart, keyOf, tableOf } from "./chart";
import { leastHeightOf } from "./layout";
import "./card.css";

/** A longer table would slow the page while the trials come in. */
const MOST_ROWS = 500;

function Numbers({ chart }: { chart: Chart }): JSX.Element {
  const [head = [], ...rows] = tableOf(chart);
  return (
    <div class="numbers" tabIndex={0} role="group" aria-label={`The numbers of: ${chart.title}`}>
      <Table headings={head}>
        {rows.slice(0, MOST_ROWS).map((row) => (
          <Row cells={row.map((cell) => (typeof cell === "number" ? formatNumber(cell) : cell))} />
        ))}
      </Table>
      {rows.length > MOST_ROWS && <p class="aside">The CSV file has all {rows.length} rows.</p>}
    </div>
  );
}

interface Props {
  chart: Chart;
  /** It is called with the key of the series that is to be hidden or shown. */
  onToggle: (key: string) => void;
  onSave?: (format: "SVG" | "CSV") => void;
  onShare?: () => void;
}

/** A plot with its title, its finding, its numbers and its downloads. */
export function ChartCard({ chart, onToggle, onSave, onShare }: Props): JSX.Element {
  const room = useRef<HTMLDivElement>(null);
  const size = useSize(room);
  const [showsNumbers, setShowsNumbers] = useState(false);
  const tool = (name: string, onClick: () => void, isPressed?: boolean): JSX.Element => (
    <button
      type="button"
      class="quiet"
      aria-label={`${name}: ${chart.title}`}
      aria-pressed={isPressed}
      onClick={onClick}
    >
      {name}
    </button>
  );
  return (
    <section class="chart" aria-label={chart.title} data-chart={chart.id}>
      <header>
        <h3>{chart.title}</h3>
        <div>
          {tool("Numbers", () => setShowsNumbers(!showsNumbers), showsNumbers)}
          {onSave && (["SVG", "CSV"] as const).map((name) => tool(name, () => onSave(name)))}
          {onShare && tool("Share", onShare)}
        </div>
      </header>
      <p class="aside">{chart.finding}</p>
      {/* While trials come in, a warning comes and goes, and would move the plot each time. */}
      {chart.warning && !chart.isRunning && <p class="aside doubt">{chart.warning}</p>}
      <div class="room" ref={room} style={{ "--least-height": `${leastHeightOf(chart)}px` }}>
        {showsNumbers ? (
          <Numbers chart={chart} />
        ) : (
          size && (
            <Plot {...{ chart, size }} onToggle={(series) => onToggle(keyOf(chart, series))} />
          )
        )}
      </div>
    </section>
  );
}
