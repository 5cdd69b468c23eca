import { Pdf } from "../../figure/pdf";
import { SLIDE, flatten } from "../../figure/slide";
import type { StartFile } from "./format";

export const start: StartFile = (title) => {
  const pdf = new Pdf(title, SLIDE.width, SLIDE.height);
  return {
    add(slide, link) {
      pdf.addPage(flatten(slide));
      const heading = slide.boxes.find(({ role }) => role === "title");
      if (link && heading) pdf.link(link, heading.x, heading.y, heading.width, heading.height);
    },
    finish: () => pdf.finish(),
  };
};
