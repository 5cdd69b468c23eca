// What pdflatex and Poppler make of our files.

import { execFileSync } from "node:child_process";
import { mkdtempSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const run = (program: string, args: string[], more = {}) =>
  execFileSync(program, args, { maxBuffer: 1 << 28, ...more });

/** Compiles a TeX file, and returns the path of the PDF. */
export function compile(path: string) {
  const flags = ["-interaction=batchmode", "-halt-on-error", "-no-shell-escape", "-jobname=out"];
  run("pdflatex", [...flags, path], { cwd: dirname(path) });
  return join(dirname(path), "out.pdf");
}

export const textsOf = (pdf: string) =>
  run("pdftotext", ["-raw", pdf, "-"]).toString().split("\f").slice(0, -1);

/** The words of plain letters, which are all in one family, with their boxes. */
export function wordBoxesOf(pdf: string) {
  const boxes = run("pdftotext", ["-bbox", pdf, "-"]).toString();
  const words = boxes.matchAll(
    /xMin="(\S+)" yMin="(\S+)" xMax="(\S+)" yMax="(\S+)">([A-Za-z0-9]+)</g,
  );
  return [...words].map((match) => {
    const [left, top, right, bottom] = match.slice(1, 5).map(Number);
    return { word: match[5], left, top, right, bottom };
  });
}

function leastWordHeight(pdf: string) {
  // An upright word is as high as it is long, which is more than the others.
  return wordBoxesOf(pdf).reduce(
    (least, { top, bottom }) => Math.min(least, bottom - top),
    Infinity,
  );
}

/** The least font size in points, measured against a word that Beamer sets at 10. */
export function leastFontSize(pdf: string) {
  const reference = join(mkdtempSync(join(dirname(pdf), "reference")), "ten.tex");
  writeFileSync(
    reference,
    String.raw`\documentclass[10pt,aspectratio=169]{beamer}\begin{document}\begin{frame}Word\end{frame}\end{document}`,
  );
  return (10 * leastWordHeight(pdf)) / leastWordHeight(compile(reference));
}

/** The share of a page that is not white, and the shares of its width and height that this spans. */
export function inkOn(pdf: string, page: number) {
  const side = 200;
  const size = ["-scale-to-x", `${side}`, "-scale-to-y", `${side}`];
  const pixels = run("pdftoppm", [
    "-gray",
    "-f",
    `${page}`,
    "-l",
    `${page}`,
    ...size,
    pdf,
  ]).subarray(-side * side);
  const inked = [...pixels.keys()].filter((pixel) => pixels[pixel] < 245);
  const span = (places: number[]) => (Math.max(...places) - Math.min(...places)) / side;
  return {
    ink: inked.length / pixels.length,
    across: span(inked.map((pixel) => pixel % side)),
    down: span(inked.map((pixel) => Math.floor(pixel / side))),
  };
}

export function pagesOf(pdf: string) {
  const links = [
    ...run("pdfinfo", ["-url", pdf])
      .toString()
      .matchAll(/^ *(\d+) +Annotation +(\S+)/gm),
  ];
  return textsOf(pdf).map((text, index) => ({
    text: text.replaceAll("\n", " "),
    links: links.filter(([, page]) => Number(page) === index + 1).map(([, , link]) => link),
    ...inkOn(pdf, index + 1),
  }));
}
