// The gestures of one person on one device. Each is noted, so that a failure can be retraced.

import type { Locator } from "@playwright/test";
import { Playground, centre } from "../playground";
import { seeded } from "../seeded";
import type { Tab } from "./Tab";

const DESKTOP = { width: 1366, height: 768 };

export const DEVICES = [
  { name: "mouse", hand: "click", viewport: DESKTOP },
  { name: "double clicks", hand: "double-click", viewport: DESKTOP },
  { name: "touch at 360 × 640", hand: "tap", viewport: { width: 360, height: 640 } },
  { name: "touch at 390 × 720", hand: "tap", viewport: { width: 390, height: 720 } },
  { name: "touch at 430 × 932", hand: "tap", viewport: { width: 430, height: 932 } },
] as const;

export type Device = (typeof DEVICES)[number];

/** Two taps on one place within this many milliseconds are one gesture, a double tap. */
const DOUBLE_TAP = 500;

export class User extends Playground {
  readonly random: ReturnType<typeof seeded>;
  /** The gestures since this list was last emptied. */
  readonly gestures: string[] = [];
  private lastTap = { x: Infinity, y: Infinity, time: 0 };

  constructor(
    readonly tab: Tab,
    readonly device: Device,
    seed: number,
  ) {
    super(tab.page);
    this.random = seeded(seed);
  }

  get dialog() {
    return this.page.getByRole("dialog");
  }

  /** One of the things that are visible and enabled, or null if there is none. */
  async anyOf(things: Locator) {
    const usable = things.and(this.page.locator(":visible:not(:disabled, [aria-disabled=true])"));
    const count = await usable.count();
    return count > 0 ? usable.nth(this.random.below(count)) : null;
  }

  private async note(verb: string, target: Locator, more = "") {
    const name = await target.evaluate((element) => {
      const named = element.closest("[role=button]") ?? element;
      const label = named.labels?.[0] ?? named;
      // The label of a list also holds its options.
      const { textContent } = named.matches("select") ? label.firstChild : label;
      return named.getAttribute("aria-label") ?? textContent.trim();
    });
    this.gestures.push(`${verb} “${name.slice(0, 40)}”${more}`);
  }

  /** A single click or tap, as for a switch, which two clicks would rightly switch back. */
  async pressOnce(target: Locator) {
    const isTap = this.device.hand === "tap";
    await this.note(isTap ? "tap" : "click", target);
    if (!isTap) return target.click();
    await target.scrollIntoViewIfNeeded();
    const { x, y } = await centre(target);
    if (Math.hypot(x - this.lastTap.x, y - this.lastTap.y) < 30)
      await this.page.waitForTimeout(Math.max(0, this.lastTap.time + DOUBLE_TAP - Date.now()));
    await target.tap();
    this.lastTap = { x, y, time: Date.now() };
  }

  /** The second click of a double click lands on whatever is under the pointer by then. */
  async press(target: Locator | string) {
    const control = typeof target === "string" ? this.button(target) : target;
    await this.pressOnce(control);
    if (this.device.hand !== "double-click") return;
    await this.tab.frame();
    await this.page.mouse.down({ clickCount: 2 });
    await this.page.mouse.up({ clickCount: 2 });
    this.gestures.push("and again");
  }

  async pressAny(things: Locator) {
    const chosen = await this.anyOf(things);
    if (chosen) await this.press(chosen);
    return chosen !== null;
  }

  /** Types over a field, and then presses `key` if one is named. */
  async type(field: Locator, text: string, key = "Enter") {
    await this.note("type in", field, `: ${JSON.stringify(text.slice(0, 60))} ${key}`);
    await field.fill(text);
    if (key) await this.page.keyboard.press(key);
  }

  /** Chooses an option that is enabled, or the one with this value, and returns its value. */
  async choose(list: Locator, value?: string) {
    const options = list.locator("option:not([disabled])");
    const values = await options.evaluateAll((all) => all.map((option) => option.value));
    const chosen = value ?? this.random.pick(values);
    await this.note("choose in", list, `: ${JSON.stringify(chosen)}`);
    await list.selectOption(chosen);
    return chosen;
  }

  override async drag(from: Locator, to: Locator) {
    await this.note("drag", from);
    await this.note("to", to);
    if (this.device.hand !== "tap") return super.drag(from, to);
    await from.scrollIntoViewIfNeeded();
    const [start, end] = [await centre(from), await centre(to)];
    const touch = await this.page.context().newCDPSession(this.page);
    const send = (type, ...touchPoints) =>
      touch.send("Input.dispatchTouchEvent", { type, touchPoints });
    await send("touchStart", start);
    for (const part of [0.25, 0.5, 0.75, 1])
      await send("touchMove", {
        x: start.x + part * (end.x - start.x),
        y: start.y + part * (end.y - start.y),
      });
    await send("touchEnd");
    await touch.detach();
  }

  /** Opens or closes the settings. Beside a large stage they are a column, which may stay open. */
  async setDrawer(isOpen: boolean) {
    if (!isOpen && this.device.hand !== "tap") return;
    const toggle = this.page.getByRole("button", { name: "Settings", expanded: !isOpen });
    if (await toggle.isVisible()) await this.pressOnce(toggle);
  }

  /** Puts away what lies over the page: a dialog, a card on the stage, a notice, or refused typing. */
  async tidy() {
    for (const cover of [this.dialog, this.card])
      if (await cover.isVisible()) await this.page.keyboard.press("Escape");
    for (const dismiss of (await this.button("Dismiss").all()).reverse()) await dismiss.click();
    const refused = this.page.locator("input[aria-invalid=true]:visible");
    for (const field of (await refused.all()).reverse()) await field.press("Escape");
  }
}
