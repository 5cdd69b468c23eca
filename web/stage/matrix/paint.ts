// Draws the matrix: a row for each bidder in order of arrival, and a column for each item.

import { formatNumber } from "../../ui/format";
import type { Snapshot } from "../marks";
import { fitText } from "../../ui/text";
import { LEFT, TOP, type Viewport } from "./camera";
import { eachMark } from "./eachMark";

export interface Found {
  row?: number;
  item?: number;
}

type Context = CanvasRenderingContext2D;
type Palette = (name: string) => string;

/** Bids as shades, written pixel by pixel: a million rectangles would take too long. */
function weights(
  { scene }: Snapshot,
  view: Viewport,
  heaviest: number,
  rows: number[],
): HTMLCanvasElement {
  const width = Math.ceil(view.width);
  const height = Math.ceil(view.height);
  const image = new ImageData(width, height);
  const pixels = image.data;
  const { cell } = view;
  const gap = cell.width > 6 && cell.height > 6 ? 1 : 0;
  for (const row of rows) {
    const top = Math.floor((row - view.row) * cell.height);
    const bottom = Math.min(
      height,
      Math.max(top + 1, Math.floor((row + 1 - view.row) * cell.height) - gap),
    );
    for (const { items, weight } of scene.bidders[scene.order[row] ?? 0]?.bids ?? []) {
      const shade = weight > 0 ? 45 + (105 * weight) / heaviest : 14;
      for (const item of items) {
        const left = Math.floor((item - view.column) * cell.width);
        const right = Math.min(
          width,
          Math.max(left + 1, Math.floor((item + 1 - view.column) * cell.width) - gap),
        );
        for (let y = Math.max(0, top); y < bottom; y++) {
          for (
            let at = 4 * (y * width + Math.max(0, left)) + 3;
            at < 4 * (y * width + right);
            at += 4
          ) {
            if ((pixels[at] ?? 0) < shade) pixels[at] = shade;
          }
        }
      }
    }
  }
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  canvas.getContext("2d")?.putImageData(image, 0, 0);
  return canvas;
}

function names(
  context: Context,
  { scene }: Snapshot,
  view: Viewport,
  colour: Palette,
  stressed: Found[],
): void {
  const { cell } = view;
  const label = (side: keyof Found, index: number, isStressed: boolean): void => {
    const place =
      side === "row"
        ? (index + 0.5 - view.row) * cell.height
        : (index + 0.5 - view.column) * cell.width;
    if (place < 0 || place > (side === "row" ? view.height : view.width)) return;
    const room = (side === "row" ? LEFT : TOP) - 10;
    context.save();
    context.translate(
      side === "row" ? LEFT - 6 : LEFT + place,
      side === "row" ? TOP + place : TOP - 5,
    );
    context.rotate(side === "row" ? 0 : -Math.PI / 2);
    context.fillStyle = colour("proposal-wash");
    if (isStressed) context.fillRect(side === "row" ? -room - 3 : -3, -9, room + 6, 18);
    context.textAlign = side === "row" ? "right" : "left";
    context.fillStyle = colour(isStressed ? "ink" : "muted");
    context.fillText(
      fitText(
        (side === "row" ? scene.bidders[scene.order[index] ?? -1]?.name : scene.items[index]) ?? "",
        12,
        room,
      ),
      0,
      0,
    );
    context.restore();
  };
  for (const [side, first, pitch, room] of [
    ["row", view.row, cell.height, view.height],
    ["item", view.column, cell.width, view.width],
  ] as const) {
    const every = Math.ceil((pitch < 15 ? 34 : 15) / pitch);
    for (
      let index = Math.floor(first / every) * every;
      index < first + room / pitch;
      index += every
    )
      label(side, index, false);
    stressed.forEach((found) => found[side] !== undefined && label(side, found[side], true));
  }
}

