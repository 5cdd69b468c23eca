// Exercises or solutions as an article for stock pdflatex.

import { TexWriter } from "../figure/tex";
import type { Block, Grid, Page } from "../generated/types";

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

export function toLatex(pages: Page[]): string {
  const writer = new TexWriter();
  const tex = (text: string, isBold = false): string => {
    const pieces = text
      .split(LONG_WORD)
      .flatMap((part, at) => (at % 2 ? (part.match(/(\P{M}\p{M}*){1,4}|\p{M}+/gu) ?? []) : part));
    return `{${pieces.map((piece) => writer.text(piece, isBold)).join("\\allowbreak{}")}}`;
  };
  const table = ({ columns, rows, isForm }: Grid): string => {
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
  const block = (own: Block): string => {
    if ("table" in own) return table(own.table);
    return "text" in own ? tex(own.text) : `\\textbf{${own.task[0]}.} ${tex(own.task[1])}`;
  };
  const body = pages.map(({ title, subtitle, blocks }) =>
    [`{\\Large${tex(title, true)}\\par}`, `\\textit${tex(subtitle)}`, ...blocks.map(block)].join(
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
