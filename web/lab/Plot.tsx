import type { JSX } from "preact";
import { fitText, textWidth } from "../ui/text";
import { type Size, clamp } from "../ui/geometry";
import { LINE, LegendEntry, TEXT, layOutLegend } from "./Legend";
import { Marks } from "./Marks";
import { type Chart, type Series, mergedMarks, shownIn } from "./chart";
import { ruler } from "./ruler";
import "./plot.css";

interface Props {
  chart: Chart;
  size: Size;
  /** Without this, hidden series are left out of the legend too. */
  onToggle?: (series: Series) => void;
  /** How much wider the text may turn out, in a program that puts another font in the place of ours. */
  slack?: number;
}

/** A chart with its axes and legend, all in one SVG so that it exports whole. */
export function Plot({ chart, size, onToggle, slack = 1 }: Props): JSX.Element {
  const scale = clamp(Math.min(size.width / 720, size.height / 330), 0.88, 1.6);
  const width = size.width / scale;
  const height = size.height / scale;
  const shown = shownIn(chart);
  const entries = layOutLegend(onToggle ? chart.series : shown, width, slack);
  const data = shown.flatMap((series) => series.data);
  // Neighbours take turns in height.
  const marks = mergedMarks(chart);
  const top = 14 + LINE * ((entries.at(-1)?.row ?? -1) + 1 + Math.min(2, marks.length));
  const isCrowded = (chart.x.names?.length ?? 0) * 112 * slack > width - 70;
  const bottom = height - 46 - (isCrowded ? 15 : 0);
  const y = ruler(
    chart.y,
    data.map((datum) => datum.y + (chart.y.spans?.includes(1) ? 0 : (datum.margin ?? 0))),
    [bottom, top],
    45,
  );
  const left = 36 + Math.max(...y.ticks.map(([, text]) => textWidth(text, TEXT)));
  const x = ruler(
    chart.x,
    [...data, ...marks].map((datum) => datum.x),
    [left + (chart.x.isWhole || chart.x.isLog ? 16 : 0), width - 26],
    70,
  );
  const within = (value: number): number => clamp(y.at(value), top - 6, bottom);
  const isShown = ({ tone, style }: Series): boolean =>
    !chart.hidesTheory || (tone !== "ink" && style !== "exact");
  const isPressable = Boolean(onToggle) || data.some((datum) => datum.action);
  return (
    <svg
      class="plot"
      viewBox={`0 0 ${width} ${height}`}
      width={size.width}
      height={size.height}
      role={isPressable ? "group" : "img"}
      aria-label={`${chart.title}. ${chart.finding}`}
    >
      {y.ticks.map(([value, text]) => [
        <path class="grid" d={`M${left} ${y.at(value)}L${width - 10} ${y.at(value)}`} />,
        <text x={left - 7} y={y.at(value)} text-anchor="end">
          {text}
        </text>,
      ])}
      {x.ticks.map(([value, text], at) => [
        <path
          class="axis"
          d={`M${x.at(value)} ${bottom}L${x.at(value)} ${bottom + (isCrowded && at % 2 ? 20 : 5)}`}
        />,
        <text
          x={Math.min(x.at(value), width - 3 - textWidth(text, TEXT) / 2)}
          y={bottom + (isCrowded && at % 2 ? 30 : 15)}
          text-anchor="middle"
        >
          {chart.x.names
            ? fitText(text, TEXT, (isCrowded ? 2 : 1) * (x.at(1) - x.at(0)) - 4)
            : text}
        </text>,
      ])}
      <path class="axis" d={`M${left} ${top - 4}L${left} ${bottom}L${width - 10} ${bottom}`} />
      <text class="title" x={(left + width) / 2} y={height - 11} text-anchor="middle">
        {chart.x.label}
      </text>
      <text
        class="title"
        transform={`translate(12 ${(top + bottom) / 2}) rotate(-90)`}
        text-anchor="middle"
      >
        {chart.y.label}
      </text>
      {/* The first series lies on top, as other algorithms may have the same curve. */}
      {shown
        .filter(isShown)
        .toReversed()
        .map((series) => (
          <Marks series={series} x={x.at} y={within} isApart={Boolean(chart.x.names)} />
        ))}
      {(chart.hidesTheory ? [] : marks).map((mark, at) => {
        const level = top - 8 - LINE * (at % 2);
        const half = textWidth(mark.name, TEXT) / 2;
        return [
          <path
            class="mark"
            d={`M${x.at(mark.x)} ${bottom}L${x.at(mark.x)} ${at % 2 ? top - 2 : level + 8}`}
          />,
          <text
            class="title"
            x={clamp(x.at(mark.x), half + 4, width - half - 4)}
            y={level}
            text-anchor="middle"
          >
            {mark.name}
          </text>,
        ];
      })}
      {entries
        .filter(({ series }) => isShown(series))
        .map((entry) => (
          <LegendEntry key={entry.series.name} {...{ entry, onToggle }} />
        ))}
    </svg>
  );
}
