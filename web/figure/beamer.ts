// A Beamer deck with a frame for each figure. TeX never holds more than one frame.

import { PgfWriter } from "./pgf";
import type { Figure } from "./shapes";

/** TeX's bold is much wider than the page's, so on a slide only large text, which has room around it, gets it. */
const LEAST_BOLD_POINTS = 10.5;

const PAGE_MACRO = String.raw`% A picture is the background of an empty frame, so that it has the whole page under any theme.
\def\arrivalspage#1{\setbeamertemplate{background}{\arrivalsfit{\paperwidth}{#1}}}`;

export class Beamer {
  private readonly writer = new PgfWriter(LEAST_BOLD_POINTS);
  private readonly frames: string[] = [];

  addFrame(figure: Figure): void {
    const picture = this.writer.picture(figure);
    this.frames.push(`{\\arrivalspage{%\n${picture}}\n\\begin{frame}[plain]\\end{frame}}\n`);
  }

  finish(): Blob {
    const preamble = [
      "% Made by Arrivals. Compile it as it is, or copy the definitions and any frames into your own deck.",
      "\\documentclass[aspectratio=169]{beamer}",
      "\\setbeamertemplate{navigation symbols}{}",
      ...this.writer.definitions(),
      PAGE_MACRO,
      "\\begin{document}\n",
    ];
    return new Blob([preamble.join("\n"), ...this.frames, "\\end{document}\n"]);
  }
}
