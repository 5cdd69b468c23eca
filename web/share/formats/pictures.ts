import { type Zippable, zipSync } from "fflate";
import { toPng } from "../../figure/png";
import { flatten } from "../../figure/slide";
import { SHARPNESS, type StartFile } from "./format";

export const start: StartFile = (_, count) => {
  const pictures: Zippable = {};
  let added = 0;
  return {
    async add(slide) {
      added++;
      // The names have leading zeros, so that every program sorts them in order.
      const name = String(added).padStart(Math.max(2, String(count).length), "0");
      const picture = await toPng(flatten(slide), SHARPNESS);
      pictures[`${name}.png`] = new Uint8Array(await picture.arrayBuffer());
    },
    finish: () => new Blob([zipSync(pictures, { level: 0 })]),
  };
};
