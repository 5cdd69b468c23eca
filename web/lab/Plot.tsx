import type { JSX } from "preact";
import { fitText, textWidth } from "../ui/text";
import { type Size, clamp } from "../ui/geometry";
import { DrawnSeries } from "./DrawnSeries";
import { FONT_SIZE, LINE_HEIGHT, LegendEntry, layOutLegend } from "./Legend";
import { type Chart, type Series, mergedMarks, shownIn } from "./chart";
import { ruler } from "./ruler";
import "./plot.css";

/** The width that a category's name needs. With less, the names take turns in two rows. */
const CATEGORY_WIDTH = 112;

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
  // Text and lines grow with the plot, within the limits of what is easy to read.
  const zoom = clamp(Math.min(size.width / 720, size.height / 330), 0.88, 1.6);
  const width = size.width / zoom;
  const height = size.height / zoom;
  const shown = shownIn(chart);
  const legend = layOutLegend(onToggle ? chart.series : shown, width, slack);
  const data = shown.flatMap((series) => series.data);
  const marks = mergedMarks(chart);

  // Above the axes are the legend and the labels of the marks, which take turns in two rows.
  const legendRows = (legend.at(-1)?.row ?? -1) + 1;
  const top = 14 + LINE_HEIGHT * (legendRows + Math.min(2, marks.length));
  const isCrowded = (chart.x.names?.length ?? 0) * CATEGORY_WIDTH * slack > width - 70;
  const isInSecondRow = (tick: number): boolean => isCrowded && tick % 2 === 1;
  const bottom = height - 46 - (isCrowded ? 15 : 0);

  // An axis of shares does not grow for the wide intervals of the first trials. They are cut off.
  const isOfShares = chart.y.spans?.includes(1);
  const y = ruler(
    chart.y,
    data.map((datum) => datum.y + (isOfShares ? 0 : (datum.margin ?? 0))),
    [bottom, top],
    45,
  );
  const clippedY = (value: number): number => clamp(y.scale(value), top - 6, bottom);
  const left = 36 + Math.max(...y.ticks.map(({ label }) => textWidth(label, FONT_SIZE)));
  const x = ruler(
    chart.x,
    [...data, ...marks].map((datum) => datum.x),
    [left + (chart.x.isWhole || chart.x.isLog ? 16 : 0), width - 26],
    70,
  );
  const categoryWidth = (isCrowded ? 2 : 1) * (x.scale(1) - x.scale(0)) - 4;

  const isDrawn = ({ tone, style }: Series): boolean =>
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
      {y.ticks.map(({ value, label }) => [
        <path class="grid" d={`M${left} ${y.scale(value)}L${width - 10} ${y.scale(value)}`} />,
        <text x={left - 7} y={y.scale(value)} text-anchor="end">
          {label}
        </text>,
      ])}
      {x.ticks.map(({ value, label }, index) => [
        <path
          class="axis"
          d={`M${x.scale(value)} ${bottom}L${x.scale(value)} ${bottom + (isInSecondRow(index) ? 20 : 5)}`}
        />,
        <text
          x={Math.min(x.scale(value), width - 3 - textWidth(label, FONT_SIZE) / 2)}
          y={bottom + (isInSecondRow(index) ? 30 : 15)}
          text-anchor="middle"
        >
          {chart.x.names ? fitText(label, FONT_SIZE, categoryWidth) : label}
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
        .filter(isDrawn)
        .toReversed()
        .map((series) => (
          <DrawnSeries
            series={series}
            x={x.scale}
            y={clippedY}
            isCategorical={Boolean(chart.x.names)}
          />
        ))}
      {(chart.hidesTheory ? [] : marks).map((mark, index) => {
        const isRaised = index % 2 === 1;
        const labelY = top - 8 - (isRaised ? LINE_HEIGHT : 0);
        const half = textWidth(mark.label, FONT_SIZE) / 2;
        return [
          <path
            class="mark"
            d={`M${x.scale(mark.x)} ${bottom}L${x.scale(mark.x)} ${isRaised ? top - 2 : labelY + 8}`}
          />,
          <text
            class="title"
            x={clamp(x.scale(mark.x), half + 4, width - half - 4)}
            y={labelY}
            text-anchor="middle"
          >
            {mark.label}
          </text>,
        ];
      })}
      {legend
        .filter(({ series }) => isDrawn(series))
        .map((box) => (
          <LegendEntry key={box.series.id} {...{ box, onToggle }} />
        ))}
    </svg>
  );
}
