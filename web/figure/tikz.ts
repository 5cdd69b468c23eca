import { PgfWriter } from "./pgf";
import type { Figure } from "./shapes";

/** A file for `\input`, which draws the figure as wide as the line. Its macros stay inside a group. */
export function toTikz(figure: Figure): string {
  const writer = new PgfWriter();
  const picture = writer.picture(figure);
  return [
    "% Made by Arrivals. \\input this file; it needs \\usepackage{tikz}.",
    "\\begingroup",
    ...writer.definitions(),
    `\\arrivalsfit{\\linewidth}{%\n${picture}}%`,
    "\\endgroup\n",
  ].join("\n");
}
