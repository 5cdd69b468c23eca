// What stands around a user's code inside the interpreter.

import type { Ask } from "../../contract/host";
import type { serve } from "../../contract/serve";

declare const algorithm: unknown;

/**
 * Sets the globals up, and returns the function that takes the engine's messages. Its reply to the
 * first is empty. The text of `guest` is what runs, so it must use nothing from outside itself.
 */
export function guest(
  begin: typeof serve,
  ask: Ask,
  write: (line: string) => void,
): (message: string) => string {
  let receive: ((message: string) => string) | undefined;
  let logs = true;

  /** Replaces what JSON.stringify would drop or refuse. */
  const plain = (_: string, value: unknown): unknown => {
    if (value instanceof Map || value instanceof Set) return [...value];
    const isLost = typeof value === "bigint" || (typeof value === "number" && !isFinite(value));
    return isLost ? String(value) : value;
  };
  const worded = (value: unknown): string => {
    if (value instanceof Error) return String(value);
    if (value === null || typeof value !== "object") return String(value);
    try {
      return JSON.stringify(value, plain);
    } catch {
      return "[an object that holds itself]";
    }
  };
  const log = (...values: unknown[]): void => {
    if (logs) write(values.map(worded).join(" "));
  };
  Object.assign(globalThis, { console: { log, info: log, warn: log, error: log, debug: log } });
  // The interpreter seeds Math.random from the clock, so a run that used it could not be replayed.
  Math.random = (): never => {
    throw new Error("Math.random cannot be replayed; use the random that algorithm is handed");
  };

  return (message) => {
    if (receive) return receive(message);
    logs = (JSON.parse(message) as { logs: boolean }).logs;
    receive = begin(typeof algorithm === "undefined" ? undefined : algorithm, message, ask);
    return "";
  };
}
