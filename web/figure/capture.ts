// From an SVG element on the page to a figure. What a figure cannot hold is an error, so that an
// export never differs from the page in silence.

import { INK } from "./colours";
import {
  type Commands,
  type Figure,
  type Paint,
  type PathLetter,
  type Shape,
  type Text,
  moved,
  text,
} from "./shapes";

/** How many numbers follow each path command that a figure can hold. */
const NUMBER_COUNTS: Record<PathLetter, number> = { M: 2, L: 2, C: 6, Z: 0 };
/** Browsers keep a matrix in single precision. */
const MATRIX_ROUNDING = 1e-6;
const LEAST_BOLD_WEIGHT = 600;

const unknown = (what: string): Error => new Error(`an export cannot draw ${what}`);

/** A computed colour as #rrggbb, or null if it is none or transparent. */
export function hexOf(css: string): string | null {
  const [red, green, blue, alpha = 1] =
    /^rgba?\((.*)\)$/.exec(css)?.[1]?.split(",").map(Number) ?? [];
  if (red === undefined || alpha === 0) return null;
  return `#${[red, green, blue].map((part) => (part ?? 0).toString(16).padStart(2, "0")).join("")}`;
}

const isPathLetter = (letter: string): letter is PathLetter => Object.hasOwn(NUMBER_COUNTS, letter);

function commandsOf(pathData: string): Commands {
  // Every letter starts a command, except the e of an exponent.
  const commands = pathData.trim().match(/.[^a-df-z]*/gis) ?? [];
  return commands.map((command) => {
    const letter = command.charAt(0);
    const words = command.slice(1).match(/[^\s,]+/g) ?? [];
    const numbers = words.map(Number);
    if (
      !isPathLetter(letter) ||
      numbers.length !== NUMBER_COUNTS[letter] ||
      !numbers.every(Number.isFinite)
    )
      throw unknown(`the path command "${command.trim()}"`);
    return [letter, numbers];
  });
}

/** Whether a matrix turns by this angle and otherwise only moves. */
function turnsBy({ a, b, c, d }: DOMMatrix, degrees: number): boolean {
  const cos = Math.cos((degrees * Math.PI) / 180);
  const sin = Math.sin((degrees * Math.PI) / 180);
  return Math.hypot(a - cos, b - sin, c + sin, d - cos) < MATRIX_ROUNDING;
}

/** From an element's coordinates to the figure's, where `outer` is that of its parent. */
function matrixOf(element: SVGGraphicsElement, outer: DOMMatrix): DOMMatrix {
  const attribute = element.transform.baseVal.consolidate()?.matrix;
  const style = getComputedStyle(element);
  // Some browsers report the attribute as the property `transform`.
  for (const property of ["translate", "rotate", "scale", ...(attribute ? [] : ["transform"])]) {
    const value = style.getPropertyValue(property);
    if (value && value !== "none") throw unknown(`the style "${property}: ${value}"`);
  }
  if (!attribute) return outer;
  const { a, b, c, d, e, f } = attribute;
  return outer.multiply(new DOMMatrix([a, b, c, d, e, f]));
}

const numberOf = (element: Element, attribute: string): number =>
  Number(element.getAttribute(attribute) ?? 0);

function paintOf(element: Element): Paint {
  const style = getComputedStyle(element);
  return {
    fill: hexOf(style.fill),
    stroke: hexOf(style.stroke),
    width: parseFloat(style.strokeWidth),
    dashes: style.strokeDasharray.match(/[\d.]+/g)?.map(Number) ?? [],
    isRound: style.strokeLinecap === "round",
    opacity: Number(style.opacity) * Number(style.strokeOpacity),
  };
}

function textOf(element: SVGTextElement, matrix: DOMMatrix, { fill }: Paint): Text {
  const [child] = element.children;
  if (child) throw unknown(`<${child.tagName}> inside a text`);
  const style = getComputedStyle(element);
  const { x, y } = matrix.transformPoint({ x: numberOf(element, "x"), y: numberOf(element, "y") });
  return text(element.textContent, x, y, parseFloat(style.fontSize), {
    anchor: style.textAnchor as Text["anchor"],
    isBold: Number(style.fontWeight) >= LEAST_BOLD_WEIGHT,
    isUpright: turnsBy(matrix, -90),
    colour: fill ?? INK,
  });
}

/** A path, a circle or a rectangle, in its own coordinates. */
function geometryOf(element: Element, paint: Paint): Shape {
  const number = (attribute: string): number => numberOf(element, attribute);
  if (element instanceof SVGPathElement)
    return { kind: "path", commands: commandsOf(element.getAttribute("d") ?? ""), ...paint };
  if (element instanceof SVGCircleElement) {
    const radius = number("r");
    const corner = { x: number("cx") - radius, y: number("cy") - radius };
    return { kind: "box", ...corner, w: 2 * radius, h: 2 * radius, radius, ...paint };
  }
  if (element instanceof SVGRectElement) {
    const size = { w: number("width"), h: number("height") };
    return { kind: "box", x: number("x"), y: number("y"), ...size, radius: number("rx"), ...paint };
  }
  throw unknown(`<${element.tagName}>`);
}

function shapesOf(element: Element, outer: DOMMatrix): Shape[] {
  // Tooltips and the areas that catch the pointer are no part of the picture.
  if (element instanceof SVGTitleElement || element.classList.contains("hit")) return [];
  if (!(element instanceof SVGGraphicsElement)) throw unknown(`<${element.tagName}>`);
  if (getComputedStyle(element).opacity === "0") return [];
  const matrix = matrixOf(element, outer);
  if (element instanceof SVGGElement) return shapesIn(element, matrix);

  const isText = element instanceof SVGTextElement;
  if (!turnsBy(matrix, 0) && !(isText && turnsBy(matrix, -90)))
    throw unknown(`a <${element.tagName}> that is turned, scaled or skewed`);
  const paint = paintOf(element);
  const shape = isText
    ? textOf(element, matrix, paint)
    : moved(geometryOf(element, paint), matrix.e, matrix.f);
  const isBlank = (!paint.fill && !paint.stroke) || (isText && !element.textContent);
  return isBlank ? [] : [shape];
}

function shapesIn(parent: Element, matrix: DOMMatrix): Shape[] {
  return [...parent.children].flatMap((child) => shapesOf(child, matrix));
}

/**
 * What an SVG element on the page shows. It may hold groups, rectangles, circles, text, and paths
 * of absolute M, L, C and Z. These may be moved, and text may be turned upright. It throws on any
 * other element, path command or transform.
 */
export function capture(svg: SVGSVGElement): Figure {
  const { width, height } = svg.viewBox.baseVal;
  return { width, height, shapes: shapesIn(svg, new DOMMatrix()) };
}
