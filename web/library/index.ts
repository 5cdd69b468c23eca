// The JavaScript library, for browsers and Node. Options and results are the command line's.

import type { Algorithm, AnyBidder, Bidder } from "../contract/types.js";
import init, { OpenInstance } from "../generated/engine.js";
import wasmUrl from "../generated/engine_bg.wasm?url";
import type * as T from "../generated/types.js";
import { rethrow, worded } from "./errors.js";
import type { SimulateOptions } from "./options.js";
import { hosted } from "./own.js";
import { simulate } from "./simulate.js";
import { type Source, toBytes } from "./source.js";

export { ArrivalsError } from "./errors.js";
export type { SimulateOptions, Source };
export type * from "../contract/types.js";
export type {
  CompareReport,
  ErrorKind,
  ExactReport,
  Hint,
  OptimumReport,
  OptimumRequest,
  ReadOptions,
  Remedy,
  RunReport,
  RunRequest,
  SimulateReport,
  SimulateRequest,
} from "../generated/types.js";

/** The options of a run, with a function of your own as the algorithm. */
export type OwnRunRequest<B extends AnyBidder = Bidder> = Omit<
  T.RunRequest,
  "algorithm" | "sample"
> & {
  algorithm: Algorithm<B>;
};

/** An open instance. Its methods throw an `ArrivalsError` that names the cause if the options are bad. */
export interface Instance {
  /** Runs an online algorithm on one arrival order. */
  run(options?: T.RunRequest): T.RunReport;
  run<B extends AnyBidder = Bidder>(options: OwnRunRequest<B>): T.RunReport;
  /** The expected value over all orders. Past its limits it throws, and points to `simulate`. */
  exact(options?: Omit<T.RunRequest, "order">): T.ExactReport;
  exact<B extends AnyBidder = Bidder>(options: Omit<OwnRunRequest<B>, "order">): T.ExactReport;
  /** Estimates the expected value from many random orders. */
  simulate<B extends AnyBidder = Bidder>(
    options: SimulateOptions<string | Algorithm<B>>,
  ): T.SimulateReport;
  /** The same for a list of algorithms, which all get the same orders. */
  simulate<B extends AnyBidder = Bidder>(
    options: SimulateOptions<(string | Algorithm<B>)[]>,
  ): T.CompareReport;
  /** For a table, one line on where its bidders, items and weights were found. */
  readonly summary: string | undefined;
  /** Whatever was left out, merged or assumed in reading it. With costs, `optimum` may add one. */
  readonly notes: string[];
  /** The offline optimum, which is computed once. */
  optimum(options?: T.OptimumRequest): T.OptimumReport;
}

export interface Arrivals {
  /** Reads and validates an instance. */
  open(source: Source, options?: T.ReadOptions): Instance;
}

function open(source: Source, reading: T.ReadOptions = {}): Instance {
  const instance = rethrow(() => new OpenInstance(toBytes(source), reading));
  const call = (method: "run" | "exact" | "optimum", options: object = {}): unknown =>
    hosted(options, (plain, host): unknown =>
      JSON.parse(rethrow(() => instance[method](plain, host))),
    );
  return {
    run: (options?: object) => call("run", options) as T.RunReport,
    exact: (options?: object) => call("exact", options) as T.ExactReport,
    simulate: ((options: SimulateOptions<unknown>) =>
      hosted(options, (plain, host) => simulate(instance, plain, host))) as Instance["simulate"],
    summary: instance.summary(),
    get notes() {
      return (JSON.parse(instance.notes()) as T.Note[]).map(worded);
    },
    optimum: (options) => call("optimum", options) as T.OptimumReport,
  };
}

let started: Promise<unknown> | undefined;

/** Starts the engine. It is part of this file, so nothing is fetched. */
export async function load(): Promise<Arrivals> {
  // In a library build, the address is a data URL.
  const bytes = (): Uint8Array =>
    Uint8Array.from(atob(wasmUrl.slice(wasmUrl.indexOf(",") + 1)), (c) => c.charCodeAt(0));
  await (started ??= init({ module_or_path: bytes() }));
  return { open };
}
