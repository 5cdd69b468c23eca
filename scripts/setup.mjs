// Finds or installs what the build and the tests need. It never calls sudo.

import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join, resolve } from "node:path";
import { Stop, ask, isProgram, root, run, which } from "./shell.mjs";
import { OLDEST_RUST, outdatedRust } from "./versions.mjs";

export const TARGET = "wasm32-unknown-unknown";
const DEBIAN_RUST = ["rustc-web", "cargo-web", "rust-web-src"];
/** Where Debian's packages put their programs. */
const SYSTEM_BIN = process.env.ARRIVALS_SYSTEM_BIN ?? "/usr/bin";

/**
 * @typedef {object} Toolchain How to compile Rust to WebAssembly.
 * @property {string} cargo
 * @property {string[]} flags
 * @property {Record<string, string>} env
 * @property {string} targetDir
 */

const STAMP = join(root, "node_modules", ".installed-lock");

/** @returns {string} */
function lockHash() {
  return createHash("sha256")
    .update(readFileSync(join(root, "package-lock.json")))
    .digest("hex");
}

/** @returns {void} Records that node_modules matches the lock file. */
export function trustNodeModules() {
  writeFileSync(STAMP, lockHash());
}

/** @returns {void} */
export function nodeModules() {
  if (existsSync(STAMP) && readFileSync(STAMP, "utf8") === lockHash()) return;
  run("npm", ["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"]);
  trustNodeModules();
}

let aptIsFresh = false;

/**
 * Installs Debian packages if we are root and apt offers them all.
 * @param {string[]} packages
 * @returns {boolean}
 */
function aptInstall(packages) {
  if (process.getuid?.() !== 0 || !which("apt-get")) return false;
  if (!aptIsFresh) aptIsFresh = ask("apt-get", ["update"]) !== undefined;
  const install = ["install", "-y", "--no-install-recommends", "--no-remove", ...packages];
  if (ask("apt-get", ["--simulate", ...install]) === undefined) return false;
  run("apt-get", install, { DEBIAN_FRONTEND: "noninteractive" });
  return true;
}

/** @returns {string} */
function targetDir() {
  return process.env.CARGO_TARGET_DIR ?? join(root, "target");
}

/** @returns {Toolchain | undefined} */
function installedTarget() {
  const libraries = ask("rustc", ["--print", "target-libdir", "--target", TARGET]);
  if (!libraries || !existsSync(libraries)) return undefined;
  return { cargo: "cargo", flags: [], env: {}, targetDir: targetDir() };
}

/** @returns {string | undefined} The major version of LLVM in Debian's rustc; lld must match it. */
function debianLlvm() {
  return /LLVM version: (\d+)/.exec(ask(join(SYSTEM_BIN, "rustc"), ["-vV"]) ?? "")?.[1];
}

/** @returns {Toolchain | undefined} Debian's Rust, which compiles its own standard library. */
function debianToolchain() {
  const rustc = join(SYSTEM_BIN, "rustc");
  const cargo = join(SYSTEM_BIN, "cargo");
  const sysroot = ask(rustc, ["--print", "sysroot"]);
  const linker = which(`wasm-ld-${debianLlvm() ?? ""}`);
  if (!sysroot || !linker || !isProgram(cargo)) return undefined;
  if (outdatedRust(ask(rustc, ["-vV"]))) return undefined;
  if (!existsSync(join(sysroot, "lib/rustlib/src/rust/library"))) return undefined;
  return {
    cargo,
    // Without features: its backtraces do nothing in WebAssembly, and are slow to compile.
    flags: ["-Zbuild-std=std,panic_abort", "-Zbuild-std-features="],
    env: { RUSTC: rustc, RUSTC_BOOTSTRAP: "1", CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: linker },
    // A folder of its own, so that it does not invalidate the other compiler's builds.
    targetDir: join(targetDir(), "debian"),
  };
}

/** @returns {Toolchain | undefined} */
function throughApt() {
  if (!aptInstall([...DEBIAN_RUST, "gcc", "libc6-dev"])) return undefined;
  // Only the compiler that is now installed can tell which linker it needs.
  if (!aptInstall([`lld-${debianLlvm() ?? ""}`])) return undefined;
  return debianToolchain();
}

/** @returns {Toolchain | undefined} */
function throughRustup() {
  if (!which("rustup")) return undefined;
  console.log(`$ rustup target add ${TARGET}`);
  return ask("rustup", ["target", "add", TARGET]) === undefined ? undefined : installedTarget();
}

/** @returns {void} Where an old Rust comes first on the PATH, rustup's is put before it. */
function recentRust() {
  const outdated = () => outdatedRust(ask("rustc", ["-vV"]));
  const fromRustup = outdated() ? ask("rustup", ["which", "rustc"]) : undefined;
  if (fromRustup) process.env.PATH = dirname(fromRustup) + delimiter + process.env.PATH;
  const version = outdated();
  if (version)
    throw new Stop(
      `Arrivals needs Rust ${OLDEST_RUST} or later, and this is ${version}. With rustup (https://rustup.rs):\n    rustup update stable`,
    );
}

