// The caller's own algorithm, which runs directly.

import { type Ask, BEGUN, type Host, describe, failure } from "../contract/host.js";
import { serve } from "../contract/serve.js";
import { ArrivalsError } from "./errors.js";

/** The id under which a function appears in reports. */
const OWN = "own";

class DirectHost implements Host {
  /** What the function has thrown. */
  readonly thrown: unknown[] = [];
  private run: { receive?: (message: string) => string; ask?: Ask } = {};

  constructor(private readonly algorithm: unknown) {}

  reset(): void {
    this.run = {};
  }

  send(message: string, ask: Ask): string {
    const { run } = this;
    run.ask = ask;
    try {
      if (run.receive) return run.receive(message);
      run.receive = serve(this.algorithm, message, (question) => {
        if (!run.ask) throw new Error("this can be called only during the run that it came from");
        return run.ask(question);
      });
      return BEGUN;
    } catch (thrown) {
      this.thrown.push(thrown);
      return failure(describe(thrown));
    } finally {
      run.ask = undefined;
    }
  }

  takeLog(): string {
    return "[]";
  }
}

/** Calls the engine with a host in the place of a function, if `options` name one as an algorithm. */
export function hosted<Options, Result>(
  options: Options,
  call: (options: Options, host?: Host) => Result,
): Result {
  const { algorithm } = Object(options) as { algorithm?: unknown };
  const [code, second] = [algorithm].flat().filter((listed) => typeof listed === "function");
  if (!code) return call(options);
  if (second) {
    const text =
      "a list of algorithms takes one function; calls with the same seed have the same orders";
    throw new ArrivalsError({ kind: "option", note: { text, hints: [] } });
  }
  const host = new DirectHost(code);
  const named = Array.isArray(algorithm)
    ? algorithm.map((listed: unknown) => (listed === code ? OWN : listed))
    : OWN;
  try {
    return call({ ...options, algorithm: named }, host);
  } catch (error) {
    if (error instanceof ArrivalsError && host.thrown.length > 0) error.cause = host.thrown[0];
    throw error;
  }
}
