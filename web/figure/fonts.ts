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

/** Lets a canvas draw with them. */
export async function loadFonts(): Promise<void> {
  const faces = (): FontFace[] =>
    Object.entries(FACES).flatMap(([weight, files]) =>
      // A range of its own keeps each file from replacing the one before.
      files.map(
        (file, at) =>
          new FontFace("Source Sans 3", bytesOf(file), { weight, unicodeRange: `U+${at}-FFFF` }),
      ),
    );
  await (loading ??= Promise.all(
    faces().map(async (face) => document.fonts.add(await face.load())),
  ));
}

/** A style sheet with the basic Latin letters, for an SVG that is shown as an image. */
export function fontStyle(): string {
  const rules = Object.entries(FACES).map(
    ([weight, [latin]]) =>
      `@font-face{font-family:"Source Sans 3";font-weight:${weight};src:url(${latin})}`,
  );
  return `<style>${rules.join("")}</style>`;
}
