// Where the parts of a slide go. It is the same for all slides of a run, so that nothing jumps.

import { LEADING, LEAST_TEXT } from "../../figure/slide";
import type { Line } from "../../generated/types";
import type { Box, Size } from "../../ui/geometry";
import { textWidth, wrap } from "../../ui/text";
import { legendFigure, litLineFigure, pseudocodeFigure } from "./asides";

const MARGIN = 22;
export const TITLE_SIZE = 26;
const LABEL_HEIGHT = LEADING * LEAST_TEXT + 2;
const GAP = 16;
/** The size of the narration, and that of short sentences, which take one line. */
const NARRATION_SIZE = 21;
const ONE_LINE_SIZE = 27;
const TEXT_COLUMN = 270;

/** The places of one run's parts. */
export interface Column {
  picture: Box;
  /** The name of its algorithm, its scores, and the heading of the beat. */
  name: Box;
  scores: Box;
  heading: Box;
  narration: Box;
  /** The whole pseudocode beside one picture, or its lit line under each of two. */
  pseudocode: Box | null;
}

export interface SlideLayout {
  title: Box;
  /** Holds the pictures, the pseudocode and the legend. */
  drawing: Box;
  columns: Column[];
  narrationSize: number;
  legend: Box | null;
}

export interface Contents {
  size: Size;
  runs: number;
  /** Every sentence that a slide of the run has. */
  sentences: string[];
  /** The pseudocode of each run, if it is shown. */
  pseudocode: Line[][] | null;
  legend: { hasOptimum: boolean } | null;
}

/** The size and the height of the narration. It gets smaller only for names of a great length. */
function fitNarration(
  sentences: string[],
  width: number,
  mostHeight: number,
): { size: number; height: number } {
  if (sentences.every((sentence) => textWidth(sentence, ONE_LINE_SIZE) <= 0.9 * width))
    return { size: ONE_LINE_SIZE, height: LEADING * ONE_LINE_SIZE };
  const heightAt = (size: number): number =>
    LEADING *
    size *
    Math.max(2, ...sentences.map((sentence) => wrap(sentence, size, width).length));
  if (heightAt(NARRATION_SIZE) <= 0.55 * mostHeight)
    return { size: NARRATION_SIZE, height: heightAt(NARRATION_SIZE) };
  let size = LEAST_TEXT;
  while (size > 6 && heightAt(size) > mostHeight) size *= 0.9;
  return { size, height: heightAt(size) };
}

/** The least width, up to about `mostWidth`, at which the pseudocode fits `height`. */
function pseudocodeWidth(lines: Line[], mostWidth: number, height: number): number {
  // A user's code has no lines to light, and starts wider because it reads badly when wrapped.
  const isCode = lines.every(({ beats }) => beats.length === 0);
  let width = isCode ? 440 : 310;
  while (width < mostWidth && pseudocodeFigure(lines, undefined, width).height > height)
    width += 20;
  return width;
}

/** The title above the pictures, and the narration below them. */
export function stacked({ size, runs, sentences, pseudocode, legend }: Contents): SlideLayout {
  const width = size.width - 2 * MARGIN;
  const columnsIn = (room: number): number => (room - GAP * (runs - 1)) / runs;
  const columnWidth = columnsIn(width);
  const headingWidth = Math.min(0.55 * columnWidth, 300);
  const narration = fitNarration(sentences, columnWidth, 0.31 * size.height);
  const narrationTop = size.height - 12 - narration.height;
  const headingTop = narrationTop - LABEL_HEIGHT;
  const legendHeight = legend ? legendFigure(width, legend.hasOptimum).height : 0;
  const top = runs > 1 ? 48 + LABEL_HEIGHT : 48;
  const bottom = headingTop - (legend ? legendHeight + 8 : 4);

  const whole = runs === 1 ? pseudocode?.[0] : undefined;
  const aside = whole ? pseudocodeWidth(whole, width / 2, bottom - top - 8) : 0;
  const lineHeight =
    pseudocode && !whole
      ? Math.max(...pseudocode.map((lines) => litLineFigure(lines, undefined, columnWidth).height))
      : 0;
  const pictureWidth = columnsIn(width - (aside > 0 ? aside + GAP : 0));
  const label = (x: number, y: number, room: number): Box => ({
    x,
    y,
    width: room,
    height: LABEL_HEIGHT,
  });
  const column = (_: unknown, side: number): Column => {
    const left = MARGIN + side * (columnWidth + GAP);
    const picture = {
      x: MARGIN + side * (pictureWidth + GAP),
      y: top,
      width: pictureWidth,
      height: bottom - top - (lineHeight > 0 ? lineHeight + 4 : 0),
    };
    return {
      picture,
      pseudocode: whole
        ? { x: MARGIN + width - aside, y: top + 8, width: aside, height: bottom - top - 8 }
        : pseudocode && { x: left, y: bottom - lineHeight, width: columnWidth, height: lineHeight },
      name: runs > 1 ? label(picture.x, 48, pictureWidth) : label(MARGIN + width - 250, 17, 250),
      heading: label(left, headingTop, headingWidth),
      scores: label(left + headingWidth, headingTop, columnWidth - headingWidth),
      narration: { x: left, y: narrationTop, width: columnWidth, height: narration.height },
    };
  };
  return {
    title: {
      x: MARGIN,
      y: 12,
      width: runs > 1 ? width : width - 260,
      height: LEADING * TITLE_SIZE,
    },
    drawing: { x: MARGIN - 8, y: top, width: width + 16, height: headingTop - top },
    columns: Array.from({ length: runs }, column),
    narrationSize: narration.size,
    legend: legend && { x: MARGIN, y: bottom + 2, width, height: legendHeight },
  };
}

/** For a tall picture of one run: it has the whole height, and all text stands beside it. */
export function sideBySide({ size, sentences, legend }: Contents): SlideLayout {
  const x = size.width - MARGIN - TEXT_COLUMN;
  const picture = { x: 8, y: 6, width: x - GAP - 8, height: size.height - 12 };
  const legendHeight = legend ? legendFigure(picture.width, legend.hasOptimum).height : 0;
  const box = (y: number, lines: number): Box => ({
    x,
    y,
    width: TEXT_COLUMN,
    height: lines * LABEL_HEIGHT,
  });
  const narration = fitNarration(sentences, TEXT_COLUMN, size.height - 240);
  return {
    title: { x, y: 14, width: TEXT_COLUMN, height: 2 * LEADING * TITLE_SIZE },
    drawing: picture,
    columns: [
      {
        picture: { ...picture, height: picture.height - legendHeight },
        pseudocode: null,
        name: box(82, 1),
        scores: box(82 + LABEL_HEIGHT, 3),
        heading: box(200, 1),
        narration: { ...box(200 + LABEL_HEIGHT, 0), height: narration.height },
      },
    ],
    narrationSize: narration.size,
    legend: legend && {
      ...picture,
      y: picture.y + picture.height - legendHeight,
      height: legendHeight,
    },
  };
}
