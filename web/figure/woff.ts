// WOFF is a TrueType font with each table deflated. The PDF library reads only TrueType.

import { unzlibSync } from "fflate";

/** In bytes: the header of each format, and an entry of its table directory. */
const WOFF = { header: 44, entry: 20 };
const TRUETYPE = { header: 12, entry: 16 };

export function toTrueType(woff: Uint8Array<ArrayBuffer>): Uint8Array {
  const source = new DataView(woff.buffer);
  const flavour = source.getUint32(4);
  const tables = source.getUint16(12);
  const fontLength = source.getUint32(16);
  const font = new Uint8Array(fontLength);
  const target = new DataView(font.buffer);
  target.setUint32(0, flavour);
  target.setUint16(4, tables);
  let end = TRUETYPE.header + tables * TRUETYPE.entry;
  for (let table = 0; table < tables; table++) {
    const from = WOFF.header + table * WOFF.entry;
    const tag = source.getUint32(from);
    const offset = source.getUint32(from + 4);
    const storedLength = source.getUint32(from + 8);
    const length = source.getUint32(from + 12);
    const checksum = source.getUint32(from + 16);
    const stored = woff.subarray(offset, offset + storedLength);
    font.set(storedLength < length ? unzlibSync(stored) : stored, end);

    const to = TRUETYPE.header + table * TRUETYPE.entry;
    target.setUint32(to, tag);
    target.setUint32(to + 4, checksum);
    target.setUint32(to + 8, end);
    target.setUint32(to + 12, length);
    // Every table starts at a multiple of four bytes.
    end += Math.ceil(length / 4) * 4;
  }
  return font;
}
