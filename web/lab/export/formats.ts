// The files that a plot can become. Each library is fetched when it is first used.

import { download } from "../../ui/download";
import { toPng } from "../../figure/png";
import type { Figure } from "../../figure/shapes";
import { toSvg } from "../../figure/svg";
import { type Chart, toCsv } from "../chart";
import type { Results } from "../results";
import { captionOf } from "./caption";
import { toPgfplots } from "./pgfplots";
import { plotFigure } from "./plotFigure";

async function svg(figure: Figure): Promise<string> {
  const { fontStyle } = await import("../../figure/fonts");
  const letters = figure.shapes.map((shape) => (shape.kind === "text" ? shape.text : ""));
  return toSvg(figure, fontStyle(letters.join("")));
}

async function pdf(figure: Figure, title: string): Promise<Blob> {
  const { Pdf } = await import("../../figure/pdf");
  const file = new Pdf(title, figure.width, figure.height);
  file.addPage(figure);
  return file.finish();
}

type Make = (chart: Chart, caption: string) => BlobPart | Promise<BlobPart>;

export const PLOT_FORMATS = {
  SVG: ["svg", (chart, caption) => svg(plotFigure(chart, caption))],
  PNG: ["png", (chart, caption) => toPng(plotFigure(chart, caption))],
  PDF: ["pdf", (chart, caption) => pdf(plotFigure(chart, caption), chart.title)],
  pgfplots: ["tex", toPgfplots],
  CSV: ["csv", toCsv],
} satisfies Record<string, [string, Make]>;

export type PlotFormat = keyof typeof PLOT_FORMATS;

export async function savePlot(results: Results, chart: Chart, format: PlotFormat): Promise<void> {
  const [extension, make]: [string, Make] = PLOT_FORMATS[format];
  await (await import("../../figure/fonts")).loadFonts();
  download(await make(chart, captionOf(results, chart)), chart.title, extension);
}
