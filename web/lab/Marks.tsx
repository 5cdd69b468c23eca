import type { JSX } from "preact";
import { type Datum, type Series, TONES } from "./chart";
import type { Ruler } from "./ruler";

/** More markers than this on one line would only blur it. */
const MOST_MARKERS = 14;

const through = (points: [number, number][]): string =>
  points.length > 0 ? `M${points.map((point) => point.join(" ")).join("L")}` : "";

/** A shape for each tone, so that lines can be told apart without colour. */
function Marker({ tone, x, y }: { tone: Series["tone"]; x: number; y: number }): JSX.Element {
  if (tone === "ink" || tone % TONES === 0) return <circle class="marker" cx={x} cy={y} r={3.8} />;
  const [corners = 4, turn = 0] =
    [
      [4, 0.5],
      [3, 0],
      [4, 0],
      [3, 0.5],
      [5, 0],
      [6, 0],
      [5, 0.5],
    ][(tone % TONES) - 1] ?? [];
  const corner = (_: unknown, at: number): [number, number] => [
    x + 5 * Math.sin((2 * Math.PI * (at + turn)) / corners),
    y - 5 * Math.cos((2 * Math.PI * (at + turn)) / corners),
  ];
  return <path class="marker" d={`${through(Array.from({ length: corners }, corner))}Z`} />;
}

/** One series, drawn in its style. `isApart` is for an axis of categories. */
export function Marks({
  series,
  x,
  y,
  isApart,
}: {
  series: Series;
  x: Ruler["at"];
  y: Ruler["at"];
  isApart: boolean;
}): JSX.Element {
  const { style, tone, data } = series;
  const point = (datum: Datum, side = 0): [number, number] => [
    x(datum.x),
    y(datum.y + side * (datum.margin ?? 0)),
  ];
  const line = through(data.map((datum) => point(datum)));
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
        onKeyDown: (event: KeyboardEvent) => [" ", "Enter"].includes(event.key) && action.run(),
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
    band: () => [
      <path
        class="interval"
        d={
          line &&
          `${through([...data.map((datum) => point(datum, 1)), ...data.map((datum) => point(datum, -1)).reverse()])}Z`
        }
      />,
      <path class="curve" d={line} />,
      data.length <= MOST_MARKERS * 2 && tone !== 0
        ? markers
        : data.length <= MOST_MARKERS && markers,
    ],
    points: () => [
      <path
        class="whisker"
        d={data.map((datum) => through([point(datum, -1), point(datum, 1)])).join("")}
      />,
      markers,
    ],
    exact: () =>
      data.map((datum) => <circle class="ring" cx={x(datum.x)} cy={y(datum.y)} r={6.5} />),
    bound: () => (
      <path
        class="curve dashed"
        d={
          isApart || data.length === 1
            ? data
                .map(
                  (datum) => `M${x(datum.x) - 18} ${y(datum.y)}L${x(datum.x) + 18} ${y(datum.y)}`,
                )
                .join("")
            : line
        }
      />
    ),
    steps: () => (
      <path
        class="curve"
        d={through(
          data.flatMap(
            (datum, at) =>
              [[x(datum.x), y((data[at - 1] ?? datum).y)], point(datum)] as [number, number][],
          ),
        )}
      />
    ),
    bars: () => data.map(bar),
  };
  const look = tone === "ink" ? tone : `${tone % TONES} ${tone >= TONES ? "again" : ""}`;
  return <g class={`tone-${look}`}>{draw[style]()}</g>;
}
