import type { JSX } from "preact";
import { textWidth } from "../ui/text";
import { Marks } from "./Marks";
import type { Series } from "./chart";

export const TEXT = 14;
export const LINE = 20;

export interface Entry {
  series: Series;
  left: number;
  row: number;
  width: number;
}

/** The entries, flowing into lines. Each name gets `slack` times the room that it needs. */
export function layOutLegend(series: Series[], room: number, slack: number): Entry[] {
  const entries: Entry[] = [];
  for (const own of series.filter(({ data, isQuiet }) => data.length > 0 && !isQuiet)) {
    const width = 44 + slack * textWidth(own.name, TEXT);
    const { left = 8, row = 0, width: before = 0 } = entries.at(-1) ?? {};
    const fits = before === 0 || left + before + width <= room;
    entries.push({ series: own, width, left: fits ? left + before : 8, row: fits ? row : row + 1 });
  }
  return entries;
}

/** With `onToggle`, pressing it hides or shows its series. */
export function LegendEntry({
  entry: { series, left, row, width },
  onToggle,
}: {
  entry: Entry;
  onToggle?: (series: Series) => void;
}): JSX.Element {
  const press =
    onToggle &&
    ({
      role: "checkbox",
      tabindex: 0,
      "aria-label": series.name,
      "aria-checked": !series.isHidden,
      onClick: () => onToggle(series),
      onKeyDown(event: KeyboardEvent): void {
        if (event.key !== " " && event.key !== "Enter") return;
        event.preventDefault();
        event.stopPropagation();
        onToggle(series);
      },
    } as const);
  const data = (["points", "exact"].includes(series.style) ? [22] : [6, 26]).map((x) => ({
    x,
    y: 0,
  }));
  return (
    <g transform={`translate(${left} ${11 + LINE * row})`} {...press}>
      {onToggle && <title>{series.isHidden ? "Show" : "Hide"} this series</title>}
      <rect class="hit" y={-LINE / 2} width={width - 4} height={LINE} />
      <Marks series={{ ...series, data }} x={(x) => x} y={(y) => y} isApart={false} />
      <text x={35}>{series.name}</text>
    </g>
  );
}