/** @returns {Toolchain} The first way to reach WebAssembly that applies. */
export function wasmToolchain() {
  recentRust();
  const toolchain = installedTarget() ?? debianToolchain() ?? throughApt() ?? throughRustup();
  if (toolchain) return toolchain;
  throw new Stop(
    [
      "Arrivals needs a Rust compiler that can build for WebAssembly.",
      "With rustup (https://rustup.rs):",
      `    rustup target add ${TARGET}`,
      "Or on Debian 12, as root (lld must match the LLVM version in `/usr/bin/rustc -vV`):",
      "    apt-get update",
      `    apt-get install --no-install-recommends ${DEBIAN_RUST.join(" ")} lld-22`,
    ].join("\n"),
  );
}

/** @returns {void} */
export function rustLinters() {
  const present = () => ["fmt", "clippy"].every((tool) => ask("cargo", [tool, "--version"]));
  if (present()) return;
  if (which("rustup")) ask("rustup", ["component", "add", "rustfmt", "clippy"]);
  else aptInstall(["rustfmt-web", "rust-web-clippy"]);
  if (!present())
    throw new Stop("The tests need rustfmt and clippy:\n    rustup component add rustfmt clippy");
}

/** @returns {string | undefined} The build without a user interface is first, as it opens tabs faster. */
export function findChromium() {
  const names = [
    "chromium-headless-shell",
    "chromium",
    "chromium-browser",
    "google-chrome",
    "chrome",
  ];
  const onMac = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome";
  return process.env.CHROMIUM ?? names.map(which).find(Boolean) ?? [onMac].find(isProgram);
}

/** @returns {void} */
export function chromium() {
  if (findChromium()) return;
  for (const name of ["chromium-headless-shell", "chromium"]) if (aptInstall([name])) return;
  throw new Stop("The browser tests need Chromium or Chrome on PATH, or its path in CHROMIUM.");
}

/** @returns {void} */
export function webkit() {
  if (which("WebKitWebDriver") && which("xvfb-run")) return;
  if (aptInstall(["webkit2gtk-driver", "xvfb", "xauth"])) return;
  throw new Stop(
    "This needs WebKitGTK's driver. On Debian:\n    apt-get install webkit2gtk-driver xvfb",
  );
}

/** @returns {string | undefined} */
export function findFirefox() {
  return process.env.FIREFOX ?? which("firefox-esr") ?? which("firefox");
}

/** @returns {boolean} Whether TeX can compile our exports, and a PDF's text can be read back. */
export function hasTex() {
  const hasPackages = ["beamer.cls", "pgfplots.sty"].every((file) => ask("kpsewhich", [file]));
  return hasPackages && Boolean(which("pdflatex") && which("pdftotext"));
}

/** @returns {string} Where the tests keep a Quarto of their own. */
function quartoEnvironment() {
  return resolve(targetDir(), "quarto");
}

/** @returns {string[] | undefined} The program that runs Quarto, and its first arguments. */
export function findQuarto() {
  const program = process.env.QUARTO ?? which("quarto");
  if (program) return [program];
  const micromamba = which("micromamba");
  // The Quarto of conda-forge needs the variables of its environment.
  if (micromamba && isProgram(join(quartoEnvironment(), "bin/quarto")))
    return [micromamba, "run", "--prefix", quartoEnvironment(), "quarto"];
  return undefined;
}

/** @returns {boolean} */
function installQuarto() {
  if (!which("micromamba")) return false;
  const channel = ["--override-channels", "--channel", "conda-forge"];
  const create = ["create", "--yes", "--prefix", quartoEnvironment(), ...channel, "quarto"];
  console.log(`$ micromamba ${create.join(" ")}`);
  return ask("micromamba", create) !== undefined;
}

/** @returns {void} Firefox, TeX and Quarto. Where they cannot be had, the tests that need them are skipped. */
export function optionalTestTools() {
  if (!findFirefox() && !aptInstall(["firefox-esr"]))
    console.log("Skipped: the test in Firefox, which needs it on PATH, or its path in FIREFOX.");
  const tex = [
    "texlive-latex-base",
    "texlive-latex-recommended",
    "texlive-pictures",
    "poppler-utils",
  ];
  if (!hasTex() && !aptInstall(tex))
    console.log("Skipped: compiling the TeX exports, which needs pdflatex, Beamer and pdftotext.");
  if (!findQuarto() && !installQuarto())
    console.log(
      "Skipped: the decks of Quarto, which need it or micromamba on PATH, or its path in QUARTO.",
    );
}
