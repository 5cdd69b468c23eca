import { Beamer } from "../../figure/beamer";
import { flatten } from "../../figure/slide";
import type { StartFile } from "./format";

export const start: StartFile = () => {
  const deck = new Beamer();
  return { add: (slide) => deck.addFrame(flatten(slide)), finish: () => deck.finish() };
};
