// Writes the WebAssembly modules to web/generated: the engine, small and full, and the interpreter.

import { createHash } from "node:crypto";
import { copyFileSync, existsSync, mkdirSync, readFileSync, readdirSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import * as setup from "./setup.mjs";
import { Stop, root, run } from "./shell.mjs";

const GENERATED = join(root, "web/generated");

/** Where the standard library is compiled anyway: small sorts, and no messages of panics, which nobody sees. */
const SMALL_STD = [
  "-Zbuild-std-features=optimize_for_size",
  "-Zpanic-immediate-abort",
  "--config",
  'profile.wasm-small.panic="immediate-abort"',
];
const INTERPRETER = "node_modules/@jitl/quickjs-wasmfile-release-sync/dist/emscripten-module.wasm";

/** @type {(task: string, ...args: string[]) => void} */
const xtask = (task, ...args) =>
  run("cargo", ["run", "--locked", "-q", "-p", "xtask", "--example", task, "--", ...args]);

/**
 * Compiles an edition, and writes its bindings and types to `out`.
 * @param {setup.Toolchain} toolchain
 * @param {string} profile
 * @param {string[]} features
 * @param {string} out
 * @param {string[]} binding The flags for the bindings.
 * @returns {string} The module.
 */
function compile({ cargo, flags, env, targetDir }, profile, features, out, ...binding) {
  const where = ["--target", setup.TARGET, "--target-dir", targetDir, "--profile", profile];
  run(cargo, ["build", "--locked", "-p", "arrivals-wasm", ...features, ...where, ...flags], env);
  xtask("bindings", join(targetDir, setup.TARGET, profile, "arrivals_wasm.wasm"), out, ...binding);
  return join(out, "engine_bg.wasm");
}

/**
 * Shrinks a module with wasm-opt. That is slow, so the last result is kept.
 * @param {string} module
 * @param {string} cache
 * @returns {string} The smaller module.
 */
function shrink(module, cache) {
  const shrunk = join(
    cache,
    `${createHash("sha256").update(readFileSync(module)).digest("hex")}.wasm`,
  );
  if (existsSync(shrunk)) return shrunk;
  mkdirSync(cache, { recursive: true });
  for (const old of readdirSync(cache)) rmSync(join(cache, old));
  run(process.execPath, [
    "node_modules/binaryen/bin/wasm-opt",
    "-Os",
    // Both let gzip find more: functions that are alike stay whole, and stand side by side.
    "--skip-pass=inlining-optimizing",
    "--reorder-functions-by-name",
    "--strip-debug",
    "--strip-producers",
    module,
    "-o",
    shrunk,
  ]);
  return shrunk;
}

/**
 * The page runs the small module with the full one's bindings, so each of its imports must be there.
 * @param {string} small
 * @param {string} full
 * @returns {void}
 */
function checkSharedBindings(small, full) {
  const bindings = (/** @type {string} */ folder) =>
    readFileSync(join(folder, "engine.js"), "utf8");
  const imports = bindings(small).match(/^( +)__wb\w+: function[^]*?^\1\}/gm) ?? [];
  const odd = imports.find((code) => !bindings(full).includes(code));
  if (imports.length === 0 || odd)
    throw new Stop(
      `The full engine's bindings do not serve the small one:\n${odd ?? "no imports found"}`,
    );
}

/** @returns {void} */
export function engine() {
  setup.nodeModules();
  const toolchain = setup.wasmToolchain();
  const scratch = resolve(root, toolchain.targetDir, "small-engine");
  const buildsStd = toolchain.flags.some((flag) => flag.startsWith("-Zbuild-std"));
  const lean = ["--no-default-features", ...(buildsStd ? SMALL_STD : [])];
  const small = compile(toolchain, "wasm-small", lean, scratch, "--names");
  compile(toolchain, "wasm", [], GENERATED);
  checkSharedBindings(scratch, GENERATED);
  xtask("meter", INTERPRETER, join(GENERATED, "interpreter.wasm"));
  copyFileSync(shrink(small, join(scratch, "shrunk")), join(GENERATED, "engine_small.wasm"));
}
