import type { JSX } from "preact";
import type { Point } from "../ui/geometry";
import { type Marks, lookOf } from "./marks";
import "./strokes.css";

/** The bands that lie under all lines: the local optimum, and the offline one. */
export function Bands({ path, marks }: { path: string; marks: Marks }): JSX.Element {
  return (
    <>
      {marks.chance !== undefined && marks.chance > 0 && (
        <path
          class="band shaded"
          d={path}
          style={{ strokeWidth: 2 + 20 * marks.chance, opacity: 0.25 + 0.6 * marks.chance }}
        />
      )}
      {marks.isOptimal && <path class="band optimum" d={path} />}
      {marks.share > 0 && (
        <path class="band local" d={path} style={{ "--width": `${6 + 11 * marks.share}px` }} />
      )}
    </>
  );
}

/** A bid's own line. Its stroke tells its state, so that no colour is needed to read it. */
export function Strokes({ path, marks }: { path: string; marks: Marks }): JSX.Element {
  const look = lookOf(marks);
  return <path key={look} class={`line ${look} ${marks.isStressed ? "stressed" : ""}`} d={path} />;
}

/** An arrowhead at `tip`, on a line that comes from `from`. */
export function Arrowhead({
  from,
  tip,
  length = 22,
}: {
  from: Point;
  tip: Point;
  length?: number;
}): JSX.Element {
  const angle = Math.atan2(tip.y - from.y, tip.x - from.x);
  const corner = (turn: number): string =>
    `${tip.x - length * Math.cos(angle + turn)} ${tip.y - length * Math.sin(angle + turn)}`;
  return <path class="arrowhead" d={`M${tip.x} ${tip.y}L${corner(0.46)}L${corner(-0.46)}Z`} />;
}

/** The sign that a proposal is blocked. */
export function Cross({ centre, radius = 11 }: { centre: Point; radius?: number }): JSX.Element {
  const arm = radius * 0.4;
  return (
    <g class="cross" transform={`translate(${centre.x} ${centre.y})`}>
      <circle r={radius} />
      <path d={`M${-arm} ${-arm}L${arm} ${arm}M${arm} ${-arm}L${-arm} ${arm}`} />
    </g>
  );
}
