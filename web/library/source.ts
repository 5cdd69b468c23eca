import { ArrivalsError } from "./errors.js";

/** The text or bytes of a file, a share link, or the object that our JSON format describes. */
export type Source = string | Uint8Array | ArrayBuffer | object;

/** What a value is, if JSON would drop it, or turn it into null or an empty object. */
function lostInJson(value: unknown): string | undefined {
  if (typeof value === "number" && !Number.isFinite(value)) return String(value);
  if (["function", "symbol", "bigint"].includes(typeof value)) return `a ${typeof value}`;
  if (value instanceof Map || value instanceof Set) return `a ${value.constructor.name}`;
  return undefined;
}

function checked(key: string, value: unknown): unknown {
  const lost = lostInJson(value);
  if (!lost) return value;
  const text = `${key ? `“${key}” in the instance` : "the instance"} is ${lost}, which an instance file cannot hold`;
  throw new ArrivalsError({ kind: "input", note: { text, hints: [] } });
}

export function toBytes(source: Source): Uint8Array {
  if (source instanceof ArrayBuffer) return new Uint8Array(source);
  if (ArrayBuffer.isView(source))
    return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  return new TextEncoder().encode(
    typeof source === "string" ? source : JSON.stringify(source, checked),
  );
}
