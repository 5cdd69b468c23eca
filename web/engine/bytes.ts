// Where the compiled engine comes from: files beside the page, or a part of the page itself.

import { fetchPart } from "./fetching";
import { unpack } from "./unpack";

/** The small engine plays and edits. The full one also has large LPs, the Lab and other formats. */
type Module = "small" | "full" | "interpreter";

/** What a channel loads. The last is the full engine with the interpreter of users' code. */
export type Edition = "small" | "full" | "with-interpreter";

const inPage = (module: Module): Promise<ArrayBuffer> =>
  unpack(module === "interpreter" ? module : "engine").arrayBuffer();

function beside(module: Module): Promise<ArrayBuffer> {
  const address = {
    small: new URL("../generated/engine_small.wasm", import.meta.url),
    full: new URL("../generated/engine_bg.wasm", import.meta.url),
    interpreter: new URL("../generated/interpreter.wasm", import.meta.url),
  }[module];
  // Bytes, not a stream: that works whatever content type the host gives the file.
  return fetchPart(address);
}

const fetched = new Map<Module, Promise<ArrayBuffer>>();

function bytesOf(wanted: Module): Promise<ArrayBuffer> {
  const isSingle = import.meta.env.MODE === "single";
  // The single file has only the full engine.
  const module = isSingle && wanted === "small" ? "full" : wanted;
  const bytes = fetched.get(module) ?? (isSingle ? inPage(module) : beside(module));
  fetched.set(module, bytes);
  // After a failure, the next request tries again.
  bytes.catch(() => fetched.delete(module));
  return bytes;
}

/** The engine, and the interpreter if the edition has it. */
export function modulesOf(edition: Edition): Promise<ArrayBuffer[]> {
  return Promise.all(
    edition === "with-interpreter" ? [bytesOf("full"), bytesOf("interpreter")] : [bytesOf(edition)],
  );
}
