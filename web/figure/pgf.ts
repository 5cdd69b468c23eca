// Figures as TeX. They use PGF's basic commands, which TeX reads several times faster than TikZ.
// Both TikZ and Beamer load PGF.

import { textWidth } from "../ui/text";
import {
  BASELINE,
  type Figure,
  type PaintedShape,
  type PathLetter,
  type Text,
  coloursOf,
  outlineOf,
  round,
} from "./shapes";
import { TEXT_POINTS, TexWriter, colourName, defineColour } from "./tex";

/** A picture is written this many points wide, which is the width of a 16:9 Beamer page. */
const PICTURE_WIDTH = 455.24;

const OPERATORS: Record<PathLetter, string> = {
  M: "\\pgfpathqmoveto",
  L: "\\pgfpathqlineto",
  C: "\\pgfpathqcurveto",
  Z: "\\pgfpathclose",
};

const ALIGNMENTS: Record<Text["anchor"], string[]> = {
  start: ["left"],
  middle: [],
  end: ["right"],
};

/** No line leaves a space behind, since a figure's file may be read in the middle of a paragraph. */
const MACROS = String.raw`\makeatletter
% \arrivalsfit{width}{picture}
\def\arrivalsfit#1#2{\resizebox{#1}{!}{\sffamily\mdseries\fontsize{${TEXT_POINTS}}{12}\selectfont\frenchspacing#2}}%
% \arrivalstext{x}{y}{scale}{options of \pgftext}{colour}{greatest width}{text}
\def\arrivalstext#1#2#3#4#5#6#7{{\pgftransformshift{\pgfqpoint{#1}{#2}}\pgftransformscale{#3}%
\pgftext[base,#4]{\sbox\z@{\color{#5}#7}\ifdim\wd\z@>#6\resizebox{#6}{\height}{\box\z@}\else\box\z@\fi}}}%
% A circle or a box is worked out once, and then placed by \arrivalsuse{name}{x}{y}.
\def\arrivalsshape#1#2{\pgfsys@defobject{arrivals#1}{\pgfpointorigin}{\pgfpointorigin}{#2}}%
\def\arrivalsuse#1#2#3{\pgfsys@beginscope\pgfsys@transformshift{#2}{#3}\pgfsys@useobject{arrivals#1}{}\pgfsys@endscope}%
\makeatother`;

type Setting = "opacity" | "fill" | "stroke" | "width" | "dashes" | "cap";

/** The coordinates and the graphics state of one picture. */
class Pen {
  readonly pointsPerUnit: number;
  readonly height: number;
  private readonly settings = new Map<Setting, string>();

  constructor({ width, height }: Figure) {
    this.pointsPerUnit = PICTURE_WIDTH / width;
    this.height = height;
  }

  length(units: number): string {
    return `{${round(units * this.pointsPerUnit)}pt}`;
  }

  /** The numbers are x and y in turn. A figure counts y from its top, and TeX from the bottom. */
  points(numbers: number[]): string {
    return numbers
      .map((value, index) => this.length(index % 2 ? this.height - value : value))
      .join("");
  }

  /** Returns the command, or nothing if it is already in force. */
  set(setting: Setting, command: string): string {
    if (this.settings.get(setting) === command) return "";
    this.settings.set(setting, command);
    return command;
  }

  setOpacity(opacity: number): string {
    const value = round(opacity);
    return this.set("opacity", `\\pgfsetfillopacity{${value}}\\pgfsetstrokeopacity{${value}}`);
  }

  setPaint({ fill, stroke, width, dashes, isRound, opacity }: PaintedShape): string {
    let commands = this.setOpacity(opacity);
    if (fill) commands += this.set("fill", `\\pgfsetfillcolor{${colourName(fill)}}`);
    if (stroke) {
      const pattern = dashes.map((dash) => this.length(dash)).join("");
      commands += this.set("stroke", `\\pgfsetstrokecolor{${colourName(stroke)}}`);
      commands += this.set("width", `\\pgfsetlinewidth${this.length(width)}`);
      commands += this.set("dashes", `\\pgfsetdash{${pattern}}{0pt}`);
      commands += this.set("cap", isRound ? "\\pgfsetroundcap" : "\\pgfsetbuttcap");
    }
    return commands;
  }

