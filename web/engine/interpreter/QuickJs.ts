// QuickJS, for functions from text to text. This uses its C interface, as the handles of
// quickjs-emscripten-core cost more at each arrival than a short algorithm does.

import {
  EvalFlags,
  type EvalDetectModule,
  type HostRefId,
  IntrinsicsFlags,
  type JSBorrowedCharPointer,
  type JSContextPointer,
  type JSValueConstPointer,
  type JSValueConstPointerPointer,
  type JSValuePointer,
  type OwnedHeapCharPointer,
  type QuickJSEmscriptenModule,
} from "@jitl/quickjs-ffi-types";
import loadModule from "@jitl/quickjs-wasmfile-release-sync/emscripten-module";
import { QuickJSFFI } from "@jitl/quickjs-wasmfile-release-sync/ffi";
import type { Limits } from "./Limits";

export type Value = JSValuePointer;

/** The interpreter's stack is small enough to overflow before the browser's does. */
const STACK_BYTES = 128 * 1024;
const MOST_ARGUMENTS = 3;
const POINTER_BYTES = 4;

/** The language without Date. Only the seed of Math.random still tells the time, and `guest` replaces that function. */
const INTRINSICS = (
  [
    "BaseObjects",
    "Eval",
    "StringNormalize",
    "RegExp",
    "JSON",
    "Proxy",
    "MapSet",
    "TypedArrays",
    "Promise",
  ] as const
).reduce((flags, name) => flags | IntrinsicsFlags[name], 0) as IntrinsicsFlags;

/** The code has thrown something, or was interrupted. */
export class Thrown extends Error {
  /** The value as JSON, if it has any. An error has its name, message and stack. */
  constructor(readonly dump: string) {
    super();
  }
}

export class QuickJs {
  private readonly ffi: QuickJSFFI;
  private readonly context: JSContextPointer;
  private readonly argumentList: number;
  private readonly functions: ((text: string) => string)[] = [];

  private constructor(
    private readonly module: QuickJSEmscriptenModule,
    limits: Limits,
  ) {
    const ffi = new QuickJSFFI(module);
    this.ffi = ffi;
    const refuseImport = (): never => {
      throw new Error("it cannot import anything");
    };
    module.callbacks = {
      callFunction: (_asyncify, _context, _this, _count, list, id) => {
        const text = this.textOf(ffi.QTS_ArgvGetJSValueConstPointer(list, 0));
        return this.string(this.functions[id]?.(text) ?? "");
      },
      shouldInterrupt: () => (limits.check() ? 1 : 0),
      freeHostRef: () => undefined,
      loadModuleSource: refuseImport,
      normalizeModule: refuseImport,
    };
    const runtime = ffi.QTS_NewRuntime();
    ffi.QTS_RuntimeSetMaxStackSize(runtime, STACK_BYTES);
    ffi.QTS_RuntimeEnableInterruptHandler(runtime);
    this.context = ffi.QTS_NewContext(runtime, INTRINSICS);
    this.argumentList = module._malloc(POINTER_BYTES * MOST_ARGUMENTS);
  }

  /** `metered` is its module, as crates/xtask/examples/meter.rs has rewritten it. */
  static async start(metered: WebAssembly.Module, limits: Limits): Promise<QuickJs> {
    const module = await loadModule({
      wasmMemory: limits.memory,
      instantiateWasm: (imports, done) => {
        const instance = new WebAssembly.Instance(metered, {
          ...imports,
          meter: { tick: limits.tick },
        });
        done(instance);
        return instance.exports;
      },
    });
    return new QuickJs(module, limits);
  }

  /** Runs a script in strict mode, where a write to something read-only is an error. */
  evaluate(code: string, file: string): Value {
    const flags = EvalFlags.JS_EVAL_FLAG_STRICT as EvalFlags;
    return this.checked(
      this.withBytes(code, (bytes, length) =>
        this.ffi.QTS_Eval(this.context, bytes, length, file, 0 as EvalDetectModule, flags),
      ),
    );
  }

  /** A function that the code can call. */
  expose(callback: (text: string) => string): Value {
    const id = this.functions.length as HostRefId;
    this.functions.push(callback);
    return this.ffi.QTS_NewFunction(this.context, "", 1, false, id);
  }

  call(callee: Value, ...values: Value[]): Value {
    const { ffi, context } = this;
    const view = new DataView(this.module.HEAPU8.buffer);
    for (const [index, value] of values.entries())
      view.setUint32(this.argumentList + POINTER_BYTES * index, value, true);
    const list = this.argumentList as JSValueConstPointerPointer;
    return this.checked(ffi.QTS_Call(context, callee, ffi.QTS_GetUndefined(), values.length, list));
  }

  callWithText(callee: Value, text: string): string {
    const argument = this.string(text);
    const result = this.call(callee, argument);
    const reply = this.textOf(result);
    this.ffi.QTS_FreeValuePointer(this.context, argument);
    this.ffi.QTS_FreeValuePointer(this.context, result);
    return reply;
  }

  private checked(result: Value): Value {
    const error = this.ffi.QTS_ResolveException(this.context, result);
    if (error) throw new Thrown(this.readAndFree(this.ffi.QTS_Dump(this.context, error)));
    return result;
  }

  private string(text: string): Value {
    return this.withBytes(text, (bytes) => this.ffi.QTS_NewString(this.context, bytes));
  }

  private textOf(value: Value | JSValueConstPointer): string {
    return this.readAndFree(this.ffi.QTS_GetString(this.context, value));
  }

  private readAndFree(bytes: JSBorrowedCharPointer): string {
    const text = this.module.UTF8ToString(bytes);
    this.ffi.QTS_FreeCString(this.context, bytes);
    return text;
  }

  private withBytes(
    text: string,
    use: (bytes: OwnedHeapCharPointer, length: number) => Value,
  ): Value {
    const length = this.module.lengthBytesUTF8(text);
    const bytes = this.module._malloc(length + 1) as OwnedHeapCharPointer;
    this.module.stringToUTF8(text, bytes, length + 1);
    const value = use(bytes, length);
    this.module._free(bytes);
    return value;
  }
}
