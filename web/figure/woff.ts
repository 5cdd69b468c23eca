// WOFF is a TrueType font with each table deflated. The PDF library reads only TrueType.

import { unzlibSync } from "fflate";

const WOFF = { header: 44, entry: 20 };
const TRUETYPE = { header: 12, entry: 16 };

export function toTrueType(woff: Uint8Array<ArrayBuffer>): Uint8Array {
  const source = new DataView(woff.buffer);
  const tables = source.getUint16(12);
  const font = new Uint8Array(source.getUint32(16));
  const target = new DataView(font.buffer);
  target.setUint32(0, source.getUint32(4));
  target.setUint16(4, tables);
  let end = TRUETYPE.header + tables * TRUETYPE.entry;
  for (let table = 0; table < tables; table++) {
    const field = (at: number): number =>
      source.getUint32(WOFF.header + table * WOFF.entry + 4 * at);
    const stored = woff.subarray(field(1), field(1) + field(2));
    const length = field(3);
    font.set(stored.length < length ? unzlibSync(stored) : stored, end);
    // The tag, the checksum, the offset and the length.
    [field(0), field(4), end, length].forEach((value, at) =>
      target.setUint32(TRUETYPE.header + table * TRUETYPE.entry + 4 * at, value),
    );
    end += Math.ceil(length / 4) * 4;
  }
  return font;
}
