// The matrix as a figure, for export.

import { type Figure, INK, type Shape, text } from "../../export/figure";
import type { Size } from "../../ui/geometry";
import type { Sight } from "../marks";
import { type MarkKind, eachMark } from "./eachMark";

const COLOURS: Record<MarkKind, string> = {
  optimum: "#0d7a5b",
  local: "#2457c5",
  committed: INK,
  proposal: "#d97f00",
  blocked: "#c22f2f",
};

/** The marks alone: the weights of a large instance would swamp a figure. */
export function matrixFigure(sight: Sight, { width, height }: Size): Figure {
  const [left, top] = [34, 30];
  const [w, h] = [width - left - 12, height - top - 8];
  const [n, m] = [Math.max(1, sight.scene.order.length), Math.max(1, sight.scene.items.length)];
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
    box(left, top, w, (h * sight.run.sample) / n, "#ebe8e0", null),
    box(left, top, w, h, null, "#8a8d94"),
    box(left, top + (h * sight.frame.arrived) / n, w, 0.4, null, COLOURS.proposal),
    text("Items", left + w / 2, 15, 14, { anchor: "middle" }),
    text("Bidders, in order of arrival", 16, top + h / 2, 14, {
      anchor: "middle",
      isUpright: true,
    }),
  ];
  eachMark(sight, (kind, row, item) => {
    const [size, colour] = [kind === "committed" ? 4 : 7, COLOURS[kind]];
    const [x, y] = [
      left + (w * (item + 0.5)) / m - size / 2,
      top + (h * (row + 0.5)) / n - size / 2,
    ];
    shapes.push(
      kind === "local" || kind === "optimum"
        ? box(x, y, size, size, null, colour)
        : box(x, y, size, size, colour, null),
    );
  });
  return { width, height, shapes };
}
