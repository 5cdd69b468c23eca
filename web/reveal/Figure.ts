import { Connection, SILENT, within } from "./Connection.js";
import { addBox, noteOf } from "./box.js";
import type { Command, Report } from "./messages.js";

/** A frame that has not answered for this long counts as failed, until it does. */
const PATIENCE_SECONDS = 20;

/** A box that shows an embed, or says why it cannot. */
export class Figure {
  readonly box: HTMLElement;
  state: "loading" | "live" | "failed" = "loading";

  private readonly connection: Connection;
  private note: HTMLElement | undefined;
  private loaded: Promise<void> | undefined;
  private onLoaded = (): void => undefined;

  constructor(
    place: HTMLElement,
    address: URL,
    private readonly onReport: (report: Report) => void,
  ) {
    this.box = addBox(place);
    this.connection = new Connection(place, address, (report) => this.hear(report));
  }

  get hasBegun(): boolean {
    return this.loaded !== undefined;
  }

  /** Starts the frame if it has not begun. It settles when the stops are counted, or cannot be. */
  load(): Promise<void> {
    if (this.loaded) return this.loaded;
    const { frame } = this.connection;
    // A click in a page that does not answer would take the keys away from the deck.
    frame.inert = true;
    this.box.prepend(frame);
    const counted = new Promise<void>((resolve) => {
      this.onLoaded = resolve;
    });
    this.loaded = within(PATIENCE_SECONDS, counted).then(() => {
      if (this.state === "loading") this.hear({ arrivals: "failed", message: SILENT });
    });
    return this.loaded;
  }

  unload(): void {
    this.connection.frame.remove();
    this.loaded = undefined;
  }

  blur(): void {
    if (document.activeElement === this.connection.frame) this.connection.frame.blur();
  }

  send(command: Command): void {
    this.connection.send(command);
  }

  private hear(report: Report): void {
    if (report.arrivals === "state") this.setProblem(null);
    if (report.arrivals === "failed") this.setProblem(report.message);
    this.onReport(report);
    if (report.arrivals === "failed" || (report.arrivals === "state" && !report.computing))
      this.onLoaded();
  }

  private setProblem(message: string | null): void {
    const { frame } = this.connection;
    this.state = message === null ? "live" : "failed";
    frame.inert = message !== null;
    frame.style.opacity = message === null ? "" : "0";
    this.note?.remove();
    if (message !== null) this.note = this.box.appendChild(noteOf(message));
  }
}
