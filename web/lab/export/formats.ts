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

interface PlotWriter {
  extension: string;
  write: (chart: Chart, caption: string) => BlobPart | Promise<BlobPart>;
}

export const PLOT_FORMATS = {
  SVG: { extension: "svg", write: (chart, caption) => svg(plotFigure(chart, caption)) },
  PNG: { extension: "png", write: (chart, caption) => toPng(plotFigure(chart, caption)) },
  PDF: {
    extension: "pdf",
    write: (chart, caption) => pdf(plotFigure(chart, caption), chart.title),
  },
  pgfplots: { extension: "tex", write: toPgfplots },
  CSV: { extension: "csv", write: toCsv },
} satisfies Record<string, PlotWriter>;

export type PlotFormat = keyof typeof PLOT_FORMATS;

export async function savePlot(results: Results, chart: Chart, format: PlotFormat): Promise<void> {
  const { extension, write }: PlotWriter = PLOT_FORMATS[format];
  const { loadFonts } = await import("../../figure/fonts");
  await loadFonts();
  download(await write(chart, captionOf(results, chart)), chart.title, extension);
}
