import type { Command, Report } from "./messages.js";

/** The address of a slide's embed, which may be written without `embed` or a file name. */
export function addressOf(section: HTMLElement): URL {
  const address = new URL(section.dataset.arrivals ?? "", document.baseURI);
  if (!address.searchParams.has("embed")) address.searchParams.set("embed", "1");
  if (address.protocol === "file:" && address.pathname.endsWith("/"))
    address.pathname += "index.html";
  return address;
}

/** Adds a box that takes the room which the slide's other content leaves. */
export function addBox(section: HTMLElement): HTMLElement {
  const box = document.createElement("div");
  box.className = "r-stretch arrivals";
  return section.appendChild(box);
}

/** A frame with an embed in it, and the messages to and from that. */
export class Connection {
  readonly frame = document.createElement("iframe");

  constructor(address: URL, onReport: (report: Report) => void) {
    const source = new URL(address);
    // A frame cannot tell when its slide is shown, so the plugin starts the playing.
    source.searchParams.delete("autoplay");
    Object.assign(this.frame, { src: source.href, title: "Arrivals", allow: "fullscreen" });
    this.frame.style.cssText =
      "display: block; width: 100%; height: 100%; max-width: none; max-height: none; margin: 0; border: 0";
    addEventListener("message", ({ source, data }: MessageEvent<Report | null>) => {
      if (source === this.frame.contentWindow && data?.arrivals) onReport(data);
    });
  }

  send(command: Command): void {
    // A frame from a disk has no origin to name.
    this.frame.contentWindow?.postMessage(command, "*");
  }
}

/** The result of `work`, or nothing once the time is up. */
export function within<T>(seconds: number, work: Promise<T>): Promise<T | undefined> {
  return Promise.race([
    work,
    new Promise<undefined>((resolve) => setTimeout(resolve, 1000 * seconds)),
  ]);
}
