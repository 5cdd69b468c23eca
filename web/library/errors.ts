// The engine's errors and notes, in the words of the library's options.

import type { EngineError, ErrorKind, Hint, Note, Remedy } from "../generated/types.js";

function nameOf(remedy: Remedy): string {
  if (remedy.option === "simulate") return "simulate";
  const value = "value" in remedy ? remedy.value : true;
  return `{ ${remedy.option}: ${JSON.stringify(value)} }`;
}

export function worded({ text, hints }: Note): string {
  return [text, ...hints.map(({ when, remedy }) => `${when}, use ${nameOf(remedy)}`)].join("; ");
}

/** What the library throws for bad input. Test its `kind`, as the wording may change. */
export class ArrivalsError extends Error {
  readonly kind: ErrorKind;
  /** What may help. The message has them too. */
  readonly hints: Hint[];
  /** The field of a form that it is about, which no call of the library has. */
  readonly field = null;

  constructor({ kind, note }: Pick<EngineError, "kind" | "note">) {
    super(worded(note));
    this.kind = kind;
    this.hints = note.hints;
  }
}

/** Calls into the module, which throws its refusals as JSON text. Anything else is a fault. */
export function rethrow<T>(call: () => T): T {
  try {
    return call();
  } catch (thrown) {
    throw typeof thrown === "string"
      ? new ArrivalsError(JSON.parse(thrown) as EngineError)
      : thrown;
  }
}
