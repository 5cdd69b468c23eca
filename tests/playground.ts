// The page as the tests use it: by real pointer and key events, and by what a user can read.

import { test as base, expect } from "@playwright/test";
import type { Locator, Page } from "@playwright/test";

export async function centre(locator: Locator) {
  const box = await locator.boundingBox();
  if (!box) throw new Error("not on the screen");
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

/** Presses a button, and returns the path of its file, in a folder of its own if one is named. */
export async function downloaded(page: Page, button: Locator, folder = "") {
  const [download] = await Promise.all([
    page.waitForEvent("download", { timeout: 200_000 }),
    button.click(),
  ]);
  const path = test.info().outputPath(folder, download.suggestedFilename());
  await download.saveAs(path);
  return path;
}

const FIELDS_IN_SETTINGS = ["Seed", "Sample size, k", "Copies of each item, b"];

export class Playground {
  constructor(readonly page: Page) {}

  button = (name: string) => this.page.getByRole("button", { name, exact: true });
  bidder = (name: string) => this.button(`Bidder ${name}`).locator(".shape");
  item = (name: string) => this.button(`Item ${name}`).locator(".shape");
  name = (node: string) => this.button(node).locator(".name");
  score = (kind: string) => this.page.getByTestId(`score-${kind}`);
  field = (label: string) => this.page.getByLabel(label, { exact: true });

  get narration() {
    return this.page.getByTestId("narration");
  }

  get sizes() {
    return this.page.getByTestId("sizes");
  }
  get card() {
    return this.page.locator(".card");
  }

  async open(address = "") {
    await this.page.goto(address);
    await expect(this.button("Play")).toBeVisible();
  }

  /** Opens the settings, unless they are open. Call it before using a control that is among them. */
  async openSettings() {
    const toggle = this.button("Settings");
    if ((await toggle.getAttribute("aria-expanded")) === "false") await toggle.click();
  }

  /** Changes the address's fragment without a reload, as pasting a link to the same page does. */
  async pasteLink(fragment: string) {
    await this.page.evaluate((hash) => {
      location.hash = hash;
    }, fragment);
  }

  /** An empty stage with bidders Ada, Ben, … and items A, B, … */
  async blank(bidders: number, items: number) {
    await this.button("Draw your own").click();
    for (let count = 0; count < bidders; count++) await this.button("Add a bidder").click();
    for (let count = 0; count < items; count++) await this.button("Add an item").click();
    await expect(this.sizes).toContainText(`n = ${bidders}, m = ${items},`);
  }

  async drag(from: Locator, to: Locator) {
    await from.hover();
    await this.page.mouse.down();
    const end = await centre(to);
    await this.page.mouse.move(end.x, end.y, { steps: 6 });
    await this.page.mouse.up();
  }

  /** Types over the field that has the focus, and presses Enter. */
  async enter(label: string, text: string) {
    await expect(this.field(label)).toBeFocused();
    await this.page.keyboard.type(text);
    await this.page.keyboard.press("Enter");
  }

  async bid(bidder: string, item: string, weight: string) {
    await this.drag(this.bidder(bidder), this.item(item));
    await this.enter("Weight", weight);
    await expect(this.card).toBeHidden();
  }

  async set(label: string, text: string) {
    if (FIELDS_IN_SETTINGS.includes(label)) await this.openSettings();
    await this.field(label).fill(text);
    await this.field(label).press("Enter");
  }

  async example(name: string) {
    await this.button("Examples and drafts…").click();
    await this.page.getByRole("dialog").getByRole("button", { name }).first().click();
    await expect(this.field("Title")).toHaveValue(new RegExp(name));
  }

  /** Opens the Download tab. `choices` has a value for each field, and a state for each switch. */
  async chooseSlides(choices: Record<string, string | boolean>) {
    await this.button("Share").click();
    await this.button("Download").click();
    for (const [label, value] of Object.entries(choices)) {
      const control = this.page.getByRole("dialog").getByLabel(label);
      if (typeof value === "boolean") await control.setChecked(value);
      else if (label === "Pace") await control.selectOption(value);
      else await control.fill(value);
    }
  }

  /** Presses a button of the Download tab, and returns the path of the file. */
  async download(name: string, choices = {}) {
    await this.chooseSlides(choices);
    const path = await downloaded(this.page, this.button(name), name);
    await this.button("Close").click();
    return path;
  }

  /** The link that the Share dialog offers. */
  async link() {
    await this.button("Share").click();
    const link = await this.page.getByRole("textbox", { name: "Link" }).inputValue();
    await this.button("Close").click();
    return link;
  }

  async import(file: string | { name: string; mimeType: string; buffer: Buffer }) {
    await this.button("Import").click();
    await this.page.locator("dialog [type=file]").setInputFiles(file);
  }

  async generate(kind: string, values: Record<string, string>) {
    await this.openSettings();
    await this.button("Generate…").click();
    const dialog = this.page.getByRole("dialog");
    await dialog.getByRole("radio", { name: kind }).check();
    for (const [label, value] of Object.entries(values))
      await dialog.getByLabel(label, { exact: true }).fill(value);
    await this.button("Generate").click();
  }

  /** Steps on to the next beat of this kind, or whose sentence matches. */
  async stepTo(beat: string | RegExp) {
    const caption = this.page.locator(".caption").first();
    for (;;) {
      await this.button("Step").click();
      const kind = await caption.getAttribute("data-beat");
      if (typeof beat === "string" ? kind === beat : beat.test(await caption.innerText())) return;
      expect(kind, `no beat is ${beat}`).not.toBe("end");
    }
  }

  /** In the Lab: fills in some fields, presses Run, and waits for the end. */
  async experiment(fields: Record<string, string> = {}) {
    for (const [label, value] of Object.entries(fields)) await this.field(label).fill(value);
    await this.button("Run").click();
    await this.finished();
  }

  async finished() {
    await this.page.waitForTimeout(50);
    await expect(this.page.locator(".progress[data-state=done]")).toBeVisible({ timeout: 60_000 });
  }

  /** A lesson has the speed in its player, and the playground among its settings. */
  async speedUp() {
    await expect(this.field("Speed")).toBeAttached();
    if (await this.field("Speed").isHidden()) await this.openSettings();
    await this.field("Speed").selectOption("16");
  }

  async playToTheEnd() {
    await this.speedUp();
    await this.button("Play").click();
    await expect(this.narration).toContainText("Everyone has arrived", { timeout: 60_000 });
    await expect(this.button("Play")).toBeVisible();
  }

  /** The bidders' names from top to bottom. */
  order() {
    return this.page
      .locator(".bidder .name")
      .evaluateAll((names) =>
        names
          .sort((a, b) => a.getBoundingClientRect().y - b.getBoundingClientRect().y)
          .map((name) => name.textContent),
      );
  }
}

/** A test that fails if the page throws. */
export const test = base.extend<{ app: Playground }>({
  app: async ({ page }, use) => {
    const errors: Error[] = [];
    page.on("pageerror", (error) => errors.push(error));
    await use(new Playground(page));
    expect(errors).toEqual([]);
  },
});

export { expect };
