// What to paste into a page or a deck. No user text is in them but a file's name, which has only
// letters, digits and hyphens.

import { type Query, addressOf } from "../state/address";

export const HOSTS = {
  html: "HTML",
  reveal: "reveal.js",
  quarto: "Quarto",
  marp: "Marp",
  beamer: "Beamer",
};
export type Host = keyof typeof HOSTS;

export const ADVICE: Record<Host, string> = {
  html: "For any page. After a click in the frame, a clicker steps it too.",
  reveal: "Paste it among your slides. The deck’s keys, its speaker view and printing then work.",
  quarto: "Paste it under a slide’s heading. The figure then needs no network.",
  marp: "Marp leaves frames out unless it is run with --html.",
  beamer: "A button that opens the browser. For the run itself as frames, see Download.",
};

export interface Embed {
  options: Query;
  /** What it shows: a file beside the deck, or else the fragment of a link, which a lesson lacks. */
  file: string | undefined;
  fragment: string;
  /** The address of the full page. */
  link: string;
  /** Whether Arrivals is in two files beside the deck, and not at this page's address. */
  isOffline: boolean;
}

/** The options that the shortcode takes as a word alone. */
const SWITCHES = ["pseudocode", "legend", "optimum", "prices", "exact", "autoplay", "edit"];

const attribute = (address: string): string =>
  address.replaceAll("&", "&amp;").replaceAll('"', "&quot;");

function shortcode({ options: { slide, ...options }, file, fragment }: Embed): string {
  const words = file ? [file] : [];
  for (const [name, value] of Object.entries(options))
    if (value !== undefined) words.push(SWITCHES.includes(name) ? name : `${name}=${value}`);
  if (!slide) words.push("slide=false");
  if (!file && fragment) words.push(`link=${fragment}`);
  return `{{< arrivals ${words.join(" ")} >}}`;
}

export function snippetFor(host: Host, embed: Embed): string {
  const { options, file, fragment, link, isOffline } = embed;
  if (host === "quarto") return shortcode(embed);
  if (host === "beamer")
    return `\\href{${link.replace(/[#%&]/g, "\\$&")}}{\\beamergotobutton{Open in Arrivals}}`;
  const page = isOffline ? "arrivals.html" : undefined;
  const address = attribute(addressOf({ embed: 1, ...options }, file ? "" : fragment, page));
  if (host === "reveal") {
    const plugin = isOffline ? "reveal-plugin.js" : new URL("reveal-plugin.js", location.href).href;
    const instance = file ? ` data-instance="${file}"` : "";
    return `<section data-arrivals="${address}"${instance}></section>\n<script src="${attribute(plugin)}" data-register></script>`;
  }
  // The frame has `src`, and not reveal.js's `data-src`, which would unload the frame with its slide.
  return `<iframe src="${address}" width="960" height="540" title="Arrivals" style="border: 0; max-width: 100%" allow="fullscreen"></iframe>`;
}
