import type { JSX } from "preact";
import { textWidth } from "../ui/text";
import { DrawnSeries } from "./DrawnSeries";
import type { Series } from "./chart";

export const FONT_SIZE = 14;
export const LINE_HEIGHT = 20;

const INDENT = 8;
/** An entry is wider than its label by the sample of its line and the gap to the next entry. */
const SAMPLE_AND_GAP = 44;

/** A series with its place in the legend. */
export interface LegendBox {
  series: Series;
  left: number;
  row: number;
  width: number;
}

/** Lets the entries flow into rows of the width `room`. A label gets `slack` times its own width. */
export function layOutLegend(allSeries: Series[], room: number, slack: number): LegendBox[] {
  const boxes: LegendBox[] = [];
  let left = INDENT;
  let row = 0;
  for (const series of allSeries) {
    if (series.isUnlisted || series.data.length === 0) continue;
    const width = SAMPLE_AND_GAP + slack * textWidth(series.label, FONT_SIZE);
    if (boxes.length > 0 && left + width > room) {
      left = INDENT;
      row++;
    }
    boxes.push({ series, left, row, width });
    left += width;
  }
  return boxes;
}

/** With `onToggle`, pressing it hides or shows its series. */
export function LegendEntry({
  box: { series, left, row, width },
  onToggle,
}: {
  box: LegendBox;
  onToggle?: (series: Series) => void;
}): JSX.Element {
  const press =
    onToggle &&
    ({
      role: "checkbox",
      tabindex: 0,
      "data-toggles": series.id,
      "aria-label": series.label,
      "aria-checked": !series.isHidden,
      onClick: () => onToggle(series),
      onKeyDown(event: KeyboardEvent): void {
        if (event.key !== " " && event.key !== "Enter") return;
        event.preventDefault();
        event.stopPropagation();
        onToggle(series);
      },
    } as const);
  // The sample is one marker, or the two ends of a short line.
  const isMarker = series.style === "points" || series.style === "exact";
  const data = (isMarker ? [22] : [6, 26]).map((x) => ({ x, y: 0 }));
  return (
    <g transform={`translate(${left} ${11 + LINE_HEIGHT * row})`} {...press}>
      {onToggle && <title>{series.isHidden ? "Show" : "Hide"} this series</title>}
      <rect class="hit" y={-LINE_HEIGHT / 2} width={width - 4} height={LINE_HEIGHT} />
      <DrawnSeries series={{ ...series, data }} x={(x) => x} y={(y) => y} isCategorical={false} />
      <text x={35}>{series.label}</text>
    </g>
  );
}