  path(shape: PaintedShape): string {
    const outline = outlineOf(shape).map(
      ([letter, numbers]) => OPERATORS[letter] + this.points(numbers),
    );
    return `${outline.join("")}\\pgfusepathq${shape.fill ? "fill" : ""}${shape.stroke ? "stroke" : ""}`;
  }
}

/** TeX's letters may be wider than those that the layout measured. Past this many points, they are narrowed. */
function greatestWidth(text: string): number {
  const measured = textWidth(text, TEXT_POINTS);
  return Math.min(1.06 * measured + 5, measured + 9);
}

/** The modulus is the largest prime below 2³⁶, so every product is exact and a name is short. */
function hashOf(text: string): string {
  return [...text]
    .reduce((hash, letter) => (hash * 131 + letter.charCodeAt(0)) % 68_719_476_731, 0)
    .toString(36);
}

/** Writes the pictures of one file, and collects the definitions that they need. */
export class PgfWriter {
  private readonly texWriter = new TexWriter();
  private readonly colours = new Set<string>();
  /** The names of circles and boxes, by their commands. */
  private readonly boxNames = new Map<string, string>();

  /** Bold text that is smaller than `leastBoldPoints` is set in the regular weight. */
  constructor(private readonly leastBoldPoints = 0) {}

  /** A `pgfpicture`, to be handed to `\arrivalsfit`. */
  picture(figure: Figure): string {
    const pen = new Pen(figure);
    const corner = pen.length(figure.width) + pen.length(figure.height);
    const lines = [`\\begin{pgfpicture}{0pt}{0pt}${corner}\\pgfsetroundjoin`];
    for (const shape of figure.shapes) {
      for (const colour of coloursOf(shape)) this.colours.add(colour);
      lines.push(shape.kind === "text" ? this.write(shape, pen) : this.draw(shape, pen));
    }
    return [...lines, "\\end{pgfpicture}"].join("%\n");
  }

  /** The lines that must come before the pictures written so far. */
  definitions(): string[] {
    return [
      MACROS,
      ...[...this.colours].map(defineColour),
      ...[...this.boxNames].map(([commands, name]) => `\\arrivalsshape{${name}}{${commands}}%`),
      ...this.texWriter.definitions(),
    ];
  }

  private write({ text, x, y, size, anchor, isBold, isUpright, colour }: Text, pen: Pen): string {
    const drop = BASELINE * size;
    const points = size * pen.pointsPerUnit;
    const place = pen.points(isUpright ? [x + drop, y] : [x, y + drop]);
    const scale = (points / TEXT_POINTS).toFixed(3);
    const options = [...ALIGNMENTS[anchor], ...(isUpright ? ["rotate=90"] : [])].join();
    const words = this.texWriter.text(text, isBold && points >= this.leastBoldPoints);
    return `${pen.setOpacity(1)}\\arrivalstext${place}{${scale}}{${options}}{${colourName(colour)}}{${round(greatestWidth(text))}pt}{${words}}`;
  }

  private draw(shape: PaintedShape, pen: Pen): string {
    const paint = pen.setPaint(shape);
    if (shape.kind === "path") return paint + pen.path(shape);
    const name = this.nameOfBox(pen.path({ ...shape, x: 0, y: pen.height }));
    return `${paint}\\arrivalsuse{${name}}${pen.points([shape.x, shape.y])}`;
  }

  /** A name comes from the content, so that pictures of two exports can stand in one document. */
  private nameOfBox(commands: string): string {
    const name = this.boxNames.get(commands) ?? hashOf(commands);
    this.boxNames.set(commands, name);
    return name;
  }
}
