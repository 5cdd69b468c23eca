// The conflict graph of Proposition 6: a vertex for each line, and an edge where two share a cell.

import type { JSX } from "preact";
import { formatNumber } from "../../ui/format";
import type { Box, Point } from "../../ui/geometry";
import { Wrapped, wrappedHeight } from "../Wrapped";
import { Handle } from "./Handle";
import type { GridDrawing, GridSnapshot } from "./drawing";
import { type GridClass, type GridLine, isTaken, standingOf } from "./lines";
import { hueOf, polyline } from "./paths";

/** The gap between two classes, in places for a vertex. */
const GAP = 1.2;
/** An oval's length has no closed form, so it is added up from this many pieces. */
const SAMPLES = 720;

interface Oval {
  /** The point at this share of the way round, moved `outward` from the middle. */
  point: (share: number, outward?: number) => Point;
  length: number;
}

function oval(room: Box): Oval {
  const down = Math.min(room.height, 1.5 * room.width) / 2;
  const across = Math.min(room.width / 2, 1.7 * down);
  const step = (2 * Math.PI) / SAMPLES;
  let length = 0;
  const lengths: number[] = [];
  for (let piece = 0; piece < SAMPLES; piece++) {
    length += step * Math.hypot(across * Math.cos(piece * step), down * Math.sin(piece * step));
    lengths.push(length);
  }
  const point = (share: number, outward = 0): Point => {
    const angle = step * lengths.findIndex((sum) => sum >= ((share + 1) % 1) * length);
    return {
      x: room.x + room.width / 2 + (across + 1.35 * outward) * Math.sin(angle),
      y: room.y + room.height / 2 - (down + outward) * Math.cos(angle),
    };
  };
  return { point, length };
}

function noteOf({ scene, frame }: GridSnapshot, gridClass: GridClass): string {
  const { weights = [], best } = scene.classes ?? {};
  if (frame.at !== "end" || scene.capacity > 1) return standingOf(gridClass);
  if (gridClass.state === "taken") return `earned ${formatNumber(frame.value)}`;
  return `${weights[gridClass.index] === weights[best ?? 0] ? "best:" : "worth"} ${formatNumber(weights[gridClass.index] ?? 0)}`;
}

export function conflicts(snapshot: GridSnapshot): GridDrawing {
  const { scene, frame, classes, room, textSize, handling } = snapshot;
  const q = classes.length;
  const reading = `Each circle is a line. Two are joined if they share a cell${scene.capacity === 1 ? ", and then only one can win" : ""}.`;
  const top = wrappedHeight(reading, textSize, room.width - 16) + 16;
  const isNarrow = room.width < 480;
  const margin = { x: isNarrow ? 62 : 105, y: 54 };
  const { point, length } = oval({
    x: margin.x,
    y: top + margin.y,
    width: room.width - 2 * margin.x,
    height: Math.max(40, room.height - top - 2 * margin.y),
  });
  const places = q * (q + GAP);
  const pitch = Math.min(46, length / places);
  const shareOf = (group: number, row: number): number =>
    (group * (q + GAP) + ((row - (q - 1) / 2) * pitch * places) / length) / places;
  const vertexOf = ({ group, row }: GridLine): Point => point(shareOf(group, row));
  const all = classes.flatMap(({ lines }) => lines);
  const edges = (from: GridLine, to: GridLine[]): string =>
    to
      .filter(({ group }) => group !== from.group)
      .map((neighbour) => polyline([vertexOf(from), vertexOf(neighbour)]))
      .join("");
  const taken = all.filter(isTaken);
  const looked = handling.attended ?? handling.picked ?? all.find((line) => line.isNewcomer);

  const drawClass = (gridClass: GridClass): JSX.Element => {
    const spine = polyline(gridClass.lines.map(vertexOf));
    const label = point(shareOf(gridClass.index, (q - 1) / 2), pitch / 2 + (isNarrow ? 17 : 22));
    const isBest = frame.at === "end" && gridClass.index === scene.classes?.best;
    const state = gridClass.state === "blocked" && !isBest ? "struck" : gridClass.state;
    return (
      <g class={`board group ${hueOf(gridClass.index)} ${state}-class`}>
        <path class="spine" d={spine} stroke-width={1.15 * pitch} />
        {state === "struck" && <path class="strike" d={spine} stroke-width={1.15 * pitch} />}
        {gridClass.lines.map((line) => (
          <Handle {...{ line, handling, pitch }} centre={vertexOf(line)} />
        ))}
        <text class="title" x={label.x} y={label.y - 9} font-size={isNarrow ? textSize : 18}>
          {`Class ${gridClass.index}`}
        </text>
        <text class="standing" x={label.x} y={label.y + 9} font-size={textSize}>
          {noteOf(snapshot, gridClass)}
        </text>
      </g>
    );
  };
  const content = (
    <>
      <Wrapped
        class="moral"
        text={reading}
        x={room.width / 2}
        y={2}
        width={room.width - 16}
        size={textSize}
      />
      <path
        class="conflicts"
        data-testid="conflicts"
        d={all.map((line) => edges(line, all.slice(line.bidder))).join("")}
        stroke-width={6 / q ** 1.6}
      />
      {scene.capacity === 1 && taken[0] && (
        <path class="conflicts blocking" d={edges(taken[0], all)} stroke-width={1.3} />
      )}
      {looked && !isTaken(looked) && (
        <path
          class={`conflicts ${looked.marks.state === "blocked" ? "blocking" : "looked"}`}
          d={edges(looked, looked.isNewcomer && taken.length > 0 ? taken : all)}
          stroke-width={looked.isNewcomer && taken.length > 0 ? 5 : 1.5}
        />
      )}
      {classes.map(drawClass)}
    </>
  );
  return { content, handles: new Map(all.map((line) => [line.bidder, vertexOf(line)])) };
}
