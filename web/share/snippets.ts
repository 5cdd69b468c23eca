// What to paste into a page or a deck. No user text is in them, only addresses.

export type SnippetId = "html" | "reveal" | "quarto" | "marp" | "beamer";

export interface Snippet {
  name: string;
  text: string;
  /** Where it goes. */
  advice: string;
}

export interface Addresses {
  embed: string;
  /** The address of the full page. */
  link: string;
  plugin: string;
}

const attribute = (address: string): string =>
  address.replaceAll("&", "&amp;").replaceAll('"', "&quot;");

export function snippets({ embed, link, plugin }: Addresses): Record<SnippetId, Snippet> {
  // The frame has `src`, and not reveal.js's `data-src`, which would unload the frame with its slide.
  const frame = `<iframe src="${attribute(embed)}" width="960" height="540" title="Arrivals" style="border: 0; max-width: 100%" allow="fullscreen"></iframe>`;
  const script = `<script src="${attribute(plugin)}" data-register></script>`;
  return {
    html: {
      name: "HTML",
      text: frame,
      advice: "For any page. In a deck, a clicker steps it only after a click in the frame.",
    },
    reveal: {
      name: "reveal.js",
      text: `<section data-arrivals="${attribute(embed)}"></section>\n${script}`,
      advice:
        "Paste it among your slides. The deck’s own keys, its speaker view and printing then work.",
    },
    quarto: {
      name: "Quarto",
      text: `## Arrivals {data-arrivals="${embed.replaceAll('"', "%22")}"}\n\n\`\`\`{=html}\n${script}\n\`\`\``,
      advice: "A slide for format: revealjs. For other formats, take the HTML snippet.",
    },
    marp: {
      name: "Marp",
      text: frame,
      advice: "Marp leaves frames out unless it is run with --html.",
    },
    beamer: {
      name: "Beamer",
      text: `\\href{${link.replace(/[#%&]/g, "\\$&")}}{\\beamergotobutton{Open in Arrivals}}`,
      advice: "A button that opens the browser. For the run itself as frames, see Download.",
    },
  };
}
