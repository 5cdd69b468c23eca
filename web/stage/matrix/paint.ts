// Draws the matrix: a row for each bidder in order of arrival, and a column for each item.

import { formatNumber } from "../../ui/format";
import type { Snapshot } from "../marks";
import { fitText } from "../../ui/text";
import { LEFT, TOP, type Viewport } from "./camera";
import { type MarkKind, markedCells } from "./markedCells";
import type { Highlight } from "./search";

type Context = CanvasRenderingContext2D;
type Palette = (name: string) => string;

/** However small a cell is, its mark has at least this many pixels a side. */
const LEAST_MARK: Record<MarkKind, number> = {
  committed: 4,
  local: 6,
  optimum: 6,
  proposed: 10,
  blocked: 10,
};

/** How opaque a bid's cell is, out of 255, by its share of the heaviest weight. */
export function alphaOf(share: number): number {
  return share > 0 ? 45 + 105 * share : 14;
}

/** Bids as shades, written pixel by pixel: a million rectangles would take too long. */
function shadesOf(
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
      const shade = alphaOf(weight / heaviest);
      for (const item of items) {
        const left = Math.floor((item - view.column) * cell.width);
        const right = Math.min(
          width,
          Math.max(left + 1, Math.floor((item + 1 - view.column) * cell.width) - gap),
        );
        for (let y = Math.max(0, top); y < bottom; y++) {
          for (let x = Math.max(0, left); x < right; x++) {
            const alpha = 4 * (y * width + x) + 3;
            if ((pixels[alpha] ?? 0) < shade) pixels[alpha] = shade;
          }
        }
      }
    }
  }
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  canvas.getContext("2d")?.putImageData(image, 0, 0);
  return canvas;
}

/** Writes the names of the bidders left of their rows, and those of the items upright above their columns. */
function paintNames(
  context: Context,
  { scene }: Snapshot,
  view: Viewport,
  colour: Palette,
  highlights: Highlight[],
): void {
  const sides = [
    { side: "row", first: view.row, pitch: view.cell.height, length: view.height },
    { side: "item", first: view.column, pitch: view.cell.width, length: view.width },
  ] as const;
  for (const { side, first, pitch, length } of sides) {
    const isRow = side === "row";
    const room = (isRow ? LEFT : TOP) - 10;
    const write = (index: number, isStressed: boolean): void => {
      const place = (index + 0.5 - first) * pitch;
      if (place < 0 || place > length) return;
      const name = isRow ? scene.bidders[scene.order[index] ?? -1]?.name : scene.items[index];
      context.save();
      if (isRow) context.translate(LEFT - 6, TOP + place);
      else {
        context.translate(LEFT + place, TOP - 5);
        context.rotate(-Math.PI / 2);
      }
      context.fillStyle = colour("proposal-wash");
      if (isStressed) context.fillRect(isRow ? -room - 3 : -3, -9, room + 6, 18);
      context.textAlign = isRow ? "right" : "left";
      context.fillStyle = colour(isStressed ? "ink" : "muted");
      context.fillText(fitText(name ?? "", 12, room), 0, 0);
      context.restore();
    };
    // Where cells are smaller than a line of text, only every so many get their name.
    const every = Math.ceil((pitch < 15 ? 34 : 15) / pitch);
    const end = first + length / pitch;
    for (let index = Math.floor(first / every) * every; index < end; index += every)
      write(index, false);
    for (const { [side]: index } of highlights) if (index !== undefined) write(index, true);
  }
}

export function paint(
  context: Context,
  snapshot: Snapshot,
  view: Viewport,
  heaviest: number,
  found: Highlight,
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
  paintNames(context, snapshot, view, colour, [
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

  // A row in view has its weights drawn if its bidder has arrived, or was searched for.
  const revealed = frame.at === "start" ? scene.order.length : frame.arrived;
  const rows = Array.from(
    { length: Math.ceil(height / cell.height) + 1 },
    (_, index) => Math.floor(view.row) + index,
  ).filter((row) => row < revealed || row === found.row);
  const shades = shadesOf(snapshot, view, heaviest, rows);
  const tint = shades.getContext("2d");
  if (tint) {
    tint.globalCompositeOperation = "source-in";
    tint.fillStyle = colour("faint");
    tint.fillRect(0, 0, shades.width, shades.height);
  }
  context.imageSmoothingEnabled = false;
  context.drawImage(shades, LEFT, TOP);

  const darkCells = new Set<string>();
  const hasNumbers = cell.width >= 34 && cell.height >= 16;
  const inks: Record<MarkKind, string> = {
    optimum: colour("optimum"),
    local: colour("local"),
    committed: colour("ink"),
    proposed: colour("proposal"),
    blocked: colour("blocked"),
  };
  for (const { kind, row, item } of markedCells(snapshot)) {
    const least = LEAST_MARK[kind];
    const across = Math.max(least, cell.width - 3);
    const down = Math.max(least, cell.height - 3);
    const box = [x(item + 0.5) - across / 2, y(row + 0.5) - down / 2, across, down] as const;
    if (kind === "committed") {
      context.fillStyle = inks[kind];
      context.fillRect(...box);
      if (hasNumbers) darkCells.add(`${row} ${item}`);
    } else {
      context.strokeStyle = inks[kind];
      context.lineWidth = hasNumbers || kind === "proposed" || kind === "blocked" ? 3 : 1.3;
      context.strokeRect(...box);
    }
  }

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
      context.fillStyle = darkCells.has(`${row} ${item}`) ? paper : ink;
      context.fillText(formatNumber(weight), x(item + 0.5), y(row + 0.5), cell.width - 6);
    }
  }
}
