import type { Catalog } from "../generated/types";
import { Cancelled, Channel } from "./Channel";
import type { Service } from "./service";

/** The channels that all screens share. */
export class Engine {
  /** For the few requests that are answered at once, but not by the small engine. */
  readonly full = new Channel("full");

  /** The channel that last finished some long work. It is kept, as a new one takes time to start. */
  private spare: Channel | undefined;

  private constructor(
    /** For requests that are answered at once. */
    readonly main: Channel,
    readonly catalog: Catalog,
  ) {}

  static async load(): Promise<Engine> {
    const main = new Channel("small");
    return new Engine(main, await main.call("catalog"));
  }

  /** A request that may take long. It holds up no other, and `signal` stops it with `Cancelled`. */
  async compute<M extends keyof Service>(
    signal: AbortSignal,
    method: M,
    ...args: Parameters<Service[M]>
  ): Promise<Awaited<ReturnType<Service[M]>>> {
    if (signal.aborted) throw new Cancelled();
    const channel = this.spare ?? new Channel("full");
    this.spare = undefined;
    const stop = (): void => channel.stop();
    signal.addEventListener("abort", stop);
    try {
      return await channel.call(method, ...args);
    } finally {
      signal.removeEventListener("abort", stop);
      if (this.spare) stop();
      else this.spare = channel;
    }
  }
}
