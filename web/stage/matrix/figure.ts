// The matrix as a figure, for export.

import { BLOCKED, FAINT, INK, LOCAL, OPTIMUM, PROPOSAL, WASH } from "../../figure/colours";
import { type Figure, type Shape, text } from "../../figure/shapes";
import type { Size } from "../../ui/geometry";
import type { Snapshot } from "../marks";
import { type MarkKind, markedCells } from "./markedCells";

const COLOURS: Record<MarkKind, string> = {
  optimum: OPTIMUM,
  local: LOCAL.ink,
  committed: INK,
  proposed: PROPOSAL.line,
  blocked: BLOCKED.ink,
};

/** Marks of one kind that are closer than this are drawn once, which bounds the size of a figure. */
const closest = (rowsAndColumns: number): number => (rowsAndColumns > 2000 ? 9 : 1);

/** The marks alone: the weights of a large instance would swamp a figure. */
export function matrixFigure(snapshot: Snapshot, { width, height }: Size): Figure {
  const left = 34;
  const top = 30;
  const w = width - left - 12;
  const h = height - top - 8;
  const n = Math.max(1, snapshot.scene.order.length);
  const m = Math.max(1, snapshot.scene.items.length);
  const box = (
    x: number,
    y: number,
    w: number,
    h: number,
    fill: string | null,
    stroke: string | null,
  ): Shape => ({
    kind: "box",
    x,
    y,
    w,
    h,
    radius: 0,
    fill,
    stroke,
    width: 1,
    dashes: [],
    isRound: false,
    opacity: 1,
  });
  const shapes = [
    box(left, top, w, (h * snapshot.run.sample) / n, WASH, null),
    box(left, top, w, h, null, FAINT),
    box(left, top + (h * snapshot.frame.arrived) / n, w, 0.4, null, COLOURS.proposed),
    text("Items", left + w / 2, 15, 16, { anchor: "middle" }),
    text("Bidders, in order of arrival", 16, top + h / 2, 16, {
      anchor: "middle",
      isUpright: true,
    }),
  ];
  const drawn = new Set<string>();
  for (const { kind, row, item } of markedCells(snapshot)) {
    const size = kind === "committed" ? 4 : 7;
    const colour = COLOURS[kind];
    const x = left + (w * (item + 0.5)) / m - size / 2;
    const y = top + (h * (row + 0.5)) / n - size / 2;
    const spot = [kind, Math.round(x / closest(n + m)), Math.round(y / closest(n + m))].join();
    if (drawn.has(spot)) continue;
    drawn.add(spot);
    shapes.push(
      kind === "local" || kind === "optimum"
        ? box(x, y, size, size, null, colour)
        : box(x, y, size, size, colour, null),
    );
  }
  return { width, height, shapes };
}
