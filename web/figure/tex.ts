// Any text as TeX that prints it, under every engine and with no package.

const SYMBOLS: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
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
  "·": "$\\cdot$",
  "−": "$-$",
  "≥": "$\\geq$",
  ℓ: "$\\ell$",
  ß: "\\ss{}",
  ø: "\\o{}",
  Ø: "\\O{}",
  æ: "\\ae{}",
  Æ: "\\AE{}",
  œ: "\\oe{}",
  ł: "\\l{}",
  Ł: "\\L{}",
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
  "\u0327": "c",
};

function character(text: string): string {
  const known = SYMBOLS[text];
  if (known) return known;
  if ("#$%&_{}".includes(text)) return `\\${text}`;
  // Braces keep these from forming ligatures, or from being read as babel's shorthands.
  if ("-`'!?".includes(text)) return `{${text}}`;
  if (/[\p{Cc}\p{Z}]/u.test(text)) return " ";
  if (/[ -~]/.test(text)) return text;
  const [letter = "", accent = "", ...rest] = text.normalize("NFD");
  if (/[a-z]/i.test(letter) && ACCENTS[accent] && rest.length === 0)
    return `\\${ACCENTS[accent]}{${letter}}`;
  // pdfTeX would stop at a character that it has no glyph for, so it gets the code instead.
  return `\\ifdefined\\Umathcode{${text}}\\else[U+${text.codePointAt(0)?.toString(16).toUpperCase()}]\\fi{}`;
}

export function toTex(text: string): string {
  return [...text.normalize("NFC")].map(character).join("");
}
