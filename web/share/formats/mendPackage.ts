import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";

const LIST_OF_PARTS = "[Content_Types].xml";

/** PptxGenJS lists a slide master for each slide, and writes only one. PowerPoint offers to repair that. */
export function mendPackage(pptx: Uint8Array): Blob {
  const parts = unzipSync(pptx, { filter: ({ name }) => !name.endsWith("/") });
  const listed = strFromU8(parts[LIST_OF_PARTS] ?? new Uint8Array());
  parts[LIST_OF_PARTS] = strToU8(
    listed.replace(/<Override PartName="\/([^"]*)"[^>]*>/g, (entry, name: string) =>
      name in parts ? entry : "",
    ),
  );
  // Nearly all of it is pictures, which are packed already.
  return new Blob([zipSync(parts, { level: 0 })]);
}
