// A stranger's code in QuickJS, which is WebAssembly with a memory of its own. It has no page,
// storage, network or clock: its only ways out are the two functions that `guest` is handed.

import loadModule from "@jitl/quickjs-wasmfile-release-sync/emscripten-module";
import { QuickJSFFI } from "@jitl/quickjs-wasmfile-release-sync/ffi";
import {
  DefaultIntrinsics,
  type QuickJSContext,
  type QuickJSHandle,
  QuickJSWASMModule,
} from "quickjs-emscripten-core";
import { type Ask, BEGUN, type Host, clipped, describe, failure } from "../../contract/host";
import { serve } from "../../contract/serve";
import { Limits } from "./Limits";
import { Snapshot } from "./Snapshot";
import { guest } from "./guest";

const FILE = "your-code.js";
const PLACE = /your-code\.js:(\d+)(?::(\d+))?/;
/** Of one arrival. */
const MOST_LINES = 50;
/** Small enough that the browser's own stack lasts longer. */
const STACK_BYTES = 128 * 1024;

type Outcome = { value: QuickJSHandle; error?: undefined } | { error: QuickJSHandle };

/** The code has thrown something, or was interrupted. */
class Thrown extends Error {
  constructor(readonly value: unknown) {
    super();
  }
}

/** One piece of code, for one run after another. After a failure it only repeats that. */
export class Sandbox implements Host {
  private lines: string[] = [];
  private unlogged = 0;
  private ask: Ask = () => "";
  private failed: string | undefined;
  /** The interpreter once it has read the code, and what that has logged. */
  private ready: { receive: QuickJSHandle; snapshot: Snapshot; lines: string[] } | undefined;

  private constructor(
    private readonly context: QuickJSContext,
    private readonly limits: Limits,
    private readonly code: string,
  ) {}

  static async open(interpreter: WebAssembly.Module, code: string): Promise<Sandbox> {
    const limits = new Limits();
    const module = await loadModule({
      wasmMemory: limits.memory,
      instantiateWasm: (imports, done) => {
        const meter = { tick: limits.tick };
        const instance = new WebAssembly.Instance(interpreter, { ...imports, meter });
        done(instance);
        return instance.exports;
      },
    });
    const quickjs = new QuickJSWASMModule(
      Object.assign(module, { type: "sync" }),
      new QuickJSFFI(module),
    );
    const runtime = quickjs.newRuntime({ maxStackSizeBytes: STACK_BYTES });
    runtime.setInterruptHandler(() => limits.check() !== undefined);
    const context = runtime.newContext({ intrinsics: { ...DefaultIntrinsics, Date: false } });
    return new Sandbox(context, limits, code);
  }

  reset(): void {
    this.ready?.snapshot.restore();
    this.lines = [...(this.ready?.lines ?? this.lines)];
  }

  send(message: string, ask: Ask): string {
    if (this.failed) return this.failed;
    const { context, limits } = this;
    this.ask = ask;
    limits.start();
    try {
      const { receive } = (this.ready ??= this.read());
      const text = context.newString(message);
      const reply = this.valueOf(context.callFunction(receive, context.undefined, text));
      const json = context.typeof(reply) === "string" ? context.getString(reply) : BEGUN;
      text.dispose();
      reply.dispose();
      return limits.broken ? (this.failed = failure(limits.broken)) : json;
    } catch (thrown) {
      return (this.failed = this.failureOf(thrown));
    } finally {
      limits.stop();
    }
  }

  takeLog(): string {
    const more = this.unlogged > 0 ? [`… and ${this.unlogged} more`] : [];
    this.unlogged = 0;
    return JSON.stringify([...this.lines.splice(0), ...more]);
  }

  private read(): NonNullable<Sandbox["ready"]> {
    const { context, limits } = this;
    const evaluate = (code: string, file: string): QuickJSHandle =>
      this.valueOf(context.evalCode(code, file, { type: "global", strict: true }));
    const ask = context.newFunction("ask", (question) =>
      context.newString(limits.excusing(() => this.ask(context.getString(question)))),
    );
    const write = context.newFunction("write", (line) => {
      if (this.lines.length < MOST_LINES) this.lines.push(clipped(context.getString(line)));
      else this.unlogged++;
    });
    const setUp = evaluate(`(${guest.toString()})`, "guest.js");
    const begin = evaluate(`(${serve.toString()})`, "serve.js");
    const receive = this.valueOf(context.callFunction(setUp, context.undefined, begin, ask, write));
    evaluate(this.code, FILE);
    return { receive, snapshot: new Snapshot(limits.memory), lines: [...this.lines] };
  }

  private valueOf(outcome: Outcome): QuickJSHandle {
    if (outcome.error) throw new Thrown(this.context.dump(outcome.error));
    return outcome.value;
  }

  private failureOf(thrown: unknown): string {
    const value = thrown instanceof Thrown ? thrown.value : thrown;
    const [, line, column = 1] = PLACE.exec(String((Object(value) as Error).stack)) ?? [];
    const text = this.limits.broken ?? this.limits.explain(describe(value));
    return failure(text, line ? [Number(line), Number(column)] : null);
  }
}
