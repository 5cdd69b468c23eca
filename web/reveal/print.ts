// For printing, a slide with an embed becomes a slide for each of its stops.

import { Connection, addBox, addressOf, within } from "./Connection.js";
import type { Still } from "./messages.js";

/** How long a frame gets to show a sign of life, and how long after that to draw its pictures. */
const START_SECONDS = 15;
const DRAW_SECONDS = 90;

/** The pictures, or why there are none. */
async function stillsOf(address: URL): Promise<Still[] | string> {
  let connection: Connection | undefined;
  let hasAsked = false;
  const answer = new Promise<Still[] | string>((resolve) => {
    connection = new Connection(address, (report) => {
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
  let stills = await within(START_SECONDS, answer);
  if (stills === undefined && hasAsked) stills = await within(DRAW_SECONDS, answer);
  connection?.frame.remove();
  return stills ?? "Arrivals did not answer.";
}

function linkTo(address: string): HTMLElement {
  const link = document.createElement("a");
  if (/^(https?|file):/.test(address)) link.href = address;
  link.textContent = "Open in Arrivals";
  link.style.cssText = "align-self: flex-end; font-size: 18px; line-height: 1.6";
  return link;
}

function fill(section: HTMLElement, content: HTMLElement, link: string): void {
  const box = addBox(section);
  box.style.cssText = "display: flex; flex-direction: column; justify-content: center";
  box.append(content, linkTo(link));
}

export async function replaceByStills(section: HTMLElement): Promise<void> {
  const address = addressOf(section);
  const stills = await stillsOf(address);
  if (typeof stills === "string") {
    const note = document.createElement("p");
    note.textContent = `This figure has no picture. ${stills}`;
    return fill(section, note, address.href);
  }
  const copies = stills.slice(1).map(() => {
    const copy = section.cloneNode(true) as HTMLElement;
    copy.removeAttribute("id");
    // The slide's own fragments come before the run, and have had their pages.
    for (const shown of copy.querySelectorAll(".fragment")) shown.classList.remove("fragment");
    return copy;
  });
  section.after(...copies);
  const pages = [section, ...copies];
  const images = [];
  for (const [index, { svg, text, link }] of stills.entries()) {
    const image = new Image();
    image.src = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
    image.alt = text;
    image.style.cssText =
      "flex: 0 1 auto; min-height: 0; width: 100%; max-width: none; max-height: none; margin: 0; object-fit: contain";
    fill(pages[index] ?? section, image, link);
    images.push(image);
  }
  await Promise.allSettled(images.map((image) => image.decode()));
}
