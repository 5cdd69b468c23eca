// A Beamer deck with a frame for each figure. It uses PGF's basic commands, which TeX reads several
// times faster than TikZ, and TeX never holds more than one frame.

import { textWidth } from "../ui/text";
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

const MACROS = String.raw`\makeatletter
% \arrivalstext{x}{y}{scale}{options of \pgftext}{colour}{greatest width}{text}
\def\arrivalstext#1#2#3#4#5#6#7{{\pgftransformshift{\pgfqpoint{#1}{#2}}\pgftransformscale{#3}%
\pgftext[base,#4]{\sbox\z@{\color{#5}#7}\ifdim\wd\z@>#6\resizebox{#6}{\height}{\box\z@}\else\box\z@\fi}}}
% A circle or a box is worked out once, and then placed by \arrivalsuse{name}{x}{y}.
\def\arrivalsshape#1#2{\pgfsys@defobject{arrivals#1}{\pgfpointorigin}{\pgfpointorigin}{#2}}
\def\arrivalsuse#1#2#3{\pgfsys@beginscope\pgfsys@transformshift{#2}{#3}\pgfsys@useobject{arrivals#1}{}\pgfsys@endscope}
\makeatother
% A picture is the background of an empty frame, so that it has the whole page under any theme.
\def\arrivalspage#1{\setbeamertemplate{background}{\resizebox{\paperwidth}{!}{\sffamily\mdseries\fontsize{10}{12}\selectfont\frenchspacing#1}}}`;

export class Beamer {
  private readonly writer = new TexWriter();
  private readonly colours = new Set<string>();
  /** The names of circles and boxes, by their commands. */
  private readonly shapes = new Map<string, string>();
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
      // TeX's letters may be wider than those that the layout measured. Past this, they are narrowed.
      const widest = Math.min(1.06 * textWidth(text, 10) + 5, textWidth(text, 10) + 9);
      const place = points(isUpright ? [x + drop, y] : [x, y + drop]);
      return `${opacity(1)}\\arrivalstext${place}{${((size * unit) / 10).toFixed(3)}}{${options}}{${colourName(colour)}}{${round(widest)}pt}{${words}}`;
    };
    const trace = (shape: Exclude<Shape, Text>): string =>
      outlineOf(shape)
        .map(([letter, numbers]) => OPERATORS[letter] + points(numbers))
        .join("") + `\\pgfusepathq${shape.fill ? "fill" : ""}${shape.stroke ? "stroke" : ""}`;
    const draw = (shape: Exclude<Shape, Text>): string => {
      const { fill, stroke } = shape;
      return [
        opacity(shape.opacity),
        fill && set("fill", `\\pgfsetfillcolor{${colourName(fill)}}`),
        stroke && set("stroke", `\\pgfsetstrokecolor{${colourName(stroke)}}`),
        stroke && set("width", `\\pgfsetlinewidth${length(shape.width)}`),
        stroke && set("dashes", `\\pgfsetdash{${shape.dashes.map(length).join("")}}{0pt}`),
        stroke && set("cap", shape.isRound ? "\\pgfsetroundcap" : "\\pgfsetbuttcap"),
        shape.kind === "box"
          ? `\\arrivalsuse{${this.nameOf(trace({ ...shape, x: 0, y: height }))}}${points([shape.x, shape.y])}`
          : trace(shape),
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

  /** A name comes from the content, so that frames of two exports can stand in one deck. */
  private nameOf(commands: string): string {
    const hash = (): string =>
      [...commands]
        .reduce((sum, letter) => (sum * 131 + letter.charCodeAt(0)) % 68_719_476_731, 0)
        .toString(36);
    const name = this.shapes.get(commands) ?? hash();
    this.shapes.set(commands, name);
    return name;
  }

  finish(): Blob {
    const preamble = [
      "% Made by Arrivals. Compile it as it is, or copy the definitions and any frames into your own deck.",
      "\\documentclass[aspectratio=169]{beamer}",
      "\\setbeamertemplate{navigation symbols}{}",
      MACROS,
      ...[...this.colours].map(defineColour),
      ...[...this.shapes].map(([commands, name]) => `\\arrivalsshape{${name}}{${commands}}`),
      ...this.writer.definitions(),
      "\\begin{document}\n",
    ];
    return new Blob([preamble.join("\n"), ...this.frames, "\\end{document}\n"]);
  }
}
