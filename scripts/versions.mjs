// Which versions of Node and Rust will do. It is read before anything is installed.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Stop, root } from "./shell.mjs";

/** @type {(file: string) => string} */
const read = (file) => readFileSync(join(root, file), "utf8");

export const OLDEST_RUST = /rust-version = "(.*)"/.exec(read("Cargo.toml"))?.[1] ?? "";

/** @type {(version: string, least: string) => boolean} */
const isAtLeast = (version, least) => version.localeCompare(least, "en", { numeric: true }) >= 0;

/**
 * @param {string | undefined} said What `rustc -vV` prints.
 * @returns {string | undefined} Its version, if that is too old.
 */
export function outdatedRust(said) {
  const version = /^release: (\d+\.\d+)/m.exec(said ?? "")?.[1];
  return version && !isAtLeast(version, OLDEST_RUST) ? version : undefined;
}

/**
 * Refuses a Node that is outside the ranges of package.json, which are those of Vite and ESLint.
 * @param {string} version
 * @returns {void}
 */
export function checkNode(version = process.versions.node) {
  /** @type {string} */
  const wanted = JSON.parse(read("package.json")).engines.node;
  const ranges = [...wanted.matchAll(/(\^|>=)((\d+)\.\d+)/g)];
  const fits = ranges.some(
    ([, kind, least = "", major]) =>
      isAtLeast(version, least) && (kind === ">=" || version.startsWith(`${major}.`)),
  );
  if (fits) return;
  const names = ranges.map(([, kind, least, major]) =>
    kind === ">=" ? `${least} or later` : `${major} from ${least} on`,
  );
  throw new Stop(`Arrivals needs Node ${names.join(", or ")}, and this is ${version}.`);
}
