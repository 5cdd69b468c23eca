// The licences of all that the page and the library contain, gathered from the packages themselves.

import { existsSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { TARGET } from "./setup.mjs";
import { Stop, ask, root } from "./shell.mjs";

export const NOTICES = "web/generated/licences.txt";

/** @typedef {{ name: string, version: string, licence: string, folder: string }} Package */

/** @type {(...path: string[]) => string} */
const read = (...path) => readFileSync(join(...path), "utf8");

/** @returns {Package[]} Those that are linked into the full engine. */
function crates() {
  const only = ["-p", "arrivals-wasm", "--target", TARGET, "-e", "normal,no-proc-macro"];
  const tree = ask("cargo", ["tree", "--locked", "--prefix", "none", ...only]);
  const all = ask("cargo", [
    "metadata",
    "--locked",
    "--format-version=1",
    "--filter-platform",
    TARGET,
  ]);
  if (!tree || !all) throw new Stop("cargo could not list the engine's dependencies.");
  /** @type {{ name: string, version: string, license: string, manifest_path: string, source: string | null }[]} */
  const packages = JSON.parse(all).packages;
  return packages
    .filter(({ name, version, source }) => source && `\n${tree}`.includes(`\n${name} v${version}`))
    .map((crate) => ({ ...crate, licence: crate.license, folder: dirname(crate.manifest_path) }));
}

/** @returns {Package[]} Those that web/ imports, and what they depend on. */
function nodePackages() {
  const sources = readdirSync(join(root, "web"), { recursive: true, encoding: "utf8" }).filter(
    (file) => /\.(tsx?|css)$/.test(file) && !file.startsWith("generated"),
  );
  const imports = /(?:from |import\(?|url\()\s*"((?:@[\w-]+\/)?[a-z][\w.-]*)/g;
  const names = sources.flatMap((file) => [...read(root, "web", file).matchAll(imports)]);
  const locked = JSON.parse(read(root, "package-lock.json")).packages;
  const paths = new Set(
    names.map(([, name]) => `node_modules/${name}`).filter((path) => locked[path]),
  );
  // The loop also visits the paths that it adds, and so reaches indirect dependencies.
  for (const path of paths)
    for (const name of Object.keys(locked[path].dependencies ?? {})) {
      const nested = `${path}/node_modules/${name}`;
      if (!name.startsWith("@types/")) paths.add(locked[nested] ? nested : `node_modules/${name}`);
    }
  return [...paths].map((path) => ({
    name: path.replace(/.*node_modules\//, ""),
    version: locked[path].version,
    licence: locked[path].license,
    folder: join(root, path),
  }));
}

/**
 * The texts that a package comes with. Where it leaves the choice, MIT is taken.
 * @param {Package} dependency
 * @returns {string}
 */
function termsOf({ folder, licence }) {
  const files = existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : [];
  const texts = files
    .filter((file) => file.isFile() && /^(licen[cs]e|copying|copyright|notice)/i.test(file.name))
    .map(({ name }) => name);
  const mit = licence?.includes("AND") ? [] : texts.filter((name) => /mit/i.test(name));
  const chosen = (mit.length > 0 ? mit : texts).map((name) => read(folder, name).trim());
  return chosen.join("\n\n").replaceAll("\r", "") || "It comes with no text beyond that name.";
}

/** @returns {void} */
export function writeNotices() {
  /** @type {Map<string, string[]>} */
  const byTerms = new Map();
  const all = [...crates(), ...nodePackages()];
  for (const dependency of all.sort((a, b) => a.name.localeCompare(b.name, "en"))) {
    const terms = termsOf(dependency);
    byTerms.set(terms, [
      ...(byTerms.get(terms) ?? []),
      `${dependency.name} ${dependency.version} (${dependency.licence})`,
    ]);
  }
  const parts = [
    `Arrivals (MIT OR Apache-2.0)\n\n${read(root, "LICENSE-MIT").trim()}`,
    "The Rust standard library (MIT OR Apache-2.0)\n\nCopyright The Rust Project Contributors, under the MIT terms above.",
    ...[...byTerms].map(([terms, names]) => `${names.join("\n")}\n\n${terms}`),
  ];
  writeFileSync(join(root, NOTICES), `${parts.join(`\n\n${"=".repeat(72)}\n\n`)}\n`);
}
