// The time and the memory that a user's code may take.

const ARRIVAL_MILLISECONDS = 1000;
/** The interpreter gets this long to stop by itself, which tells the line. */
const GRACE_MILLISECONDS = 200;
const PAGE_BYTES = 1 << 16;
const FIRST_PAGES = 256;
/** The memory grows by a fifth at a time, so this leaves the code at least 100 MB. */
const MOST_PAGES = 2048;

const TOO_LONG = "it ran for over 1 second, which is the limit; it may be in an endless loop";
const TOO_LARGE = "it needs over 100 MB of memory, which is the limit";
const TOO_DEEP = "its calls are nested too deeply; it may be in an endless recursion";

export class Limits {
  /** There is room past the limit, so that the interpreter can still say where it is. */
  readonly memory = new WebAssembly.Memory({ initial: FIRST_PAGES, maximum: 1.5 * MOST_PAGES });

  /** The message of the first limit that was exceeded. */
  private broken: string | undefined;
  private deadline = Infinity;
  private longestExcused = 0;

  /** Starts the clock for one arrival. */
  start(): void {
    this.deadline = performance.now() + ARRIVAL_MILLISECONDS;
    this.longestExcused = 0;
  }

  /**
   * Does work that the code has asked of the engine. The longest such piece in an arrival does not
   * count against the time limit, so that one large LP is no failure.
   */
  excusing<Result>(work: () => Result): Result {
    const start = performance.now();
    const result = work();
    this.longestExcused = Math.max(this.longestExcused, performance.now() - start);
    return result;
  }

  /** Why the code must stop, if it must. */
  check(): string | undefined {
    if (this.overtime > 0) this.broken ??= TOO_LONG;
    if (this.memory.buffer.byteLength > MOST_PAGES * PAGE_BYTES) this.broken ??= TOO_LARGE;
    return this.broken;
  }

  /** Every loop of the interpreter itself calls this now and then: see crates/xtask/examples/meter.rs. */
  readonly tick = (): void => {
    if (this.overtime > GRACE_MILLISECONDS) throw new Error(this.check());
  };

  /** An error of the interpreter's or the browser's, in our words if it is about a limit. */
  explain(error: string): string {
    if (/^InternalError: (out of memory|string too long)/.test(error)) return TOO_LARGE;
    const isDeep = /^\w+Error: (stack overflow|too much recursion|Maximum call stack)/.test(error);
    return isDeep ? TOO_DEEP : error;
  }

  private get overtime(): number {
    return performance.now() - this.deadline - this.longestExcused;
  }
}
