// A browser tab that can tell when the page has nothing left to do, and what it shows then.

import { type Page, type Request, expect } from "@playwright/test";
import { seeded } from "../seeded";
import { readScreen } from "./screen";

/** Runs in the page. `window.waits()` names what is open, such as requests to workers and short timers. */
function trackWaits() {
  /** A longer timer only takes a remark off the screen. */
  const LONGEST_MILLISECONDS = 2000;
  const timers = new Set();
  const { setTimeout: set, clearTimeout: clear } = window;
  window.setTimeout = (run, delay = 0) => {
    const id = set(() => {
      timers.delete(id);
      run();
    }, delay);
    if (delay <= LONGEST_MILLISECONDS) timers.add(id);
    return id;
  };
  window.clearTimeout = (id) => {
    timers.delete(id);
    clear(id);
  };

  const workers = new Set();
  window.Worker = class extends Worker {
    // The request that starts an engine has the id 0. It is sent once the module has been fetched.
    unanswered = new Map([[0, "start"]]);
    constructor(...args) {
      super(...args);
      workers.add(this);
      this.addEventListener("message", ({ data }) => this.unanswered.delete(data.id));
    }
    postMessage(request) {
      this.unanswered.set(request.id, request.method);
      super.postMessage(request);
    }
    terminate() {
      workers.delete(this);
      super.terminate();
    }
  };
  window.waits = () => [
    ...(document.querySelector("main, [role=alert]") ? [] : ["the page's code"]),
    ...[...timers].map(() => "a timer"),
    ...[...workers].flatMap((worker) => [...worker.unanswered.values()]),
  ];
}

export class Tab {
  /** What the page has thrown. */
  readonly errors: string[] = [];
  private readonly fetching = new Set<Request>();

  private constructor(readonly page: Page) {
    page.on("pageerror", (error) => this.errors.push(error.stack ?? error.message));
    page.on("request", (request) => {
      if (request.url().startsWith("http")) this.fetching.add(request);
    });
    page.on("requestfinished", (request) => this.fetching.delete(request));
    page.on("requestfailed", (request) => this.fetching.delete(request));
  }

  /** `seed` fixes the seeds that the page draws for itself. */
  static async of(page: Page, seed: number) {
    await page.addInitScript(trackWaits);
    await page.addInitScript(`Math.random = (${seeded})(${seed} + history.length).fraction`);
    return new Tab(page);
  }

  /** Lets the page draw, and run the effects that follow. */
  async frame() {
    await this.page.evaluate(async () => {
      await new Promise(requestAnimationFrame);
      await new Promise(requestAnimationFrame);
    });
  }

  /** Waits until nothing is under way, twice in a row, as one piece of work may start the next. */
  async settle() {
    const waits = async () => {
      for (let look = 0; look < 2; look++) {
        await this.frame();
        const open = await this.page.evaluate(() => window.waits());
        open.push(...[...this.fetching].map((request) => request.url()));
        if (open.length > 0) return open;
      }
      return [];
    };
    const patience = { message: "the page comes to rest", intervals: [50], timeout: 60_000 };
    await expect.poll(waits, patience).toEqual([]);
  }

  async screen() {
    await this.settle();
    return this.page.evaluate(readScreen);
  }
}
