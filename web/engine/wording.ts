// The page's names for what the engine suggests. The command has a flag for each, and the page a control.

import type { Note, Remedy } from "../generated/types";

const FORMATS: Record<string, string> = { matrix: "a weight matrix", edges: "an edge list" };

function nameOf(remedy: Remedy): string {
  switch (remedy.option) {
    case "simulate":
      return "the Lab’s trials";
    case "format":
      return `“Read as ${FORMATS[remedy.value] ?? remedy.value}”`;
    case "columns":
      return "“Choose columns”";
    case "costs":
      return "“The numbers are: Costs”";
    case "decimal":
      return `“Decimal mark: ${remedy.value === "," ? "Comma" : "Point"}”`;
  }
}

/** A note or the cause of an error, followed by its hints. */
export function worded({ text, hints }: Note): string {
  return [text, ...hints.map(({ when, remedy }) => `${when}, use ${nameOf(remedy)}`)].join("; ");
}
