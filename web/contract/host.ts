// What the engine needs of a place where a user's code runs.

/** From a question of the code's to the engine's answer, both as JSON. */
export type Ask = (question: string) => string;

/** The engine calls these from inside WebAssembly, so none may throw. */
export interface Host {
  /** Forgets the last run. */
  reset(): void;
  /** The reply to a message, or a `failure`. */
  send(message: string, ask: Ask): string;
  /** The lines that were logged since the last call, as JSON. */
  takeLog(): string;
}

/** A failure or a logged line is cut after this many characters, as the code can make them any length. */
const LONGEST_TEXT = 500;

/** The start of a text. Half of a surrogate pair, which is no UTF-8, is replaced. */
export function clipped(text: string): string {
  const start = text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text;
  return new TextDecoder().decode(new TextEncoder().encode(start));
}

/** The reply that ends a run. `place` is a line and a column. */
export function failure(text: string, place: number[] | null = null, wasStopped = false): string {
  return JSON.stringify({ failure: { text: clipped(text), place, was_stopped: wasStopped } });
}

/** What was thrown, in words. */
export function describe(thrown: unknown): string {
  const { name, message } = Object(thrown) as { name?: unknown; message?: unknown };
  if (typeof message !== "string")
    return `it threw ${typeof thrown === "object" && thrown ? "an object" : String(thrown)}`;
  return typeof name === "string" && name !== "Error" ? `${name}: ${message}` : message;
}

/** The reply to the first message of a run. */
export const BEGUN = JSON.stringify({ answer: [[], false] });
