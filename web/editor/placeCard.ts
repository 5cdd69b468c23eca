import type { Clearance } from "../stage/editing";
import { type Box, type Point, clamp } from "../ui/geometry";

const MARGIN = 6;
/** How far a card keeps from what it must not cover. */
const BERTH = 12;
/** The places that are tried lie this far apart. */
const STEP = 8;
/** Both costs are in pixels of distance from the wanted place, and exceed any distance on a stage. */
const COST_OF_COVERING = 10_000;
const COST_PAST_LIMIT = 3000;

/** The place in `view` that covers least of what should stay clear, and of those the nearest to `wanted`. */
export function placeCard(
  wanted: Box,
  view: Box,
  { avoid = [], limit = Infinity }: Clearance,
): Point {
  const { width, height } = wanted;
  const choices = (start: number, room: number, ideal: number): number[] => {
    const first = start + MARGIN;
    const last = Math.max(first, start + room - MARGIN);
    const steps = Array.from(
      { length: (last - first) / STEP + 1 },
      (_, step) => first + step * STEP,
    );
    return [clamp(ideal, first, last), ...steps, last];
  };
  let best = { x: 0, y: 0, cost: Infinity };
  for (const x of choices(view.x, view.width - width, wanted.x)) {
    const inColumn = avoid.filter((point) => point.x > x - BERTH && point.x < x + width + BERTH);
    for (const y of choices(view.y, view.height - height, wanted.y)) {
      const covered = inColumn.filter(
        (point) => point.y > y - BERTH && point.y < y + height + BERTH,
      );
      const cost =
        COST_OF_COVERING * covered.length +
        (x + width > limit ? COST_PAST_LIMIT + x : 0) +
        Math.hypot(x - wanted.x, y - wanted.y);
      if (cost < best.cost) best = { x, y, cost };
    }
  }
  return best;
}
