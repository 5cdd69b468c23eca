// The page's names for what the engine suggests. The command has a flag for each, and the page a control.

import type { Note, Remedy } from "../generated/types";

const FORMATS: Record<string, string> = {
  matrix: "a weight matrix",
  edges: "an edge list",
  choices: "ranked choices",
};

/** What the control says that does it. */
export function nameOf(remedy: Remedy): string {
  switch (remedy.option) {
    case "simulate":
      return "the Lab’s trials";
    case "format":
      return `Read as ${FORMATS[remedy.value] ?? remedy.value}`;
    case "columns":
      return `Use columns ${remedy.value.join(", ")}`;
    case "costs":
      return "Read as costs";
    case "serveAll":
      return "Serve all";
    case "decimal":
      return `Decimal ${remedy.value === "," ? "comma" : "point"}`;
    case "header":
      return `Read the row as ${remedy.value ? "headings" : "data"}`;
    case "names":
      return remedy.value === "none" ? "No names" : `Names in column ${remedy.value}`;
    case "ignore":
      return `Skip column ${remedy.value.join(", ")}`;
    case "omit":
      return `Skip row ${remedy.value.join(", ")}`;
    case "skip":
      return remedy.value === 0 ? "Skip no row" : `Start after row ${remedy.value}`;
    case "sheet":
      return `Open ${remedy.value}`;
    case "encoding":
      return `Read as ${remedy.value}`;
    case "forbidden":
      return remedy.value === "none" ? "Keep it" : `Forbid ${remedy.value}`;
  }
}

/** A note or the cause of an error, followed by its hints. */
export function worded({ text, hints }: Note): string {
  return [text, ...hints.map(({ when, remedy }) => `${when}, use ${nameOf(remedy)}`)].join("; ");
}
