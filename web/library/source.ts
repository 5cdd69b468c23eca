import { ArrivalsError } from "./errors.js";

/** The text or bytes of a file, a share link, or the object that our JSON format describes. */
export type Source = string | Uint8Array | ArrayBuffer | object;

/** Refuses a value that JSON would drop, or turn into null or an empty object. */
function checked(key: string, value: unknown): unknown {
  const lost =
    typeof value === "number" && !Number.isFinite(value)
      ? String(value)
      : ["function", "symbol", "bigint"].includes(typeof value)
        ? `a ${typeof value}`
        : (value instanceof Map || value instanceof Set) && `a ${value.constructor.name}`;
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