export function paint(
  context: Context,
  snapshot: Snapshot,
  view: Viewport,
  heaviest: number,
  found: Found,
): void {
  const { scene, run, frame } = snapshot;
  const style = getComputedStyle(context.canvas);
  const colour: Palette = (name) => style.getPropertyValue(`--${name}`);
  const { cell } = view;
  const x = (item: number): number => LEFT + (item - view.column) * cell.width;
  const y = (row: number): number => TOP + (row - view.row) * cell.height;
  const newcomer = frame.step ? frame.arrived - 1 : undefined;
  context.font = '13px "Source Sans 3 Variable", sans-serif';
  context.textBaseline = "middle";
  names(context, snapshot, view, colour, [
    found,
    { row: newcomer, item: frame.proposed?.items[0] },
  ]);

  const width = Math.min(view.width, x(scene.items.length) - LEFT);
  const height = Math.min(view.height, y(scene.order.length) - TOP);
  context.strokeStyle = colour("faint");
  context.strokeRect(LEFT - 0.5, TOP - 0.5, width + 1, height + 1);
  context.beginPath();
  context.rect(LEFT, TOP, width, height);
  context.clip();
  const band = (name: string, left: number, top: number, across: number, down: number): void => {
    context.fillStyle = colour(name);
    context.fillRect(left, top, Math.max(2, across), Math.max(2, down));
  };
  if (run.sample > 0) band("wash", LEFT, y(0), width, run.sample * cell.height);
  for (const row of [newcomer, found.row])
    if (row !== undefined)
      band(cell.height > 8 ? "proposal-wash" : "proposal", LEFT, y(row), width, cell.height);
  if (found.item !== undefined) band("proposal-wash", x(found.item), TOP, cell.width, height);

  // Those in view that have arrived, or that were searched for.
  const revealed = frame.at === "start" ? scene.order.length : frame.arrived;
  const rows = Array.from(
    { length: Math.ceil(height / cell.height) + 1 },
    (_, at) => Math.floor(view.row) + at,
  ).filter((row) => row < revealed || row === found.row);
  const shades = weights(snapshot, view, heaviest, rows);
  const tint = shades.getContext("2d");
  if (tint)
    Object.assign(tint, {
      globalCompositeOperation: "source-in",
      fillStyle: colour("faint"),
    }).fillRect(0, 0, shades.width, shades.height);
  context.imageSmoothingEnabled = false;
  context.drawImage(shades, LEFT, TOP);

  const isDark = new Set<string>();
  const hasNumbers = cell.width >= 34 && cell.height >= 16;
  const inks = {
    optimum: colour("optimum"),
    local: colour("local"),
    committed: colour("ink"),
    proposal: colour("proposal"),
    blocked: colour("blocked"),
  };
  eachMark(snapshot, (kind, row, item) => {
    const least = kind === "committed" ? 4 : kind === "local" || kind === "optimum" ? 6 : 10;
    const across = Math.max(least, cell.width - 3);
    const down = Math.max(least, cell.height - 3);
    const box = [x(item + 0.5) - across / 2, y(row + 0.5) - down / 2, across, down] as const;
    context.fillStyle = context.strokeStyle = inks[kind];
    context.lineWidth = hasNumbers || least > 6 ? 3 : 1.3;
    if (kind !== "committed") return context.strokeRect(...box);
    context.fillRect(...box);
    if (hasNumbers) isDark.add(`${row} ${item}`);
  });

  if (!hasNumbers) return;
  context.textAlign = "center";
  const ink = colour("ink");
  const paper = colour("paper");
  for (const row of rows) {
    // Where several bundles hold an item, the heaviest is written.
    const best = new Map<number, number>();
    for (const { items, weight } of scene.bidders[scene.order[row] ?? 0]?.bids ?? []) {
      for (const item of items)
        if (x(item + 1) > LEFT && x(item) < LEFT + width)
          best.set(item, Math.max(weight, best.get(item) ?? 0));
    }
    for (const [item, weight] of best) {
      context.fillStyle = isDark.has(`${row} ${item}`) ? paper : ink;
      context.fillText(formatNumber(weight), x(item + 0.5), y(row + 0.5), cell.width - 6);
    }
  }
}
