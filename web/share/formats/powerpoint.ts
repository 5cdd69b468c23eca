import PptxGenJS from "pptxgenjs";
import { toPng } from "../../figure/png";
import { printable } from "../../figure/shapes";
import { LEADING, SLIDE, type TextBox, narrationOn } from "../../figure/slide";
import type { Point, Size } from "../../ui/geometry";
import { SHARPNESS, type StartFile } from "./format";
import { mendPackage } from "./mendPackage";

/** Every program has Arial. It is wider than the font that the boxes were measured for, and so is set smaller. */
const FONT = "Arial";
const SHRINK = 0.95;
const MASTER = "Arrivals";

/** A unit of a slide is a point, and the library counts in inches. */
const inches = ({ x, y, width, height }: Point & Size): PptxGenJS.PositionProps => ({
  x: x / 72,
  y: y / 72,
  w: width / 72,
  h: height / 72,
});

function lookOf(box: TextBox): PptxGenJS.TextPropsOptions {
  // A label on the right has room to grow leftwards, where a program puts in a wider font.
  const spare = box.isRight ? 0.4 * box.width : 0;
  return {
    ...inches({ ...box, x: box.x - spare, width: box.width + spare }),
    fontFace: FONT,
    fontSize: Math.floor(SHRINK * box.size),
    lineSpacing: Math.round(LEADING * box.size),
    color: box.colour.slice(1),
    bold: box.isBold ?? false,
    align: box.isRight ? "right" : "left",
    valign: "top",
    margin: 0,
  };
}

function dataUrl(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(new Error("the browser cannot read the image"));
    reader.readAsDataURL(blob);
  });
}

export const start: StartFile = (title) => {
  const deck = new PptxGenJS();
  deck.defineLayout({ name: MASTER, width: SLIDE.width / 72, height: SLIDE.height / 72 });
  deck.layout = MASTER;
  deck.title = printable(title);
  deck.author = "Arrivals";
  deck.company = "";
  deck.subject = "";
  deck.theme = { headFontFace: FONT, bodyFontFace: FONT };
  let hasMaster = false;
  return {
    async add(slide, link) {
      // The title is a placeholder, so that it is in the outline and follows the theme of a deck.
      const heading = slide.boxes.find(({ role }) => role === "title");
      if (heading && !hasMaster) {
        const options = { ...lookOf(heading), name: "title", type: "title" } as const;
        // It has no background, since the library writes one that the format's schema does not allow.
        deck.defineSlideMaster({
          title: MASTER,
          objects: [{ placeholder: { options, text: "" } }],
        });
        hasMaster = true;
      }
      const page = deck.addSlide({ masterName: MASTER });
      const narration = printable(narrationOn(slide));
      const data = await dataUrl(await toPng(slide.drawing, SHARPNESS));
      for (const box of slide.boxes)
        page.addText(printable(box.text), box === heading ? { placeholder: "title" } : lookOf(box));
      page.addImage({ data, ...inches(slide.drawing), altText: narration });
      const way = link
        ? `Open this step in Arrivals: ${link}`
        : "This instance is too large for a link.";
      page.addNotes(slide.notes ? `${printable(slide.notes)} ${way}` : way);
    },
    finish: async () => mendPackage((await deck.write({ outputType: "uint8array" })) as Uint8Array),
  };
};
