// Exercises or solutions as an article for stock pdflatex.

import { TexWriter } from "../figure/tex";
import type { Block, PrintedTable, Page } from "../generated/types";

const PREAMBLE = String.raw`% Made by Arrivals.
\documentclass[a4paper]{article}
\usepackage[margin=18mm]{geometry}
\usepackage{array,longtable}
\pagestyle{empty}
\frenchspacing
\raggedright
\setlength{\parskip}{5pt}
\setlength{\LTleft}{0pt}\setlength{\LTpre}{3pt}\setlength{\LTpost}{3pt}
\setlength{\tabcolsep}{4pt}\setlength{\extrarowheight}{2pt}
% A column that takes this share of the line.
\newcolumntype{C}[1]{>{\raggedright\arraybackslash}p{\dimexpr#1\linewidth-2\tabcolsep-2\arrayrulewidth}}`;

/** A longer word may be broken anywhere, so that a name stays within its cell. */
const LONG_WORD = /(\S{14,})/u;
/** Up to four letters, each with its accents. */
const FEW_LETTERS = /(\P{M}\p{M}*){1,4}|\p{M}+/gu;

export function toLatex(pages: Page[]): string {
  const writer = new TexWriter();
  const tex = (text: string, isBold = false): string => {
    // Splitting by a pattern with a group leaves the long words at the odd places.
    const pieces = text
      .split(LONG_WORD)
      .flatMap((part, index) => (index % 2 ? (part.match(FEW_LETTERS) ?? []) : part));
    return `{${pieces.map((piece) => writer.text(piece, isBold)).join("\\allowbreak{}")}}`;
  };
  const table = ({ columns, rows, isForm }: PrintedTable): string => {
    const room = isForm ? "\\rule[-8mm]{0pt}{8mm}" : "";
    const row = (cells: string[], strut: string): string =>
      `${strut}${cells.join(" & ")} \\\\ \\hline`;
    const headings = columns.map(([heading]) => tex(heading, true));
    return [
      `\\begin{longtable}{|${columns.map(([, width]) => `C{${width.toFixed(3)}}|`).join("")}}`,
      `\\hline ${row(headings, "")} \\endhead`,
      ...rows.map((cells) =>
        row(
          cells.map((cell) => tex(cell)),
          room,
        ),
      ),
      "\\end{longtable}",
    ].join("\n");
  };
  const blockOf = (block: Block): string => {
    if ("table" in block) return table(block.table);
    if ("text" in block) return tex(block.text);
    const [number, task] = block.task;
    return `\\textbf{${number}.} ${tex(task)}`;
  };
  const body = pages.map(({ title, subtitle, blocks }) =>
    [`{\\Large${tex(title, true)}\\par}`, `\\textit${tex(subtitle)}`, ...blocks.map(blockOf)].join(
      "\n\n",
    ),
  );
  const document = body.join("\n\n\\clearpage\n");
  return [
    PREAMBLE,
    ...writer.definitions(),
    "\\begin{document}",
    document,
    "\\end{document}\n",
  ].join("\n");
}
