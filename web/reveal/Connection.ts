import { pointAt } from "./address.js";
import { readInstance } from "./instance.js";
import type { Command, Report } from "./messages.js";

/** Arrivals greets its host before it has loaded. This is how long the greeting may lag behind. */
const GREETING_SECONDS = 2;

export const SILENT = "Arrivals does not answer. Check the network, and reload.";

/**
 * A frame with an embed in it, and the messages to and from that. It hands over the instance, and
 * reports as `failed` whatever keeps the embed from starting.
 */
export class Connection {
  readonly frame = document.createElement("iframe");
  /** Whether the page in the frame has said anything, which shows that it is Arrivals. */
  hasGreeted = false;

  private instance: Promise<string | ArrayBuffer> | undefined;

  constructor(
    place: HTMLElement,
    address: URL,
    private readonly onReport: (report: Report) => void,
  ) {
    pointAt(this.frame, address);
    Object.assign(this.frame, { title: "Arrivals", allow: "fullscreen" });
    this.frame.style.cssText =
      "display: block; width: 100%; height: 100%; max-width: none; max-height: none; margin: 0; border: 0";
    // A browser does not tell its own error page from the page that was asked for.
    this.frame.onload = () =>
      setTimeout(() => {
        const page = address.href.replace(/[?#].*/, "");
        if (!this.hasGreeted) this.fail(`Arrivals could not be loaded from ${page}`);
      }, 1000 * GREETING_SECONDS);
    addEventListener("message", ({ source, data }: MessageEvent<Report | null>) => {
      if (!source || source !== this.frame.contentWindow || !data?.arrivals) return;
      this.hasGreeted = true;
      if (data.arrivals === "waiting") this.handOver(place.dataset.instance);
      else onReport(data);
    });
  }

  send(command: Command): void {
    // A frame from a disk has no origin to name.
    this.frame.contentWindow?.postMessage(command, "*");
  }

  private handOver(address: string | undefined): void {
    if (!address) return this.fail("This figure has no file in data-instance.");
    this.instance ??= readInstance(address);
    this.instance.then(
      (file) => this.send({ arrivals: "instance", file }),
      ({ message }: Error) => this.fail(message),
    );
  }

  private fail(message: string): void {
    this.onReport({ arrivals: "failed", message });
  }
}

/** The result of `work`, or nothing once the time is up. */
export function within<T>(seconds: number, work: Promise<T>): Promise<T | undefined> {
  return Promise.race([
    work,
    new Promise<undefined>((resolve) => setTimeout(resolve, 1000 * seconds)),
  ]);
}
