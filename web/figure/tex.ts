// Any text as TeX that prints it, under every engine and with no package.

import { EM, trace } from "./trace";

/** The size at which text is written. A picture scales it from there. */
export const TEXT_POINTS = 10;
/** From a pixel of a traced letter to PDF's points, of which TeX's 10 make 9.96. */
const PIXEL = (9.96 / EM).toFixed(5);

const SYMBOLS: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "^": "{\\ttfamily\\char94}",
  "~": "{\\ttfamily\\char126}",
  _: "{\\ttfamily\\char95}",
  $: "{\\char36}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  '"': "{\\ttfamily\\char34}",
  "“": "``",
  "”": "''",
  "‘": "`",
  "’": "'",
  "–": "--",
  "—": "---",
  "…": "\\dots{}",
  "×": "$\\times$",
  "÷": "$\\div$",
  "±": "$\\pm$",
  "·": "$\\cdot$",
  "−": "$-$",
  "≥": "$\\geq$",
  "≤": "$\\leq$",
  "≈": "$\\approx$",
  ℓ: "$\\ell$",
  ß: "\\ss{}",
  ø: "\\o{}",
  Ø: "\\O{}",
  æ: "\\ae{}",
  Æ: "\\AE{}",
  œ: "\\oe{}",
  Œ: "\\OE{}",
  ı: "\\i{}",
};

const ACCENTS: Record<string, string> = {
  "\u0300": "`",
  "\u0301": "'",
  "\u0302": "^",
  "\u0303": "~",
  "\u0304": "=",
  "\u0306": "u",
  "\u0307": ".",
  "\u0308": '"',
  "\u030a": "r",
  "\u030b": "H",
  "\u030c": "v",
};

/** These are drawn where TeX has no glyph. Other scripts have too many letters, or join them. */
const DRAWN = /^[\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{P}\p{Sm}\p{Sc}\p{Lm}]\p{M}{0,3}$/u;

/**
 * `\arrivalsletter{letter}{its UTF-16}{how pdfTeX builds it}`. XeTeX and LuaTeX get the letter. Under
 * pdfTeX it is marked with its code, so that it can be searched and copied; a reader places that
 * code by the invisible full stops at its ends.
 */
const MACROS = String.raw`\def\arrivalsletter#1#2#3{\leavevmode\ifdefined\Umathcode#1\else\ifnum\pdfoutput>0
\pdfliteral page{/Span<</ActualText<FEFF#2>>>BDC}\rlap{\arrivalsunseen}#3\llap{\arrivalsunseen}\pdfliteral page{EMC}\else#3\fi\fi}%
\def\arrivalsunseen{\pdfliteral page{3 Tr}.\pdfliteral page{0 Tr}}%
\def\arrivalsdraw#1#2{\ifnum\pdfoutput>0 \pdfliteral{q ${PIXEL} 0 0 ${PIXEL} 0 0 cm #2 f Q}\kern#1pt\else?\fi}%`;

const utf16 = (text: string): string =>
  text
    .split("")
    .map((unit) => unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0"))
    .join("");

/** Writes the text of one file, and collects the definitions that it needs. */
export class TexWriter {
  private readonly drawings = new Map<string, string>();

  /** The lines that must come before the text written so far. */
  definitions(): string[] {
    const drawings = [...this.drawings].map(
      ([name, body]) => `\\expandafter\\def\\csname ${name}\\endcsname{${body}}%`,
    );
    return [MACROS, ...drawings];
  }

  text(text: string, isBold: boolean): string {
    const letters = text.normalize("NFC").match(/\P{M}\p{M}*|\p{M}+/gu) ?? [];
    return (
      (isBold ? "\\bfseries " : "") + letters.map((letter) => this.letter(letter, isBold)).join("")
    );
  }

  private letter(text: string, isBold: boolean): string {
    const known = SYMBOLS[text];
    if (known) return known;
    if (/^[#%&{}]$/.test(text)) return `\\${text}`;
    // Braces keep these from forming ligatures, or from being read as babel's shorthands.
    if (/^[-`'!?]$/.test(text)) return `{${text}}`;
    if (/^[\p{Cc}\p{Cf}\p{Cs}\p{Z}]/u.test(text)) return " ";
    if (/^[ -~]$/.test(text)) return text;
    // A mark on one of TeX's special characters must not bring that character along.
    const literal = text.replace(/^[^\p{L}\P{ASCII}]/u, "");
    return `\\arrivalsletter{${literal}}{${utf16(text)}}{${this.build(text, isBold)}}`;
  }

  /** Builds a letter from TeX's own letter and accent if it has them, and else from a drawing. */
  private build(text: string, isBold: boolean): string {
    const [base = "", accent = "", ...rest] = text.normalize("NFD");
    if (/[a-z]/i.test(base) && ACCENTS[accent] && rest.length === 0)
      return `\\${ACCENTS[accent]}{${"ij".includes(base) ? "\\" : ""}${base}}`;
    if (!DRAWN.test(text)) return `[U+${text.codePointAt(0)?.toString(16).toUpperCase()}]`;
    const name = `arrivals${utf16(text)}${isBold ? "b" : ""}`;
    if (!this.drawings.has(name)) {
      const { width, rectangles } = trace(text, isBold);
      const path = rectangles
        .map((box) => `${box.left} ${box.bottom} ${box.width} ${box.height} re`)
        .join(" ");
      this.drawings.set(
        name,
        `\\arrivalsdraw{${((TEXT_POINTS * width) / EM).toFixed(2)}}{${path}}`,
      );
    }
    return `\\csname ${name}\\endcsname`;
  }
}

export const colourName = (hex: string): string => `arrivals${hex.slice(1)}`;

export function defineColour(hex: string): string {
  return `\\definecolor{${colourName(hex)}}{HTML}{${hex.slice(1).toUpperCase()}}%`;
}
