// Compares the public Rust API with that of the released commit, by cargo-semver-checks.

import { join } from "node:path";
import { ask, root, run } from "./shell.mjs";

/** The commit whose API every later one must keep. */
const RELEASED = "f6e3062";
const CRATES = ["arrivals-solve", "arrivals-engine", "arrivals-formats"];
/** It must know the rustdoc format of the Rust in use. One that is on PATH is taken instead. */
const VERSION = "0.46.0";

/** @returns {string} */
function checker() {
  if (ask("cargo-semver-checks", ["--version"])) return "cargo-semver-checks";
  const folder = join(root, "target/tools");
  run("cargo", ["install", "--locked", "--root", folder, `cargo-semver-checks@${VERSION}`]);
  return join(folder, "bin/cargo-semver-checks");
}

/**
 * @param {string} [released] Another commit to compare with.
 * @returns {void}
 */
export function checkApi(released = RELEASED) {
  const packages = CRATES.flatMap((name) => ["--package", name]);
  // As a minor release, which may add to the API and break nothing, whatever the version says.
  run(checker(), [
    "semver-checks",
    "--baseline-rev",
    released,
    "--release-type",
    "minor",
    ...packages,
  ]);
}
