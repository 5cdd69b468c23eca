// What a reader would hold against a plot, found from the drawing alone.

import type { Locator } from "@playwright/test";

/**
 * Texts that are cut, overprinted, on a curve or under `leastSize` pixels, and series whose name is
 * missing or neither near them nor joined to them.
 */
export function faultsOf(plot: Locator, leastSize = 0) {
  return plot.evaluate((svg: SVGSVGElement, leastSize) => {
    const faults = [];
    const frame = svg.getBoundingClientRect();
    const zoom = svg.getScreenCTM().a;
    const texts = [...svg.querySelectorAll("text")].map((element) => {
      const size = zoom * parseFloat(getComputedStyle(element).fontSize);
      const { left, right, top, bottom } = element.getBoundingClientRect();
      // A line's box is higher than its letters, which take one em.
      const middle = (top + bottom) / 2;
      const box = { left, right, top: middle - size / 2, bottom: middle + size / 2 };
      return { words: element.textContent, size, ...box };
    });
    const distance = (box, { x, y }) =>
      Math.max(box.left - x, x - box.right, box.top - y, y - box.bottom);
    const outlineOf = (shape) => {
      const length = shape.getTotalLength();
      const count = Math.ceil(length / 3) + 1;
      return Array.from({ length: count + 1 }, (_, step) =>
        shape.getPointAtLength((length * step) / count).matrixTransform(shape.getScreenCTM()),
      );
    };
    const INK = ".curve, .marker, .whisker, .ring, .bar, .mark";
    const ink = [...svg.querySelectorAll(`${INK}, .leader`)].flatMap(outlineOf);
    for (const [index, text] of texts.entries()) {
      const { words, left, right, top, bottom } = text;
      if (text.size < leastSize) faults.push(`“${words}” has ${text.size} px`);
      const isInside =
        left >= frame.left && right <= frame.right && top >= frame.top && bottom <= frame.bottom;
      if (!isInside || words.includes("…")) faults.push(`“${words}” is cut`);
      if (ink.some((point) => distance(text, point) < -1)) faults.push(`“${words}” is on a line`);
      for (const other of texts.slice(0, index))
        if (left < other.right && other.left < right && top < other.bottom && other.top < bottom)
          faults.push(`“${words}” is on “${other.words}”`);
    }

    const leaders = [...svg.querySelectorAll(".leader")].map(outlineOf);
    for (const series of svg.querySelectorAll<SVGGElement>("[data-series]")) {
      const id = series.dataset.series;
      const points = [...series.querySelectorAll(INK)].flatMap(outlineOf);
      // The axes explain the bars of the histogram.
      if (points.length === 0 || id === "trials") continue;
      const name = svg.querySelector(`[data-names="${id}"]`)?.getBoundingClientRect();
      const touches = (box, others) => others.some((point) => distance(box, point) < 14 * zoom);
      const isJoined = (leader) => {
        const [{ x, y }] = leader;
        return touches(name, leader) && touches({ left: x, right: x, top: y, bottom: y }, points);
      };
      if (!name || !(touches(name, points) || leaders.some(isJoined)))
        faults.push(`${id} has no name beside it`);
    }
    return faults;
  }, leastSize);
}

/** The pairs of series that are close in colour, or alike in both stroke and marker. */
export function lookalikesIn(plot: Locator) {
  return plot.evaluate((svg) => {
    /** Colours nearer than this in Oklab are hard to tell apart in a thin line. */
    const LEAST_DISTANCE = 0.08;
    const probe = document.body.appendChild(document.createElement("i"));
    const looks = [...svg.querySelectorAll<SVGGElement>("[data-series]:has(*)")].map((series) => {
      probe.style.color = `oklab(from ${getComputedStyle(series).color} l a b)`;
      const colour = getComputedStyle(probe)
        .color.match(/-?[\d.]+(e-\d+)?/g)
        .map(Number);
      const curve = series.querySelector(".curve");
      const marker = series.querySelector<SVGGraphicsElement>(".marker, .ring, .bar");
      const corner = marker?.getAttribute("d")?.match(/[\d.]+/g);
      const box = marker?.getBBox();
      const shape = [
        curve && getComputedStyle(curve).strokeDasharray,
        marker && [corner?.length, getComputedStyle(marker).stroke === "none"],
        corner && [corner[0] - box.x, corner[1] - box.y].map(Math.round),
      ];
      return { id: series.dataset.series, colour, shape: String(shape) };
    });
    probe.remove();
    return looks.flatMap((first, index) =>
      looks.slice(0, index).flatMap((second) => {
        const apart = Math.hypot(...first.colour.map((part, axis) => part - second.colour[axis]));
        const isAlike = apart < LEAST_DISTANCE || first.shape === second.shape;
        return isAlike ? `${first.id} and ${second.id}` : [];
      }),
    );
  });
}
