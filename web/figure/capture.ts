// From an SVG element on the page to a figure.

import { INK } from "./colours";
import { type Figure, type Paint, type Shape, moved, text } from "./shapes";

export function hexOf(css: string): string | null {
  const [red, green, blue, alpha = 1] =
    /^rgba?\((.*)\)$/.exec(css)?.[1]?.split(",").map(Number) ?? [];
  if (red === undefined || alpha === 0) return null;
  return `#${[red, green, blue].map((part) => (part ?? 0).toString(16).padStart(2, "0")).join("")}`;
}

function shapeOf(element: SVGGraphicsElement, matrix: DOMMatrix): Shape | null {
  const style = getComputedStyle(element);
  const number = (name: string): number => Number(element.getAttribute(name) ?? 0);
  const paint: Paint = {
    fill: hexOf(style.fill),
    stroke: hexOf(style.stroke),
    width: parseFloat(style.strokeWidth),
    dashes: style.strokeDasharray.match(/[\d.]+/g)?.map(Number) ?? [],
    isRound: style.strokeLinecap === "round",
    opacity: Number(style.opacity) * Number(style.strokeOpacity),
  };
  if (!paint.fill && !paint.stroke) return null;
  if (element instanceof SVGTextElement) {
    const { x, y } = matrix.transformPoint({ x: number("x"), y: number("y") });
    const look = {
      anchor: style.textAnchor,
      isBold: Number(style.fontWeight) >= 600,
      isUpright: matrix.b < -0.5,
      colour: paint.fill ?? INK,
    };
    return element.textContent
      ? text(element.textContent, x, y, parseFloat(style.fontSize), look)
      : null;
  }
  const r = number("r");
  const commands = [...(element.getAttribute("d") ?? "").matchAll(/([MLCZ])([^MLCZ]*)/g)];
  const shape: Shape =
    element instanceof SVGPathElement
      ? {
          kind: "path",
          commands: commands.map(([, letter = "", numbers = ""]) => [
            letter,
            numbers.match(/[^\s,]+/g)?.map(Number) ?? [],
          ]),
          ...paint,
        }
      : element instanceof SVGCircleElement
        ? {
            kind: "box",
            x: number("cx") - r,
            y: number("cy") - r,
            w: 2 * r,
            h: 2 * r,
            radius: r,
            ...paint,
          }
        : {
            kind: "box",
            x: number("x"),
            y: number("y"),
            w: number("width"),
            h: number("height"),
            radius: number("rx"),
            ...paint,
          };
  return moved(shape, matrix.e, matrix.f);
}

/** What an SVG element on the page shows. Its parts may be moved, and its text turned upright. */
export function capture(svg: SVGSVGElement): Figure {
  const shapes: Shape[] = [];
  const walk = (parent: Element, outer: DOMMatrix): void => {
    for (const element of parent.children) {
      if (!(element instanceof SVGGraphicsElement) || element.classList.contains("hit")) continue;
      const own = element.transform.baseVal.consolidate()?.matrix;
      const matrix = own
        ? outer.multiply(new DOMMatrix([own.a, own.b, own.c, own.d, own.e, own.f]))
        : outer;
      if (element instanceof SVGGElement) walk(element, matrix);
      else shapes.push(...[shapeOf(element, matrix) ?? []].flat());
    }
  };
  walk(svg, new DOMMatrix());
  const { width, height } = svg.viewBox.baseVal;
  return { width, height, shapes };
}
