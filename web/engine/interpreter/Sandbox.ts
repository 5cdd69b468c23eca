// A stranger's code in QuickJS, which is WebAssembly with a memory of its own. It has no page,
// storage, network or clock: its only ways out are the two functions that `guest` is handed.

import { type Ask, BEGUN, type Host, clipped, describe, failure } from "../../contract/host";
import { serve } from "../../contract/serve";
import { Limits } from "./Limits";
import { QuickJs, Thrown, type Value } from "./QuickJs";
import { SavedMemory } from "./SavedMemory";
import { guest } from "./guest";

const FILE = "your-code.js";
const PLACE = /your-code\.js:(\d+)(?::(\d+))?/;
/** The log keeps so many lines of one arrival, and only counts the rest. */
const MOST_LINES = 50;

/** The interpreter once it has read the code, and what that has logged. */
interface Ready {
  receive: Value;
  saved: SavedMemory;
  lines: string[];
}

/** Adds advice to the errors that beginners make most. */
function withHint(error: string): string {
  const name = /^ReferenceError: '(n|items|capacity|d|random|optimum)' is not defined/.exec(
    error,
  )?.[1];
  if (name) return `${error}; name it in the first line, as in algorithm({ ${name} })`;
  const isSorting = /^TypeError: '\d+' is read-only/.test(error);
  return isSorting
    ? `${error}; to sort or change a list that you are handed, copy it first: [...bidder.bids]`
    : error;
}

function valueOf({ dump }: Thrown): unknown {
  try {
    return JSON.parse(dump);
  } catch {
    return dump;
  }
}

/** One piece of code, for one run after another. Once it has failed, every reply is that failure. */
export class Sandbox implements Host {
  private lines: string[] = [];
  private unlogged = 0;
  private ask: Ask = () => "";
  private failed: string | undefined;
  private ready: Ready | undefined;

  private constructor(
    private readonly quickJs: QuickJs,
    private readonly limits: Limits,
    private readonly code: string,
  ) {}

  static async open(interpreter: WebAssembly.Module, code: string): Promise<Sandbox> {
    const limits = new Limits();
    return new Sandbox(await QuickJs.start(interpreter, limits), limits, code);
  }

  reset(): void {
    this.ready?.saved.restore();
    this.lines = [...(this.ready?.lines ?? [])];
  }

  send(message: string, ask: Ask): string {
    if (this.failed) return this.failed;
    const { limits } = this;
    this.ask = ask;
    limits.start();
    try {
      this.ready ??= this.read();
      const reply = this.quickJs.callWithText(this.ready.receive, message);
      const broken = limits.check();
      if (!broken) return reply || BEGUN;
      this.failed = failure(broken);
    } catch (thrown) {
      this.failed = this.failureOf(thrown instanceof Thrown ? valueOf(thrown) : thrown);
    }
    return this.failed;
  }

  takeLog(): string {
    const more = this.unlogged > 0 ? [`… and ${this.unlogged} more`] : [];
    this.unlogged = 0;
    return JSON.stringify([...this.lines.splice(0), ...more]);
  }

  private read(): Ready {
    const { quickJs, limits } = this;
    const ask = (question: string): string => {
      // Code that is past a limit gets no more work from the engine. A JSON string is a refusal.
      const broken = limits.check();
      return broken ? JSON.stringify(broken) : limits.excusing(() => this.ask(question));
    };
    const write = (line: string): string => {
      if (this.lines.length < MOST_LINES) this.lines.push(clipped(line));
      else this.unlogged++;
      return "";
    };
    const receive = quickJs.call(
      quickJs.evaluate(`(${guest.toString()})`, "guest.js"),
      quickJs.evaluate(`(${serve.toString()})`, "serve.js"),
      quickJs.expose(ask),
      quickJs.expose(write),
    );
    quickJs.evaluate(this.code, FILE);
    return { receive, saved: new SavedMemory(limits.memory), lines: [...this.lines] };
  }

  private failureOf(thrown: unknown): string {
    const { stack } = Object(thrown) as { stack?: unknown };
    const match = typeof stack === "string" ? PLACE.exec(stack) : null;
    const [, line, column = 1] = match ?? [];
    // A place that the code has made up may be anything.
    const place = [line, column].map((number) => Math.min(Number(number), this.code.length + 1));
    const broken = this.limits.check();
    const text = broken ?? withHint(this.limits.explain(describe(thrown)));
    return failure(text, line ? place : null, broken !== undefined);
  }
}
