import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { type Box, type Point, type Size, clamp } from "../ui/geometry";
import { textWidth } from "../ui/text";
import { DrawnSeries, pathThrough, pressing } from "./DrawnSeries";
import { type Chart, type Series, inPaintingOrder, isTheory } from "./chart";
import { leaderOf } from "./labels";
import { FONT_SIZE, LINE_HEIGHT, type Label, type Layout, layOut, leastHeightOf } from "./layout";
import { classOf } from "./tones";
import "./plot.css";

interface Props {
  chart: Chart;
  size: Size;
  /** With this, pressing a series' name hides it, and the names of hidden series are listed. */
  onToggle?: (series: Series) => void;
  /** The size of its text in pixels, if that is not to follow the size of the plot. */
  textSize?: number;
  /** How much wider the text may turn out, in a program that puts another font in the place of ours. */
  slack?: number;
}

function Axes({ chart, layout, size }: { chart: Chart; layout: Layout; size: Size }): JSX.Element {
  const { x: left, y: top, width, height } = layout.area;
  const [right, bottom] = [left + width, top + height];
  const { hasRows } = layout.plane;
  const [level, upright] = hasRows ? [layout.y, layout.x] : [layout.x, layout.y];
  /** The middle of a text that stands at `x`, as far as the picture's edges allow. */
  const centred = (text: string, x: number): number => {
    const half = textWidth(text, FONT_SIZE) / 2 + 2;
    return clamp(x, half, size.width - half);
  };
  const title = chart[hasRows ? "y" : "x"].label;
  return (
    <g>
      {upright.ticks.map(({ value, label }) => [
        !hasRows && (
          <path
            class="grid"
            d={`M${left} ${upright.scale(value)}L${right} ${upright.scale(value)}`}
          />
        ),
        <text
          class={hasRows ? "title" : ""}
          x={left - 8}
          y={upright.scale(value)}
          text-anchor="end"
        >
          {label}
        </text>,
      ])}
      {level.ticks.map(({ value, label }) => {
        const x = level.scale(value);
        return [
          hasRows && <path class="grid" d={`M${x} ${top}L${x} ${bottom}`} />,
          <path class="axis" d={`M${x} ${bottom}L${x} ${bottom + 5}`} />,
          <text x={centred(label, x)} y={bottom + 17} text-anchor="middle">
            {label}
          </text>,
        ];
      })}
      <path class="axis" d={`M${left} ${top}L${left} ${bottom}L${right} ${bottom}`} />
      <text
        class="title"
        x={centred(title, left + width / 2)}
        y={size.height - LINE_HEIGHT / 2 - 0.5}
        text-anchor="middle"
      >
        {title}
      </text>
      {!hasRows && (
        <text class="title" x={2} y={LINE_HEIGHT / 2 + 0.5}>
          {chart.y.label}
        </text>
      )}
    </g>
  );
}

/** Text that is narrower than its box keeps to the side of what it names. */
function Words({ lines, box }: { lines: string[]; box: Box & { anchor?: Point } }): JSX.Element[] {
  const side = clamp(Math.round((2 * ((box.anchor?.x ?? 0) - box.x)) / box.width), 0, 2);
  return lines.map((line, row) => (
    <text
      x={box.x + (side * box.width) / 2}
      y={box.y + ((row + 0.5) * box.height) / lines.length}
      text-anchor={(["start", "middle", "end"] as const)[side]}
    >
      {line}
    </text>
  ));
}

function Leader({ spot }: Label): JSX.Element | false {
  return spot.hasLeader && <path class="leader" d={pathThrough(leaderOf(spot))} />;
}

function Name({
  series,
  lines,
  box,
  onToggle,
}: { series: Series; lines: string[]; box: Box } & Pick<Props, "onToggle">): JSX.Element {
  const press = onToggle && {
    ...pressing("checkbox", series.label, () => onToggle(series)),
    "aria-checked": !series.isHidden,
    "data-toggles": series.id,
  };
  const { x, y, width, height } = box;
  return (
    <g class={`name ${classOf(series.tone)}`} data-names={series.id} {...press}>
      {onToggle && <title>{series.isHidden ? "Show" : "Hide"} this series</title>}
      {onToggle && <rect class="hit" x={x - 3} y={y} width={width + 6} height={height} />}
      <Words {...{ lines, box }} />
    </g>
  );
}

/** Text and lines grow with the plot, within the limits of what is easy to read. */
function zoomFor(size: Size): number {
  return clamp(Math.min(size.width / 720, size.height / 360), 0.92, 1.6);
}

/** A chart with its axes and names, all in one SVG so that it exports whole. */
export function Plot({ chart, size, onToggle, textSize, slack }: Props): JSX.Element {
  const wanted = textSize ? textSize / FONT_SIZE : zoomFor(size);
  const zoom = Math.min(wanted, size.height / leastHeightOf(chart));
  const inner = { width: size.width / zoom, height: size.height / zoom };
  // While trials come in, each layout builds on the last, as long as it shows the same series.
  const running = useRef<{ key: string; layout: Layout } | null>(null);
  const key = chart.series.map(({ id, isHidden }) => (isHidden ? "" : id)).join();
  const earlier = chart.isRunning && running.current?.key === key ? running.current : null;
  const layout = layOut(chart, inner, { slack, listsHidden: !!onToggle, earlier: earlier?.layout });
  running.current = chart.isRunning ? { key, layout } : null;

  const isDrawn = ({ series }: { series: Series }): boolean =>
    !chart.hidesTheory || !isTheory(series);
  const drawn = layout.series.filter(isDrawn);
  const names = [
    ...drawn.flatMap(({ series, label }) =>
      label ? { series, lines: label.lines, box: label.spot } : [],
    ),
    ...layout.hidden.filter(isDrawn),
  ].sort((a, b) => chart.series.indexOf(a.series) - chart.series.indexOf(b.series));
  const isPressable =
    Boolean(onToggle) || drawn.some(({ series }) => series.data.some(({ action }) => action));
  return (
    <svg
      class="plot"
      viewBox={`0 0 ${inner.width} ${inner.height}`}
      width={size.width}
      height={size.height}
      role={isPressable ? "group" : "img"}
      aria-label={`${chart.title}. ${chart.finding}`}
    >
      <Axes {...{ chart, layout }} size={inner} />
      {inPaintingOrder(drawn).map(({ series, drawing }) => (
        <DrawnSeries key={series.id} {...{ series, drawing }} />
      ))}
      {layout.notes.map(({ text, box }) => (
        <g class="name tone-0">
          <Words lines={[text]} box={box} />
        </g>
      ))}
      {!chart.hidesTheory &&
        layout.marks.map(({ line, label }) => (
          <g class="name tone-exact">
            {label && <Leader {...label} />}
            <path class="mark" d={pathThrough(line)} />
            {label && <Words lines={label.lines} box={label.spot} />}
          </g>
        ))}
      {drawn.map(({ series, label }) => (
        <g class={classOf(series.tone)}>{label && <Leader {...label} />}</g>
      ))}
      <g>
        {names.map((name) => (
          <Name key={name.series.id} {...name} onToggle={onToggle} />
        ))}
      </g>
    </svg>
  );
}
