// A static file server on the loopback address.

import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";

/** @type {Record<string, string>} */
export const TYPES = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".woff2": "font/woff2",
};

/**
 * Serves `folder`. Port 0 is any free one.
 * @param {string} folder
 * @param {{ port?: number, prefix?: string, types?: Record<string, string> }} [options]
 * @returns {Promise<{ url: string, close: () => void }>}
 */
export async function serve(folder, { port = 0, prefix = "/", types = TYPES } = {}) {
  /** @type {(address: string) => Promise<[string, Buffer]>} */
  const find = async (address) => {
    // Parsing resolves every "..", and nothing is decoded after it, so no path leaves the folder.
    const { pathname } = new URL(address, "http://localhost");
    if (!pathname.startsWith(prefix)) throw new Error("outside the site");
    const file = join(
      folder,
      pathname.slice(prefix.length),
      pathname.endsWith("/") ? "index.html" : "",
    );
    return [types[extname(file)] ?? "text/plain", await readFile(file)];
  };
  const server = createServer((request, response) => {
    find(request.url ?? "/").then(
      ([type, body]) =>
        response.writeHead(200, { "content-type": type, "cache-control": "no-cache" }).end(body),
      () => response.writeHead(404).end("Not found"),
    );
  });
  await new Promise((resolve, reject) =>
    server.once("error", reject).listen(port, "127.0.0.1", () => resolve(null)),
  );
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  return { url: `http://127.0.0.1:${address.port}${prefix}`, close };
}
