import type { JSX } from "preact";
import { type Datum, type Series, TONES } from "./chart";
import type { Scale } from "./ruler";

type Point = [x: number, y: number];

/** More markers than this on one line would only blur it. */
const MOST_MARKERS = 14;

/** The markers of the tones from 1 on. `turn` rotates one by that share of the angle between corners. */
const POLYGONS = [
  { corners: 4, turn: 0.5 },
  { corners: 3, turn: 0 },
  { corners: 4, turn: 0 },
  { corners: 3, turn: 0.5 },
  { corners: 5, turn: 0 },
  { corners: 6, turn: 0 },
  { corners: 5, turn: 0.5 },
];

function pathThrough(points: Point[]): string {
  return points.length > 0 ? `M${points.map((point) => point.join(" ")).join("L")}` : "";
}

/** A shape for each tone, so that lines can be told apart without colour. */
function Marker({ tone, x, y }: { tone: Series["tone"]; x: number; y: number }): JSX.Element {
  const polygon = tone === "ink" ? undefined : POLYGONS[(tone % TONES) - 1];
  if (!polygon) return <circle class="marker" cx={x} cy={y} r={3.8} />;
  const { corners, turn } = polygon;
  const points = Array.from({ length: corners }, (_, corner): Point => {
    const angle = (2 * Math.PI * (corner + turn)) / corners;
    return [x + 5 * Math.sin(angle), y - 5 * Math.cos(angle)];
  });
  return <path class="marker" d={`${pathThrough(points)}Z`} />;
}

function classOf(tone: Series["tone"]): string {
  if (tone === "ink") return "tone-ink";
  return `tone-${tone % TONES} ${tone >= TONES ? "again" : ""}`;
}

interface Props {
  series: Series;
  x: Scale;
  y: Scale;
  /** Whether x is an axis of categories, between which no line runs. */
  isCategorical: boolean;
}

/** One series, drawn in its style. */
export function DrawnSeries({ series, x, y, isCategorical }: Props): JSX.Element {
  const { style, tone, data } = series;
  // A `side` of 1 or -1 gives the upper or the lower end of the interval.
  const point = (datum: Datum, side = 0): Point => [
    x(datum.x),
    y(datum.y + side * (datum.margin ?? 0)),
  ];
  const line = pathThrough(data.map((datum) => point(datum)));
  const markers = data.map((datum) => <Marker tone={tone} x={x(datum.x)} y={y(datum.y)} />);
  const width = (x(1) - x(0)) / data.length;
  const bar = ({ x: middle, y: height, action }: Datum): JSX.Element => {
    const press =
      action &&
      ({
        role: "button",
        tabindex: 0,
        "aria-label": action.label,
        onClick: action.run,
        onKeyDown: (event: KeyboardEvent) => {
          if (event.key === " " || event.key === "Enter") action.run();
        },
      } as const);
    return (
      <g {...press}>
        <rect
          class="hit"
          x={x(middle) - width / 2}
          y={y(height) - 24}
          width={width}
          height={y(0) - y(height) + 24}
        />
        {height > 0 && (
          <rect
            class="bar"
            x={x(middle) - width / 2 + 1}
            y={Math.min(y(height), y(0) - 1.5)}
            width={width - 2}
            height={Math.max(1.5, y(0) - y(height))}
          />
        )}
      </g>
    );
  };
  const draw = {
    band: () => {
      const upper = data.map((datum) => point(datum, 1));
      const lower = data.map((datum) => point(datum, -1));
      // The later tones keep their markers longer, since those tell them from the first.
      const mostMarkers = tone === 0 ? MOST_MARKERS : 2 * MOST_MARKERS;
      return [
        <path class="interval" d={line && `${pathThrough([...upper, ...lower.reverse()])}Z`} />,
        <path class="curve" d={line} />,
        data.length <= mostMarkers && markers,
      ];
    },
    points: () => [
      <path
        class="whisker"
        d={data.map((datum) => pathThrough([point(datum, -1), point(datum, 1)])).join("")}
      />,
      markers,
    ],
    exact: () =>
      data.map((datum) => <circle class="ring" cx={x(datum.x)} cy={y(datum.y)} r={6.5} />),
    bound: () => {
      const dash = (datum: Datum): string =>
        pathThrough([
          [x(datum.x) - 18, y(datum.y)],
          [x(datum.x) + 18, y(datum.y)],
        ]);
      const isLine = !isCategorical && data.length !== 1;
      return <path class="curve dashed" d={isLine ? line : data.map(dash).join("")} />;
    },
    steps: () => {
      const corners = data.flatMap((datum, index): Point[] => {
        const previous = data[index - 1] ?? datum;
        return [[x(datum.x), y(previous.y)], point(datum)];
      });
      return <path class="curve" d={pathThrough(corners)} />;
    },
    bars: () => data.map(bar),
  };
  return (
    <g class={classOf(tone)} data-series={series.id}>
      {draw[style]()}
    </g>
  );
}
