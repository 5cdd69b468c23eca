import { GState, jsPDF } from "jspdf";
import { FACES, bytesOf } from "./fonts";
import {
  BASELINE,
  type Figure,
  type PaintedShape,
  type PathLetter,
  type Text,
  outlineOf,
  printable,
} from "./shapes";
import { EM, trace } from "./trace";
import { toTrueType } from "./woff";

const OPERATORS: Record<PathLetter, string> = { M: "m", L: "l", C: "c", Z: "h" };

/** How much of a text's width lies before its anchor. */
const SHARE_BEFORE: Record<Text["anchor"], number> = { start: 0, middle: 0.5, end: 1 };

interface Font {
  name: string;
  /** The glyph of each code point that it has. */
  glyphs: Record<number, number>;
}

/** A piece of text in one font, or in none of ours. */
interface Span {
  font: string | undefined;
  text: string;
}

/** A PDF with a figure on each page, in vectors and with real text. A unit is a point. */
export class Pdf {
  private readonly document: jsPDF;
  /** The fonts of each weight. */
  private readonly fonts = new Map<string, Font[]>();
  private isEmpty = true;

  constructor(title: string, width: number, height: number) {
    this.document = new jsPDF({
      unit: "pt",
      format: [width, height],
      orientation: "landscape",
      compress: true,
      putOnlyUsedFonts: true,
      floatPrecision: 3,
    });
    this.document.setProperties({ title: printable(title), creator: "Arrivals" });
    for (const [weight, files] of Object.entries(FACES))
      this.fonts.set(
        weight,
        files.map((file, index) => this.addFont(`SourceSans3-${weight}-${index}`, file)),
      );
  }

  addPage(figure: Figure): void {
    if (!this.isEmpty) this.document.addPage();
    this.isEmpty = false;
    this.document.setLineJoin("round");
    for (const shape of figure.shapes) {
      if (shape.kind === "text") this.write(shape);
      else this.draw(shape);
    }
  }

  /** Makes a part of the last page a link. */
  link(url: string, x: number, y: number, width: number, height: number): void {
    this.document.link(x, y, width, height, { url });
  }

  finish(): Blob {
    return this.document.output("blob");
  }

  private addFont(name: string, file: string): Font {
    const bytes = Array.from(toTrueType(bytesOf(file)), (byte) => String.fromCharCode(byte));
    this.document.addFileToVFS(name, bytes.join(""));
    this.document.addFont(name, name, "normal");
    const font = this.document.setFont(name).getFont().metadata as {
      cmap: { unicode: { codeMap: Record<number, number> } };
    };
    return { name, glyphs: font.cmap.unicode.codeMap };
  }

  private draw(shape: PaintedShape): void {
    const { document } = this;
    const { fill, stroke, opacity } = shape;
    if (opacity < 1)
      document.saveGraphicsState().setGState(new GState({ opacity, "stroke-opacity": opacity }));
    if (fill) document.setFillColor(fill);
    if (stroke) {
      document.setDrawColor(stroke).setLineWidth(shape.width).setLineDashPattern(shape.dashes, 0);
      document.setLineCap(shape.isRound ? "round" : "butt");
    }
    document.path(
      outlineOf(shape).map(([letter, numbers]) => ({ op: OPERATORS[letter], c: numbers })),
    );
    if (fill && stroke) document.fillStroke();
    else if (fill) document.fill();
    else document.stroke();
    if (opacity < 1) document.restoreGraphicsState();
  }

  private spans({ text, isBold }: Text): Span[] {
    const fonts = this.fonts.get(isBold ? "600" : "400");
    const spans: Span[] = [];
    for (const letter of printable(text).normalize("NFC")) {
      const font = fonts?.find(({ glyphs }) => glyphs[letter.codePointAt(0) ?? 0])?.name;
      const last = spans.at(-1);
      if (last && last.font === font) last.text += letter;
      else spans.push({ font, text: letter });
    }
    return spans;
  }

  private write(shape: Text): void {
    const { document } = this;
    const { size, isUpright, colour } = shape;
    const pixel = size / EM;
    document.setFontSize(size).setTextColor(colour);
    const pieces = this.spans(shape).map(({ font, text }) => {
      if (font) return { font, text, width: document.setFont(font).getTextWidth(text) };
      const { width, rectangles } = trace(text, shape.isBold);
      return { rectangles, width: width * pixel };
    });
    const whole = pieces.reduce((sum, { width }) => sum + width, 0);
    let along = -whole * SHARE_BEFORE[shape.anchor];
    const down = BASELINE * size;
    for (const { font, text, rectangles, width } of pieces) {
      const x = shape.x + (isUpright ? down : along);
      const y = shape.y + (isUpright ? -along : down);
      if (font) document.setFont(font).text(text, x, y, { angle: isUpright ? 90 : 0 });
      else if (rectangles?.length) {
        document.setFillColor(colour);
        for (const { left, bottom, width, height } of rectangles)
          document.rect(x + left * pixel, y - bottom * pixel, width * pixel, -height * pixel, null);
        document.fill();
      }
      along += width;
    }
  }
}
