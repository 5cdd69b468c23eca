// A Beamer deck with a frame for each figure. It uses PGF's basic commands, which TeX reads several
// times faster than TikZ, and TeX never holds more than one frame.

import {
  BASELINE,
  type Figure,
  type Shape,
  type Text,
  coloursOf,
  outlineOf,
  round,
} from "./shapes";
import { TexWriter, colourName, defineColour } from "./tex";

/** Of a 16:9 Beamer page, in points. */
const PAGE_WIDTH = 455.24;
/** TeX's bold is much wider than the page's, so only large text, which has room around it, gets it. */
const LEAST_BOLD_POINTS = 10.5;

const OPERATORS: Record<string, string> = {
  M: "\\pgfpathqmoveto",
  L: "\\pgfpathqlineto",
  C: "\\pgfpathqcurveto",
  Z: "\\pgfpathclose",
};

const MACROS = String.raw`% \arrivalstext{x}{y}{scale}{options of \pgftext}{colour}{text}
\def\arrivalstext#1#2#3#4#5#6{{\pgftransformshift{\pgfqpoint{#1}{#2}}\pgftransformscale{#3}\pgftext[base,#4]{\color{#5}#6}}}
% A picture is the background of an empty frame, so that it has the whole page under any theme.
\def\arrivalspage#1{\setbeamertemplate{background}{\resizebox{\paperwidth}{!}{\sffamily\mdseries\fontsize{10}{12}\selectfont\frenchspacing#1}}}`;

export class Beamer {
  private readonly writer = new TexWriter();
  private readonly colours = new Set<string>();
  private readonly frames: string[] = [];

  addFrame({ width, height, shapes }: Figure): void {
    const unit = PAGE_WIDTH / width;
    const length = (units: number): string => `{${round(units * unit)}pt}`;
    const points = (numbers: number[]): string =>
      numbers.map((value, at) => length(at % 2 ? height - value : value)).join("");

    /** A setting is written only when it changes. */
    const settings = new Map<string, string>();
    const set = (name: string, command: string): string =>
      settings.get(name) === command ? "" : (settings.set(name, command), command);
    const opacity = (value: number): string =>
      set("opacity", `\\pgfsetfillopacity{${round(value)}}\\pgfsetstrokeopacity{${round(value)}}`);

    const write = ({ text, x, y, size, anchor, isBold, isUpright, colour }: Text): string => {
      const drop = BASELINE * size;
      const options = [{ start: "left", end: "right" }[anchor], isUpright && "rotate=90"]
        .filter(Boolean)
        .join();
      const words = this.writer.text(text, isBold && size * unit >= LEAST_BOLD_POINTS);
      const place = points(isUpright ? [x + drop, y] : [x, y + drop]);
      return `${opacity(1)}\\arrivalstext${place}{${((size * unit) / 10).toFixed(3)}}{${options}}{${colourName(colour)}}{${words}}`;
    };
    const draw = (shape: Exclude<Shape, Text>): string => {
      const { fill, stroke } = shape;
      return [
        opacity(shape.opacity),
        fill && set("fill", `\\pgfsetfillcolor{${colourName(fill)}}`),
        stroke && set("stroke", `\\pgfsetstrokecolor{${colourName(stroke)}}`),
        stroke && set("width", `\\pgfsetlinewidth${length(shape.width)}`),
        stroke && set("dashes", `\\pgfsetdash{${shape.dashes.map(length).join("")}}{0pt}`),
        stroke && set("cap", shape.isRound ? "\\pgfsetroundcap" : "\\pgfsetbuttcap"),
        ...outlineOf(shape).map(([letter, numbers]) => OPERATORS[letter] + points(numbers)),
        `\\pgfusepathq${fill ? "fill" : ""}${stroke ? "stroke" : ""}`,
      ]
        .filter(Boolean)
        .join("");
    };

    shapes.flatMap(coloursOf).forEach((colour) => this.colours.add(colour));
    const picture = [
      `\\begin{pgfpicture}{0pt}{0pt}${length(width)}${length(height)}\\pgfsetroundjoin`,
      ...shapes.map((shape) => (shape.kind === "text" ? write(shape) : draw(shape))),
      "\\end{pgfpicture}",
    ];
    this.frames.push(
      `{\\arrivalspage{%\n${picture.join("%\n")}}\n\\begin{frame}[plain]\\end{frame}}\n`,
    );
  }

  finish(): Blob {
    const preamble = [
      "% Made by Arrivals. Compile it as it is, or copy the definitions and any frames into your own deck.",
      "\\documentclass[aspectratio=169]{beamer}",
      "\\setbeamertemplate{navigation symbols}{}",
      MACROS,
      ...[...this.colours].map(defineColour),
      ...this.writer.definitions(),
      "\\begin{document}\n",
    ];
    return new Blob([preamble.join("\n"), ...this.frames, "\\end{document}\n"]);
  }
}
