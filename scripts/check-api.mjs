// Compares the public Rust API with that of the released commit, by cargo-semver-checks.

import { join } from "node:path";
import { Stop, ask, root, run } from "./shell.mjs";

/** The commit whose API every later one must keep. */
export const RELEASED = "a27116c";
const CRATES = ["arrivals-solve", "arrivals-engine", "arrivals-formats"];
/** It must know the rustdoc format of the Rust in use. One that is on PATH is taken instead. */
const VERSION = "0.46.0";

/** @returns {string} */
function checker() {
  if (ask("cargo-semver-checks", ["--version"])) return "cargo-semver-checks";
  const folder = join(root, "target/tools");
  // Without optimisation it builds in a fraction of the time, and our crates are small.
  const unoptimised = ["--debug", "--config", 'profile.dev.package."*".opt-level=0'];
  const install = ["install", "--locked", ...unoptimised, "--root", folder];
  run("cargo", [...install, `cargo-semver-checks@${VERSION}`], {
    CARGO_PROFILE_DEV_DEBUG: "false",
  });
  return join(folder, "bin/cargo-semver-checks");
}

/**
 * A shallow clone or an archive may not.
 * @param {string} commit
 * @returns {boolean} Whether this checkout's history has the commit.
 */
export function hasCommit(commit) {
  return ask("git", ["cat-file", "-e", `${commit}^{commit}`]) !== undefined;
}

/**
 * @param {string} [released] Another commit to compare with.
 * @returns {void}
 */
export function checkApi(released = RELEASED) {
  if (!hasCommit(released))
    throw new Stop(`This checkout lacks the commit ${released}. Try \`git fetch --unshallow\`.`);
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
