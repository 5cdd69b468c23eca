// The legend and the pseudocode, as shapes for a slide.

import { algorithmOf } from "../../engine/runs";
import { offstage } from "../../figure/offstage";
import { BLOCKED, INK, LOCAL, MUTED, PROPOSAL, WASH } from "../../figure/colours";
import { type Figure, type Shape, filledBox, moved, text } from "../../figure/shapes";
import { LEAST_TEXT } from "../../figure/slide";
import type { BeatKind, Line } from "../../generated/types";
import type { Session } from "../../state/Session";
import { formatCount } from "../../ui/format";
import { textWidth, wrap } from "../../ui/text";
import { LEGEND, Swatch } from "../Legend";

const ROW = 27;
const LINE = 22;
const INDENT = 14;

const NEUTRAL = { ink: MUTED, wash: WASH };

/** The light theme's colours of a beat, as in player/beat.css. */
export function coloursOfBeat(beat: BeatKind | undefined): typeof LOCAL {
  const colours: Partial<Record<BeatKind, typeof LOCAL>> = {
    reveal: PROPOSAL,
    "reveal-sample": PROPOSAL,
    propose: PROPOSAL,
    solve: LOCAL,
    accepted: { ...NEUTRAL, ink: INK },
    trimmed: BLOCKED,
    blocked: BLOCKED,
  };
  return (beat && colours[beat]) ?? NEUTRAL;
}

/** The legend, whose entries flow into as many rows as the width takes. */
export function legendFigure(width: number, hasOptimum: boolean): Figure {
  const shapes: Shape[] = [];
  let x = 0;
  let y = 0;
  for (const { kind, name } of LEGEND) {
    if (kind === "optimum" && !hasOptimum) continue;
    const swatch = offstage(<Swatch kind={kind} />);
    const needed = swatch.width + 4 + textWidth(name, LEAST_TEXT);
    if (x > 0 && x + needed > width) {
      x = 0;
      y += ROW;
    }
    shapes.push(...swatch.shapes.map((shape) => moved(shape, x, y + (ROW - swatch.height) / 2)));
    shapes.push(text(name, x + swatch.width + 4, y + ROW / 2, LEAST_TEXT, { colour: MUTED }));
    x += needed + 18;
  }
  return { width, height: y + ROW, shapes };
}

function lineFigure(line: Line, number: number, beat: BeatKind | undefined, width: number): Figure {
  const left = 28 + INDENT * line.indent;
  const rows = wrap(line.text, LEAST_TEXT, width - left - 4);
  const height = rows.length * LINE + 5;
  const { ink, wash } = coloursOfBeat(beat);
  const light =
    beat && line.beats.includes(beat)
      ? [filledBox(0, 0, width, height, wash), filledBox(0, 0, 3.5, height, ink)]
      : [];
  const shapes = [
    ...light,
    text(String(number), 9, 2.5 + LINE / 2, LEAST_TEXT, { colour: MUTED }),
    ...rows.map((row, index) => text(row, left, 2.5 + (index + 0.5) * LINE, LEAST_TEXT)),
  ];
  return { width, height, shapes };
}

/** The pseudocode between two rules, with the line of `beat` lit. */
export function pseudocodeFigure(lines: Line[], beat: BeatKind | undefined, width: number): Figure {
  const shapes = [filledBox(0, 0, width, 1.5, INK)];
  let y = 6;
  for (const [index, line] of lines.entries()) {
    const figure = lineFigure(line, index + 1, beat, width);
    shapes.push(...figure.shapes.map((shape) => moved(shape, 0, y)));
    y += figure.height;
  }
  return { width, height: y + 6, shapes: [...shapes, filledBox(0, y + 4.5, width, 1.5, INK)] };
}

/** Only the line of `beat`, for a slide that has no room for more. It is as high as any that can be lit. */
export function litLineFigure(lines: Line[], beat: BeatKind | undefined, width: number): Figure {
  const all = lines.map((line, index) =>
    lineFigure({ ...line, indent: 0 }, index + 1, beat, width),
  );
  const lit = all[lines.findIndex(({ beats }) => beat && beats.includes(beat))];
  const height = Math.max(
    ...all.filter((_, index) => lines[index]?.beats.length).map((figure) => figure.height),
  );
  return { width, height, shapes: lit?.shapes ?? [] };
}

/** A user's code as lines, without those that are blank or only a comment. */
function linesOfCode(code: string): Line[] {
  const lines = code.split("\n").filter((line) => !/^\s*(\/\/|$)/.test(line));
  const indentOf = (line: string): number => line.replaceAll("\t", "  ").search(/\S/) / 2;
  return lines.map((line) => ({
    // Half a step more makes room for two digits.
    indent: 0.5 + Math.min(6, indentOf(line)),
    text: line.trim(),
    beats: [],
  }));
}

/** The lines of one side's algorithm. A user's own code is shown only where it has no rival. */
export function pseudocodeOf({ scene, runs }: Session, side: number): Line[] {
  if (runs.value.length === 1 && scene.value.code !== null) return linesOfCode(scene.value.code);
  return algorithmOf(scene.value, runs.value[side]?.algorithm)?.pseudocode ?? [];
}

/** As many of the lines as fit, and then how many do not. */
export function fitted(
  lines: Line[],
  { width, height }: { width: number; height: number },
): Line[] {
  let shown = lines;
  for (let kept = Math.min(lines.length - 1, Math.floor(height / LINE)); kept >= 0; kept--) {
    if (shown.length * LINE <= height && pseudocodeFigure(shown, undefined, width).height <= height)
      break;
    shown = [
      ...lines.slice(0, kept),
      { indent: 0, text: `… and ${formatCount(lines.length - kept)} more lines`, beats: [] },
    ];
  }
  return shown;
}
