import { type Edition, modulesOf } from "./bytes";
import { Unfetched } from "./fetching";
import { PLAIN, type Port, type Variant, pagePort, workerPort } from "./ports";
import type { Reply, Request } from "./protocol";
import { Refused, toRefusal } from "./refusal";
import type { Service } from "./service";

/** What a request is rejected with when its answer is no longer wanted. */
export class Cancelled extends Error {}

/** A run in progress was lost, because the channel has started another engine. */
export class RunLost extends Error {
  /** `wasInTheWay` says that the run kept other requests waiting. Otherwise a larger edition was needed. */
  constructor(readonly wasInTheWay: boolean) {
    super();
  }
}

interface Waiting {
  request: Request;
  resolve(value: unknown): void;
  reject(reason: Error): void;
}

/** The id of the request that starts an engine. */
const START = 0;

/** One step of a run may keep other requests waiting for this long. A step cannot be paused. */
const PATIENCE_MILLISECONDS = 600;

const isSlice = ({ request }: Waiting): boolean => request.method === "continueRun";

let lastKept = 0;

/** An id for something that the engine is to keep between requests. */
export function freshId(): number {
  return ++lastKept;
}

/** One engine in a worker of its own, which is started when it is first needed. */
export class Channel {
  /** False once workers have proved to be unavailable. */
  static hasWorkers = true;

  /** Told of a fault while no request is waiting to hear of it. */
  onIdleFault?: (message: string) => void;

  private port: Port | undefined;
  private hasStarted = false;
  private readonly waiting = new Map<number, Waiting>();
  private lastId = START;
  private watch: ReturnType<typeof setTimeout> | undefined;

  /** The edition to go back to if a larger one cannot start. */
  private fallback: Edition;

  constructor(private edition: Edition) {
    this.fallback = edition;
  }

  get isBusy(): boolean {
    return this.waiting.size > 0;
  }

  call<M extends keyof Service>(
    method: M,
    ...args: Parameters<Service[M]>
  ): Promise<Awaited<ReturnType<Service[M]>>> {
    return new Promise((resolve, reject) => {
      const request = { id: ++this.lastId, method, args };
      this.port ??= this.connect();
      this.waiting.set(request.id, { request, resolve, reject });
      this.port.send(request);
      this.watchForStall();
    });
  }

  /** Another channel of the same edition. */
  twin(): Channel {
    return new Channel(this.edition);
  }

  /** Stops the engine in the middle of whatever it does. The next call starts another. */
  stop(reason: Error = new Cancelled()): void {
    this.port?.close();
    this.port = undefined;
    for (const waiting of this.waiting.values()) waiting.reject(reason);
    this.waiting.clear();
  }

  private connect(): Port {
    this.hasStarted = false;
    const { edition } = this;
    let port: Port | undefined;
    let isOpen = true;
    const start = async (): Promise<void> => {
      const variant =
        edition === "with-interpreter" ? (await import("./interpreter/variant")).variant : PLAIN;
      if (!isOpen) return;
      if (Channel.hasWorkers) port = this.tryWorker(variant);
      port ??= await pagePort(variant, (reply) => this.receive(reply));
      const args = await modulesOf(edition === "small" && !Channel.hasWorkers ? "full" : edition);
      if (isOpen) port.send({ id: START, method: "start", args });
    };
    // Requests queue up behind the modules, which may still have to be fetched.
    const started = start().catch((thrown) => {
      if (isOpen) this.fail(thrown);
    });
    return {
      send(request) {
        void started.then(() => {
          if (isOpen) port?.send(request);
        });
      },
      close() {
        isOpen = false;
        port?.close();
      },
    };
  }

  private tryWorker(variant: Variant): Port | undefined {
    try {
      return workerPort(
        variant,
        (reply) => this.receive(reply),
        (cause) => {
          if (this.hasStarted) this.fail(cause);
          else this.moveToPage();
        },
      );
    } catch {
      Channel.hasWorkers = false;
      return undefined;
    }
  }

  private moveToPage(): void {
    Channel.hasWorkers = false;
    this.reconnect();
  }

  private upgrade(edition: Edition): void {
    this.edition = edition;
    this.restart(new RunLost(false));
  }

  /** Ends the engine if a run is stuck in one long step while other requests wait behind it. */
  private watchForStall(): void {
    const all = [...this.waiting.values()];
    if (this.watch || !Channel.hasWorkers || !all.some(isSlice) || all.every(isSlice)) return;
    // The engine answers in order, so the oldest request is the one that it is working on.
    const [oldest] = all;
    this.watch = setTimeout(() => {
      this.watch = undefined;
      if (oldest && isSlice(oldest) && this.waiting.has(oldest.request.id))
        this.restart(new RunLost(true));
      else this.watchForStall();
    }, PATIENCE_MILLISECONDS);
  }

  /** Starts another engine. The runs that the old one kept are lost. */
  private restart(lost: RunLost): void {
    for (const [id, waiting] of this.waiting) {
      if (!isSlice(waiting)) continue;
      this.waiting.delete(id);
      waiting.reject(lost);
    }
    this.reconnect();
  }

  /** Starts another engine, and asks it all that is unanswered. */
  private reconnect(): void {
    this.port?.close();
    this.port = this.connect();
    for (const { request } of this.waiting.values()) this.port.send(request);
  }

  private receive(reply: Reply): void {
    if ("fault" in reply) return this.fail(reply.fault);
    this.hasStarted = true;
    this.fallback = this.edition;
    if ("refusal" in reply && reply.refusal.kind === "needs-microlp" && this.edition === "small")
      return this.upgrade("full");
    if ("needs" in reply) return this.upgrade(reply.needs);
    const waiting = this.waiting.get(reply.id);
    this.waiting.delete(reply.id);
    if ("value" in reply) waiting?.resolve(reply.value);
    else waiting?.reject(new Refused(reply.refusal));
  }

  private fail(thrown: unknown): void {
    this.edition = this.fallback;
    if (thrown instanceof Unfetched) return this.stop(thrown);
    const cause = toRefusal(thrown).message;
    const message = this.hasStarted
      ? `the engine stopped (${cause}) and has been restarted; your work is kept`
      : `the engine could not start (${cause})`;
    if (!this.isBusy) this.onIdleFault?.(message);
    this.stop(new Error(message));
  }
}
