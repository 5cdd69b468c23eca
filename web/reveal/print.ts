// For printing, a slide with a figure becomes a slide for each of its stops. In a handout it stays
// one slide, with the last stop.

import { Connection, SILENT, within } from "./Connection.js";
import { addressOf } from "./address.js";
import { addBox, fitBoxes, noteOf } from "./box.js";
import { type Deck, placesIn, slideOf } from "./deck.js";
import type { Still } from "./messages.js";

/** A frame reports its own failures. These limits are for one that hangs, so no busy machine reaches them. */
const GREETING_SECONDS = 60;
const DRAWING_SECONDS = 600;

/** What one figure prints as. */
interface Printed {
  /** Its pictures, or why there are none. */
  stills: Still[] | string;
  address: URL;
}

async function stillsOf(place: HTMLElement, address: URL): Promise<Still[] | string> {
  let connection: Connection | undefined;
  let hasAsked = false;
  const answer = new Promise<Still[] | string>((resolve) => {
    connection = new Connection(place, address, (report) => {
      if (report.arrivals === "stills") resolve(report.stills);
      if (report.arrivals === "failed") resolve(report.message);
      if (report.arrivals === "state" && !hasAsked) {
        hasAsked = true;
        connection?.send({ arrivals: "stills" });
      }
    });
    // The frame is transparent and not hidden, as browsers slow a hidden frame down.
    connection.frame.style.cssText = "position: fixed; top: 0; left: 0; opacity: 0";
    document.body.append(connection.frame);
  });
  let stills = await within(GREETING_SECONDS, answer);
  if (stills === undefined && connection?.hasGreeted)
    stills = await within(DRAWING_SECONDS, answer);
  connection?.frame.remove();
  return stills ?? SILENT;
}

/** The figures are drawn one at a time, so that none has to share the machine with all the others. */
async function drawAll(places: HTMLElement[], isHandout: boolean): Promise<Printed[]> {
  const progress = document.body.appendChild(document.createElement("p"));
  progress.setAttribute("role", "status");
  progress.style.cssText =
    "position: fixed; top: 40%; width: 100%; text-align: center; font: 24px sans-serif";
  /** Pages that could not be reached. Their other figures need not wait for them again. */
  const problems = new Map<string, string>();
  const printed = [];
  for (const place of places) {
    progress.textContent = `Drawing figure ${printed.length + 1} of ${places.length} for printing…`;
    const address = addressOf(place);
    address.searchParams.delete("autoplay");
    const asked = new URL(address);
    if (isHandout) asked.searchParams.set("handout", "1");
    const page = address.origin + address.pathname;
    const stills = problems.get(page) ?? (await stillsOf(place, asked));
    if (stills === SILENT) problems.set(page, stills);
    printed.push({
      address,
      stills: isHandout && Array.isArray(stills) ? stills.slice(-1) : stills,
    });
  }
  progress.remove();
  return printed;
}

function pictureOf({ svg, text }: Still): HTMLImageElement {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  image.alt = text;
  image.style.cssText =
    "flex: 0 1 auto; min-height: 0; width: 100%; max-width: none; max-height: none; margin: 0; object-fit: contain";
  return image;
}

function fill(place: HTMLElement, { stills, address }: Printed, stop: number): void {
  const box = addBox(place);
  box.style.cssText += "display: flex; flex-direction: column; justify-content: center";
  const still = typeof stills === "string" ? undefined : stills[stop];
  if (still) box.append(pictureOf(still));
  if (typeof stills === "string") box.append(noteOf(`This figure has no picture. ${stills}`));
  const href = still?.link ?? address.href;
  // The Arrivals that a deck holds has no address that a reader could open.
  if (!/^(https?|file):/.test(href)) return;
  const link = box.appendChild(document.createElement("a"));
  Object.assign(link, { href, textContent: "Open in Arrivals" });
  link.style.cssText = `align-self: flex-end; font-size: 18px; line-height: 1.6; ${still ? "" : "position: absolute; bottom: 8px; right: 16px"}`;
}

/** For each page of a slide, the stop of each of its figures. They play one after another. */
function pagesOf(figures: Printed[]): number[][] {
  const stops = figures.map(() => 0);
  const pages = [[...stops]];
  for (const [figure, { stills }] of figures.entries())
    for (let stop = 1; Array.isArray(stills) && stop < stills.length; stop++) {
      stops[figure] = stop;
      pages.push([...stops]);
    }
  return pages;
}

function copyOf(slide: HTMLElement): HTMLElement {
  const copy = slide.cloneNode(true) as HTMLElement;
  copy.removeAttribute("id");
  // The slide's own fragments come before the run, and have had their pages.
  for (const shown of copy.querySelectorAll(".fragment")) shown.classList.remove("fragment");
  return copy;
}

function printSlide(slide: HTMLElement, figures: Printed[]): void {
  const pages = pagesOf(figures);
  const copies = pages.slice(1).map(() => copyOf(slide));
  slide.after(...copies);
  for (const [index, page] of [slide, ...copies].entries()) {
    const places = [page, ...page.querySelectorAll("*")].filter((element) =>
      element.hasAttribute("data-arrivals"),
    );
    for (const [at, figure] of figures.entries())
      fill(places[at] as HTMLElement, figure, pages[index]?.[at] ?? 0);
  }
}

export async function replaceByStills(deck: Deck): Promise<void> {
  const isHandout = new URLSearchParams(location.search).has("handout");
  if (isHandout) deck.configure({ pdfSeparateFragments: false });
  const places = placesIn(deck);
  const printed = await drawAll(places, isHandout);
  const slides = places.map(slideOf);
  for (const slide of new Set(slides))
    printSlide(
      slide,
      printed.filter((_, index) => slides[index] === slide),
    );
  const pictures = document.querySelectorAll<HTMLImageElement>(".arrivals > img");
  await Promise.allSettled([document.fonts.ready, ...[...pictures].map((image) => image.decode())]);
  fitBoxes(deck);
  deck.on("pdf-ready", () => fitBoxes(deck));
}
