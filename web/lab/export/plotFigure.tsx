import { offstage } from "../../figure/offstage";
import { MUTED } from "../../figure/colours";
import { type Figure, moved, text } from "../../figure/shapes";
import { wrap } from "../../ui/text";
import { Plot } from "../Plot";
import type { Chart } from "../chart";

const PLOT = { width: 720, height: 400 };
const MARGIN = 14;
const TITLE = 19;
const CAPTION = 13;
/** Many programs ignore the fonts in an SVG file, and take a wider one. */
const SLACK = 1.25;

/** A plot with its title above and its caption below. */
export function plotFigure(chart: Chart, caption: string): Figure {
  const lines = (words: string, size: number): string[] => wrap(words, size, PLOT.width / SLACK);
  const title = lines(chart.title, TITLE).map((line, row) =>
    text(line, MARGIN + 4, MARGIN + (row + 0.5) * 1.25 * TITLE, TITLE, { isBold: true }),
  );
  const top = MARGIN + title.length * 1.25 * TITLE + 6;
  const plot = offstage(<Plot chart={chart} size={PLOT} slack={SLACK} />);
  const bottom = top + plot.height + 10;
  const below = lines(caption, CAPTION).map((line, row) =>
    text(line, MARGIN + 4, bottom + (row + 0.5) * 1.35 * CAPTION, CAPTION, { colour: MUTED }),
  );
  return {
    width: plot.width + 2 * MARGIN,
    height: bottom + below.length * 1.35 * CAPTION + MARGIN,
    shapes: [...title, ...plot.shapes.map((shape) => moved(shape, MARGIN, top)), ...below],
  };
}
