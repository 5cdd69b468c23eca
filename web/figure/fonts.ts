// The fonts that exports carry. The page itself loads only the basic Latin letters.

import latin400 from "@fontsource/source-sans-3/files/source-sans-3-latin-400-normal.woff?inline";
import latin600 from "@fontsource/source-sans-3/files/source-sans-3-latin-600-normal.woff?inline";
import latinExt400 from "@fontsource/source-sans-3/files/source-sans-3-latin-ext-400-normal.woff?inline";
import latinExt600 from "@fontsource/source-sans-3/files/source-sans-3-latin-ext-600-normal.woff?inline";
import vietnamese400 from "@fontsource/source-sans-3/files/source-sans-3-vietnamese-400-normal.woff?inline";
import vietnamese600 from "@fontsource/source-sans-3/files/source-sans-3-vietnamese-600-normal.woff?inline";
import greek400 from "@fontsource/source-sans-3/files/source-sans-3-greek-400-normal.woff?inline";
import greek600 from "@fontsource/source-sans-3/files/source-sans-3-greek-600-normal.woff?inline";
import cyrillic400 from "@fontsource/source-sans-3/files/source-sans-3-cyrillic-400-normal.woff?inline";
import cyrillic600 from "@fontsource/source-sans-3/files/source-sans-3-cyrillic-600-normal.woff?inline";

/** By weight, the data URL of a WOFF file for each range of letters. Basic Latin is first. */
export const FACES = {
  400: [latin400, latinExt400, vietnamese400, greek400, cyrillic400],
  600: [latin600, latinExt600, vietnamese600, greek600, cyrillic600],
};

export function bytesOf(dataUrl: string): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(atob(dataUrl.slice(dataUrl.indexOf(",") + 1)), (byte) =>
    byte.charCodeAt(0),
  );
}

let loading: Promise<unknown> | undefined;

/** Lets a canvas draw with these fonts. */
export async function loadFonts(): Promise<void> {
  const faces = (): FontFace[] =>
    Object.entries(FACES).flatMap(([weight, files]) =>
      // A range of its own keeps each file from replacing the one before.
      files.map(
        (file, index) =>
          new FontFace("Source Sans 3", bytesOf(file), { weight, unicodeRange: `U+${index}-FFFF` }),
      ),
    );
  loading ??= Promise.all(faces().map(async (face) => document.fonts.add(await face.load())));
  await loading;
}

/** For each file of a weight in `FACES`, the pattern of the texts that need it. */
const LETTERS = [
  /^/,
  /[\u0100-\u02ff\u1e00-\u1eff\u2113]/,
  /[\u0102-\u01b0\u1ea0-\u1ef9]/,
  /\p{sc=Greek}/u,
  /\p{sc=Cyrillic}/u,
];

/** A style sheet for an SVG that stands alone, with the basic Latin letters and those of `text`. */
export function fontStyle(text = ""): string {
  const rules = Object.entries(FACES).flatMap(([weight, files]) =>
    files.flatMap((file, index) =>
      LETTERS[index]?.test(text)
        ? `@font-face{font-family:"Source Sans 3";font-weight:${weight};unicode-range:U+${index}-FFFF;src:url(${file})}`
        : [],
    ),
  );
  return `<style>${rules.join("")}</style>`;
}
