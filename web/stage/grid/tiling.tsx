// Proposition 6 as small multiples: a board for each class, and one that they share.

import type { JSX } from "preact";
import { counted, formatFixed, formatNumber } from "../../ui/format";
import { Wrapped, wrappedHeight } from "../Wrapped";
import { contested } from "../marks";
import { ClassBoard, SharedBoard, type Title } from "./Boards";
import { hasRandomWeights } from "./Key";
import type { GridDrawing, GridSnapshot } from "./drawing";
import { HANDLES, divide, pack } from "./layout";
import { type GridClass, type GridLine, isHeavy, isTaken, standingOf } from "./lines";
import { type Board, handleAt } from "./paths";

/** A board with what it shows. Without a class, it is the shared one. */
interface Tile {
  board: Board | undefined;
  gridClass: GridClass | undefined;
  title?: Title;
  /** Whether it is one of the two that the end compares. */
  isCompared?: boolean;
}

/** The lines of the shared board, and its title. */
function sharedOf({ classes, frame, handling, compared }: GridSnapshot): {
  lines: GridLine[];
  name: string;
} {
  const { picked, attended } = handling;
  const all = classes.flatMap(({ lines }) => lines);
  if (picked) {
    const others = attended && attended !== picked ? [attended] : (classes[compared]?.lines ?? []);
    return { lines: [...new Set([...others, picked])], name: `Against class ${others[0]?.group}` };
  }
  if (frame.at === "start") {
    const examples = classes
      .slice(0, 2)
      .flatMap(({ lines }) => lines.find(isHeavy) ?? lines[0] ?? []);
    return { lines: examples, name: "All on one grid" };
  }
  if (frame.beat?.kind === "solve")
    return { lines: all.filter((line) => line.isPlanned), name: "Local optimum" };
  return { lines: all.filter((line) => isTaken(line) || line.isNewcomer), name: "All on one grid" };
}

function duringRun({ classes, room }: GridSnapshot): Tile[] {
  const boards = pack(classes.length, classes.length + 1, room);
  return [...classes, undefined].map((gridClass, index) => ({ gridClass, board: boards[index] }));
}

/** The class that was taken beside the best one, each over its half of Theorem 7. */
function atEnd(snapshot: GridSnapshot): { tiles: Tile[]; captions: JSX.Element[] } {
  const { scene, frame, classes, room, textSize } = snapshot;
  const q = classes.length;
  const { weights = [], best = 0, averages = [] } = scene.classes ?? {};
  const means = averages.map(([count, mean]) => `${formatFixed(mean, 2)} with ${count}`);
  const taken = classes.find(({ state }) => state === "taken");
  const rest = classes.filter((gridClass) => gridClass !== taken && gridClass.index !== best);
  const parts = rest.length > 0 ? divide(room, rest.length) : { pair: room, rest: room };
  const morals =
    hasRandomWeights(scene) && !frame.isBrief
      ? [
          `Online, the first line fixes the class. Its ${counted(q - 1, "other line")} may be heavy by a chance of 1/${q}, so it averages at most 1\u00a0+\u00a0${q - 1}/${q}, less than\u00a02.`,
          `In hindsight, OPT picks the luckiest class. That averages ${means.join(" classes, ")}, and grows without end.`,
        ]
      : [];
  const width = parts.pair.width / 2 - 14;
  const needed = Math.max(0, ...morals.map((text) => wrappedHeight(text, textSize, width) + 8));
  const foot = needed < parts.pair.height / 2 ? needed : 0;
  const pair = [0, 1].flatMap((side) =>
    pack(q, 1, {
      ...parts.pair,
      x: parts.pair.x + (side * parts.pair.width) / 2,
      width: parts.pair.width / 2,
      height: parts.pair.height - foot,
    }),
  );
  const small = pack(q, rest.length, parts.rest);
  const worth = weights[taken?.index ?? -1] ?? 0;
  const outOf = worth > frame.value ? ` of ${formatNumber(worth)}` : "";
  const earned = { notes: [outOf, ""].map((more) => `earned ${formatNumber(frame.value)}${more}`) };
  const worthOf = (index: number): string[] =>
    ["worth ", ""].map((word) => word + formatNumber(weights[index] ?? 0));
  const isBestTaken = taken?.index === best;
  const isTied = taken && !isBestTaken && worth === weights[best];
  const tiles: Tile[] = [
    {
      board: pair[0],
      gridClass: isBestTaken ? undefined : taken,
      title: { name: taken ? `Taken: class ${taken.index}` : "Taken: nothing", ...earned },
      isCompared: true,
    },
    {
      board: pair[1],
      gridClass: classes[best],
      title: { name: `${isTied ? "As good" : "Best"}: class ${best}`, notes: worthOf(best) },
      isCompared: true,
    },
    ...rest.map((gridClass, index) => ({
      gridClass,
      board: small[index],
      title: { name: `Class ${gridClass.index}`, notes: worthOf(gridClass.index) },
    })),
  ];
  const captions = pair.map(({ x, y, cell }, side) => (
    <Wrapped
      class="moral"
      text={morals[side] ?? ""}
      x={x + ((q - HANDLES) * cell) / 2}
      y={y + q * cell + 8}
      size={textSize}
      width={width}
    />
  ));
  return { tiles, captions: foot > 0 ? captions : [] };
}

export function tiling(snapshot: GridSnapshot): GridDrawing {
  const { scene, frame, handling, meetings } = snapshot;
  const isSummedUp = frame.at === "end" && scene.capacity === 1 && !handling.picked;
  const { tiles, captions } = isSummedUp
    ? atEnd(snapshot)
    : { tiles: duringRun(snapshot), captions: [] };
  const taken = [...frame.committed.values()].flatMap(({ items }) => items);
  const handles: GridDrawing["handles"] = new Map();
  const draw = ({ board, gridClass, title, isCompared }: Tile): JSX.Element | null => {
    if (!board) return null;
    if (!gridClass) {
      const { lines, name } = sharedOf(snapshot);
      return (
        <SharedBoard
          key="shared"
          {...{ board, lines }}
          title={title ?? { name }}
          contested={handling.picked ? [] : contested(frame).filter((cell) => taken.includes(cell))}
          isOnSlide={handling.isOnSlide}
        />
      );
    }
    for (const line of gridClass.lines) handles.set(line.bidder, handleAt(board, line));
    const soFar =
      frame.at === "arrival" && gridClass.state === "open"
        ? [`${standingOf(gridClass)} so far`]
        : [];
    const isUnseen = gridClass.lines.every(({ weight }) => weight === null);
    const notes = isUnseen && gridClass.state === "open" ? [] : [...soFar, standingOf(gridClass)];
    const others = gridClass.lines.filter((line) => line !== handling.picked);
    return (
      <ClassBoard
        key={gridClass.index}
        {...{ board, gridClass, handling, taken }}
        title={title ?? { name: `Class ${gridClass.index}`, notes }}
        meetings={others.flatMap(({ bidder }) => meetings[bidder] ?? [])}
        isStruck={gridClass.state === "blocked" && !isCompared && !handling.picked}
      />
    );
  };
  const content = (
    <>
      {tiles.map(draw)}
      {captions}
    </>
  );
  return { content, handles };
}
