import { type Signal, signal } from "@preact/signals";
import { Cancelled, type Channel, RunLost, freshId } from "./Channel";
import type { Opened, Run } from "./runs";

/** Long enough for any classroom run, and short enough to leave the engine free for edits. */
const SLICE_MILLISECONDS = 30;
/** A scene waits so long for its first steps. After that it is shown without them. */
const FIRST_SLICE_MILLISECONDS = 1000;

/**
 * The one or two runs of a scene, growing slice by slice. They share a channel with the edits. If one
 * step takes so long that it keeps those waiting, they start again in a worker of their own.
 */
export class Computation {
  readonly runs: Signal<Run[]> = signal([]);
  /** Resolves when the runs are complete or have been stopped, and rejects if they have failed. */
  readonly finished: Promise<void>;

  private privateChannel: Channel | undefined;
  private isStopped = false;
  private onReady: () => void = () => undefined;

  private constructor(
    private readonly sharedChannel: Channel,
    private readonly opened: Opened,
  ) {
    this.finished = this.compute();
  }

  /** Resolves once there is enough of the runs to show the scene. */
  static async begin(channel: Channel, opened: Opened): Promise<Computation> {
    const computation = new Computation(channel, opened);
    const ready = new Promise<void>((resolve) => {
      computation.onReady = resolve;
    });
    await Promise.race([ready, computation.finished]);
    return computation;
  }

  /** The runs grow no further. */
  stop(): void {
    this.isStopped = true;
    this.privateChannel?.stop();
  }

  private async compute(): Promise<void> {
    try {
      while (!this.isStopped) {
        try {
          return await this.computeOn(this.privateChannel ?? this.sharedChannel);
        } catch (thrown) {
          if (this.isStopped && thrown instanceof Cancelled) return;
          if (!(thrown instanceof RunLost)) throw thrown;
          if (thrown.wasInTheWay) this.privateChannel ??= this.sharedChannel.twin();
        }
      }
    } finally {
      this.privateChannel?.stop();
    }
  }

  /** Runs from the first step. The steps that an earlier attempt has given stay as they are. */
  private async computeOn(channel: Channel): Promise<void> {
    const { draft, scene } = this.opened;
    const ids = scene.rival === null ? [freshId()] : [freshId(), freshId()];
    const received = ids.map(() => 0);
    const grow = async (run: Run, side: number): Promise<Run> => {
      if (run.closing !== null) return run;
      const slice = await channel.call("continueRun", ids[side] ?? 0, SLICE_MILLISECONDS);
      const before = received[side] ?? 0;
      received[side] = before + slice.steps.length;
      const steps = run.steps.concat(slice.steps.slice(run.steps.length - before));
      return { ...run, steps, closing: slice.closing };
    };
    try {
      const heads = await Promise.all(
        ids.map((id, side) => channel.call("startRun", id, draft, side)),
      );
      if (this.runs.peek().length === 0) {
        this.runs.value = heads.map((head) => ({ ...head, steps: [], closing: null }));
        setTimeout(this.onReady, FIRST_SLICE_MILLISECONDS);
      }
      while (!this.isStopped && this.runs.peek().some(({ closing }) => closing === null)) {
        this.runs.value = await Promise.all(this.runs.peek().map(grow));
        this.onReady();
      }
    } finally {
      if (channel === this.sharedChannel)
        for (const id of ids) channel.call("forget", id).catch(() => undefined);
    }
  }
}
