// The options of `simulate` that are no plain values: a list of algorithms, and a function.

import type { Host } from "../contract/host.js";
import type { OpenInstance } from "../generated/engine.js";
import { ArrivalsError, rethrow } from "./errors.js";
import type { SimulateOptions } from "./options.js";

export function simulate(
  instance: OpenInstance,
  options: SimulateOptions<unknown> | undefined,
  host?: Host,
): unknown {
  const { algorithm, perTrial } = options ?? {};
  if (perTrial !== undefined && typeof perTrial !== "function") {
    const text = "in the option perTrial: expected a function";
    throw new ArrivalsError({ kind: "option", note: { text, hints: [] } });
  }
  const list = Array.isArray(algorithm) ? { algorithm } : undefined;
  const rest =
    list || perTrial
      ? { ...options, algorithm: list ? undefined : algorithm, perTrial: undefined }
      : options;
  // The engine only stops when the function throws. What was thrown is passed on from here.
  const failures: unknown[] = [];
  const write = (csv: string): void => {
    try {
      perTrial?.(csv);
    } catch (thrown) {
      failures.push(thrown);
      throw thrown;
    }
  };
  try {
    return JSON.parse(
      rethrow(() => instance.simulate(rest ?? {}, list ?? {}, perTrial && write, host)),
    );
  } catch (thrown) {
    throw failures.length > 0 ? failures[0] : thrown;
  }
}
