import type { JSX, SVGAttributes } from "preact";
import type { Point } from "../ui/geometry";
import type { Series } from "./chart";
import { type Drawing, MARKER_RADIUS, RING_RADIUS } from "./drawing";
import { classOf, markerOf } from "./tones";

/** A bar of the least value can still be seen, and pressed this far above its top. */
const LEAST_BAR = 1.5;
const REACH = 24;

export function pathThrough(...lines: Point[][]): string {
  return lines
    .flatMap((points) => points.map(({ x, y }, index) => `${index === 0 ? "M" : "L"}${x} ${y}`))
    .join("");
}

/** The attributes that let a part of a plot be pressed, also with the keyboard. */
export function pressing(
  role: "button" | "checkbox",
  label: string,
  run: () => void,
): SVGAttributes<SVGGElement> {
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== " " && event.key !== "Enter") return;
    event.preventDefault();
    event.stopPropagation();
    run();
  };
  return { role, tabindex: 0, "aria-label": label, onClick: run, onKeyDown };
}

export function Marker({ tone, x, y }: Point & Pick<Series, "tone">): JSX.Element {
  const { corners, turn, isHollow } = markerOf(tone);
  const look = isHollow ? "marker hollow" : "marker";
  if (corners === 0) return <circle class={look} cx={x} cy={y} r={3.8} />;
  const points = Array.from({ length: corners }, (_, corner): Point => {
    const angle = (2 * Math.PI * (corner + turn)) / corners;
    return { x: x + MARKER_RADIUS * Math.sin(angle), y: y - MARKER_RADIUS * Math.cos(angle) };
  });
  return <path class={look} d={`${pathThrough(points)}Z`} />;
}

function Bar({ box, datum: { y: value, action } }: Drawing["bars"][number]): JSX.Element {
  const { x, y, width, height } = box;
  return (
    <g {...(action && pressing("button", action.label, action.run))}>
      {action && <rect class="hit" x={x} y={y - REACH} width={width} height={height + REACH} />}
      {value > 0 && (
        <rect
          class="bar"
          x={x + 1}
          y={Math.min(y, y + height - LEAST_BAR)}
          width={Math.max(LEAST_BAR, width - 2)}
          height={Math.max(LEAST_BAR, height)}
        />
      )}
    </g>
  );
}

/** One series, drawn in its style. */
export function DrawnSeries({
  series: { id, style, tone },
  drawing: { lines, band, whiskers, markers, rings, bars },
}: {
  series: Series;
  drawing: Drawing;
}): JSX.Element {
  return (
    <g class={classOf(tone)} data-series={id}>
      {band.length > 0 && <path class="interval" d={`${pathThrough(band)}Z`} />}
      {bars.map((bar) => (
        <Bar {...bar} />
      ))}
      {lines.length > 0 && (
        <path class={style === "bound" ? "curve dashed" : "curve"} d={pathThrough(...lines)} />
      )}
      {whiskers.length > 0 && <path class="whisker" d={pathThrough(...whiskers)} />}
      {markers.map((point) => (
        <Marker tone={tone} {...point} />
      ))}
      {rings.map(({ x, y }) => (
        <circle class="ring" cx={x} cy={y} r={RING_RADIUS} />
      ))}
    </g>
  );
}
