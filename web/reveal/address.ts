// The address of a figure's embed.

/** An address with this scheme means the Arrivals that the Quarto extension has put in the page. */
const HELD = "arrivals:";

let heldPage: string | undefined;

export const isOn = (address: URL, name: string): boolean =>
  !/^(0|false|no)$/.test(address.searchParams.get(name) ?? "0");

function hasLightText(place: HTMLElement): boolean {
  const [, green = 0] = getComputedStyle(place).color.match(/[\d.]+/g) ?? [];
  return Number(green) > 150;
}

/** The address that a place names, which may be written without `embed` or a file name. */
export function addressOf(place: HTMLElement): URL {
  const address = new URL(place.dataset.arrivals ?? "", document.baseURI);
  const options = address.searchParams;
  if (!options.has("embed")) options.set("embed", "1");
  if (address.protocol === "file:" && address.pathname.endsWith("/"))
    address.pathname += "index.html";
  const { instance } = place.dataset;
  if (instance !== undefined && !options.has("instance"))
    options.set("instance", instance.startsWith("data:") ? "The file" : instance);
  // A bare figure is a part of its slide, so it follows the deck and not the computer's theme.
  if (isOn(address, "slide") && !options.has("theme"))
    options.set("theme", hasLightText(place) ? "dark" : "light");
  return address;
}

export function pointAt(frame: HTMLIFrameElement, address: URL): void {
  const { arrivalsPage } = window as { arrivalsPage?: string };
  if (address.protocol === HELD && arrivalsPage) {
    heldPage ??= URL.createObjectURL(new Blob([arrivalsPage], { type: "text/html" }));
    // The address of a Blob cannot have a query, so the page reads its options from the frame's name.
    frame.name = address.search;
    frame.src = heldPage + address.hash;
  } else frame.src = address.href;
}
