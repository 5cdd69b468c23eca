import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { offstage } from "../figure/offstage";
import { toSvg } from "../figure/svg";
import { Row, Table } from "../ui/Table";
import { download } from "../ui/download";
import { formatNumber } from "../ui/format";
import { useSize } from "../ui/hooks";
import { Plot } from "./Plot";
import { type Chart, tableOf, toCsv } from "./chart";
import "./card.css";

const EXPORTED = { width: 680, height: 420 };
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

/** A plot with its title, its finding, its numbers and its downloads. */
export function ChartCard({ chart, onShare }: { chart: Chart; onShare?: () => void }): JSX.Element {
  const room = useRef<HTMLDivElement>(null);
  const size = useSize(room);
  const [showsNumbers, setShowsNumbers] = useState(false);
  const tool = (
    name: string,
    label: string,
    onClick: () => void,
    isPressed?: boolean,
  ): JSX.Element => (
    <button
      type="button"
      class="quiet"
      aria-label={`${label}: ${chart.title}`}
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
        {tool("Numbers", "Numbers", () => setShowsNumbers(!showsNumbers), showsNumbers)}
        {onShare && [
          tool("SVG", "SVG", () =>
            download(toSvg(offstage(<Plot chart={chart} size={EXPORTED} />)), chart.title, "svg"),
          ),
          tool("CSV", "CSV", () => download(toCsv(chart), chart.title, "csv")),
          tool("Share", "Share", onShare),
        ]}
      </header>
      <p class="aside">{chart.finding}</p>
      <div class="room" ref={room}>
        {showsNumbers ? <Numbers chart={chart} /> : size && <Plot chart={chart} size={size} />}
      </div>
    </section>
  );
}
