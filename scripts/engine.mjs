// Writes the WebAssembly modules to web/generated: the engine, small and full, and the interpreter.

import { createHash } from "node:crypto";
import { copyFileSync, existsSync, mkdirSync, readFileSync, readdirSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { writeNotices } from "./notices.mjs";
import * as setup from "./setup.mjs";
import { Stop, root, run } from "./shell.mjs";

const GENERATED = join(root, "web/generated");
const SMALL = join(GENERATED, "engine_small.wasm");

/** Where the standard library is compiled anyway: small sorts, and no messages of panics, which nobody sees. */
const SMALL_STD = [
  "-Zbuild-std-features=optimize_for_size",
  "-Zpanic-immediate-abort",
  "--config",
  'profile.wasm-small.panic="immediate-abort"',
];
const INTERPRETER = "node_modules/@jitl/quickjs-wasmfile-release-sync/dist/emscripten-module.wasm";

/** @typedef {(task: string, ...args: string[]) => void} Xtask */

/** @type {(...flags: string[]) => Xtask} */
const xtaskOf =
  (...flags) =>
  (task, ...args) =>
    run("cargo", [
      "run",
      "--locked",
      "-q",
      "-p",
      "xtask",
      ...flags,
      "--example",
      task,
      "--",
      ...args,
    ]);

/**
 * @param {setup.Toolchain} toolchain
 * @param {string} profile
 * @param {string[]} features
 * @returns {string} The module.
 */
function compile({ cargo, flags, env, targetDir }, profile, features = []) {
  const where = ["--target", setup.TARGET, "--target-dir", targetDir, "--profile", profile];
  run(cargo, ["build", "--locked", "-p", "arrivals-wasm", ...where, ...flags, ...features], env);
  return join(targetDir, setup.TARGET, profile, "arrivals_wasm.wasm");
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

/** @type {(xtask: Xtask, module: string) => void} */
function bind(xtask, module) {
  xtask("bindings", module, GENERATED);
  xtask("meter", INTERPRETER, join(GENERATED, "interpreter.wasm"));
}

/** @returns {void} The engine as it is shipped, with its types. */
export function engine() {
  setup.nodeModules();
  const toolchain = setup.wasmToolchain();
  const xtask = xtaskOf();
  const scratch = resolve(root, toolchain.targetDir, "small-engine");
  const buildsStd = toolchain.flags.some((flag) => flag.startsWith("-Zbuild-std"));
  const lean = ["--no-default-features", ...(buildsStd ? SMALL_STD : [])];
  xtask("bindings", compile(toolchain, "wasm-small", lean), scratch, "--names");
  bind(xtask, compile(toolchain, "wasm"));
  xtask("types", GENERATED);
  checkSharedBindings(scratch, GENERATED);
  copyFileSync(shrink(join(scratch, "engine_bg.wasm"), join(scratch, "shrunk")), SMALL);
  writeNotices();
}

/** @returns {[string, () => void][]} The stages of a quick build, whose one module serves as both. */
export function quickEngine() {
  let module = "";
  return [
    ["Installing the page's packages", setup.nodeModules],
    ["Finding a compiler for WebAssembly", setup.wasmToolchain],
    [
      "Compiling the engine, which takes a few minutes the first time",
      () => {
        module = compile(setup.wasmToolchain(), "wasm-quick");
      },
    ],
    [
      "Binding it to JavaScript",
      () => {
        bind(xtaskOf("--no-default-features", "--profile", "tool-quick"), module);
        copyFileSync(join(GENERATED, "engine_bg.wasm"), SMALL);
        writeNotices();
      },
    ],
  ];
}
