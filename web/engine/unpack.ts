/**
 * A part of the single file, which scripts/html.ts has gzipped and written in base 85. The digits
 * are "(" to "|", with "}" for "<", and a first one counts the bytes of padding. The file starts by
 * running the text of this function, so it must use nothing from outside itself.
 */
export function unpack(id: string): Response {
  const text = document.getElementById(id)?.textContent ?? "(";
  const words = new DataView(new ArrayBuffer(((text.length - 1) / 5) * 4));
  for (let at = 1, word = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    word = word * 85 + (code === 125 ? 60 : code) - 40;
    if (at % 5 > 0) continue;
    words.setUint32((at / 5 - 1) * 4, word);
    word = 0;
  }
  const bytes = words.buffer.slice(0, words.byteLength - (text.charCodeAt(0) - 40));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip")));
}
