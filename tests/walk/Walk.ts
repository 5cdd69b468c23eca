// Takes steps on the page, and checks after each what must hold for any sequence of them.

import { type Browser, expect } from "@playwright/test";
import { arrivalsJson } from "../command";
import { Tab } from "./Tab";
import { type Device, User } from "./User";
import type { Action } from "./actions";
import type { Screen } from "./screen";

const shortName = (name: string) => name.replace(/:.*/, "");

export class Walk {
  private readonly steps: string[] = [];
  /** Whether Undo and Redo were possible when last seen, or null if an edit may have changed that. */
  private history: Screen["history"] = null;
  /** The name of the draft's algorithm, or null if it has not been seen since an edit. */
  private chosen: string | null = null;
  /** The algorithms of the trials that were opened. A visit shows one in place of the chosen one. */
  private readonly visited = new Set<string>();
  private reopened: Screen | undefined;

  private constructor(
    private readonly seed: number,
    readonly user: User,
    /** Another person's tab, which opens each address with empty storage. */
    private readonly stranger: Tab,
    private screen: Screen,
  ) {
    this.history = screen.history;
  }

  static async begin(browser: Browser, seed: number, device: Device) {
    const isPhone = device.hand === "tap";
    const newTab = async () => {
      const { viewport } = device;
      const page = await browser.newPage({ viewport, hasTouch: isPhone, isMobile: isPhone });
      page.setDefaultTimeout(20_000);
      return Tab.of(page, seed);
    };
    const [tab, stranger] = [await newTab(), await newTab()];
    await stranger.page.addInitScript(() => {
      if (origin !== "null") for (const storage of [localStorage, sessionStorage]) storage.clear();
    });
    await tab.page.goto("");
    return new Walk(seed, new User(tab, device, seed), stranger, await tab.screen());
  }

  async end() {
    for (const { page } of [this.user.tab, this.stranger]) await page.close();
  }

  /** Takes one of the actions that are possible, and checks the page. A failure lists all steps. */
  async step(actions: Action[]) {
    try {
      const action = await this.act(actions);
      const before = this.screen;
      await this.user.tab.settle();
      await this.user.tidy();
      this.screen = await this.user.tab.screen();
      this.checkErrors();
      this.checkDrafts(action, before);
      this.checkAlgorithm(action);
      await this.checkAddress();
    } catch (thrown) {
      const steps = this.steps.map((step, index) => `  ${index + 1}. ${step}`).join("\n");
      thrown.message = `Seed ${this.seed}, by ${this.user.device.name}:\n${steps}\n\n${thrown.message}`;
      throw thrown;
    }
  }

  private async act(actions: Action[]) {
    const { user, screen } = this;
    const offered = actions.filter(({ on }) => on?.includes(screen.page) ?? true);
    // Sorting by these keys draws without replacement, each action by its weight.
    const drawn = offered
      .map((action) => ({ action, key: user.random.fraction() ** (1 / (action.weight ?? 1)) }))
      .sort((a, b) => b.key - a.key);
    for (const { action } of drawn) {
      let outcome: unknown;
      try {
        await user.setDrawer(action.inSettings?.includes(screen.page) ?? false);
        outcome = await action.run(user, screen);
      } finally {
        if (outcome !== false)
          this.steps.push(`${screen.page}, ${action.name}: ${user.gestures.splice(0).join(", ")}`);
      }
      if (outcome !== false) return action;
    }
    throw new Error(`nothing can be done on the page ${screen.page}`);
  }

  private checkErrors() {
    expect([...this.user.tab.errors, ...this.stranger.errors], "the page throws nothing").toEqual(
      [],
    );
  }

  private checkDrafts({ kind }: Action, before: Screen) {
    const { records, history } = this.screen;
    if (kind !== "edit") expect(records, "only an edit changes a draft").toEqual(before.records);
    // Undo does not reach back past a reload.
    if (kind === "edit" || kind === "reload") this.history = null;
    this.history ??= history;
    if (history) expect(history, "only an edit changes Undo and Redo").toEqual(this.history);
  }

  private checkAlgorithm({ kind, keepsAlgorithm }: Action) {
    const { page, algorithm, ticked, standings } = this.screen;
    if (kind === "visit" && page === "Playground") this.visited.add(algorithm.name);
    if (kind === "edit" && !keepsAlgorithm) this.chosen = null;
    const isOfVisit = page === "Playground" && this.visited.has(algorithm.name);
    if (algorithm && !isOfVisit) {
      this.chosen ??= algorithm.name;
      expect(algorithm.name, "only an edit chooses an algorithm").toBe(this.chosen);
    }
    if (page === "Playground") this.checkRuns();
    else this.checkCredits();
    if (standings.length > 0)
      expect(standings.toSorted(), "the ticked algorithms ran").toEqual(ticked.toSorted());
  }

  /** The runs bear the names that are chosen, and end with the values that the command gives those. */
  private checkRuns() {
    const { algorithm, rival, runs, values, address } = this.screen;
    const chosen = rival ? [algorithm, rival] : [algorithm];
    for (const [side, name] of runs.entries())
      expect(name, "the chosen algorithm ran").toBe(chosen[side].name);
    const [shown] = values[0]?.split(" · ") ?? [];
    // The command runs no code.
    if (shown === undefined || algorithm.id === "own") return;
    const report = arrivalsJson(["run", address]);
    expect(report.algorithm, "the chosen algorithm is in the link").toBe(algorithm.id);
    const difference = Math.abs(Number(shown.replaceAll(",", "")) - report.value);
    // The page rounds what it shows.
    expect(difference, "the run ends as the command's does").toBeLessThan(
      0.01 + report.value / 200,
    );
  }

  /** The game's result, the sheet and Rewind name the algorithm that they ran. */
  private checkCredits() {
    const { page, credits } = this.screen;
    // The first credit is the page's own line, and only that of Rewind names an algorithm.
    const names = page === "Rewind" ? credits.filter(Boolean) : credits.slice(1);
    // Rewind and the sheet take one of the paper's algorithms in place of any other.
    const arePapers = [this.chosen, ...this.visited].every((name) => name?.startsWith("Algorithm"));
    if (page !== "Play it yourself" && (!arePapers || credits[0]?.includes("Ties"))) return;
    if (this.chosen === null || names.length === 0) return;
    const allowed = [this.chosen, ...this.visited].map(shortName).join("|");
    expect(names.join(" "), "the chosen algorithm ran").toMatch(new RegExp(allowed));
  }

  private async checkAddress() {
    const { address, linked, results } = this.screen;
    if (this.reopened?.address !== address) {
      await this.stranger.page.goto("about:blank");
      await this.stranger.page.goto(address);
      this.reopened = { ...(await this.stranger.screen()), address };
      this.checkErrors();
    }
    expect(this.reopened.linked, "the address reopens the screen").toEqual(linked);
    if (results) expect(this.reopened.results, "the address reopens the results").toEqual(results);
  }
}
