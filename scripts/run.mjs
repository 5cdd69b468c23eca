// The tasks behind the scripts in package.json.

import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { pageScript } from "../web/quarto/pageScript.mjs";
import { RELEASED, checkApi, hasCommit } from "./check-api.mjs";
import { engine, quickEngine } from "./engine.mjs";
import { NOTICES } from "./notices.mjs";
import * as setup from "./setup.mjs";
import { Stop, inStages, root, run } from "./shell.mjs";
import { checkNode } from "./versions.mjs";

const TOOLS = {
  eslint: "eslint/bin/eslint.js",
  playwright: "@playwright/test/cli.js",
  prettier: "prettier/bin/prettier.cjs",
  tsc: "typescript/bin/tsc",
  vite: "vite/bin/vite.js",
};

/**
 * @param {keyof typeof TOOLS} name
 * @param {string[]} args
 * @returns {void}
 */
function tool(name, ...args) {
  run(process.execPath, [join("node_modules", TOOLS[name]), ...args]);
}

/** @returns {void} The reveal.js plugin. The site holds a copy, to save beside a deck. */
function plugin() {
  tool("vite", "build", "--mode", "plugin-script");
  tool("vite", "build", "--mode", "plugin-module");
}

/** @returns {void} The extension, in a folder with a deck that uses it. */
function quartoExtension() {
  cpSync(join(root, "examples/quarto"), join(root, "dist/quarto"), { recursive: true });
  const folder = join(root, "dist/quarto/_extensions/arrivals");
  for (const file of [
    "web/quarto/_extension.yml",
    "web/quarto/arrivals.lua",
    "dist/reveal-plugin.js",
  ])
    cpSync(join(root, file), join(folder, basename(file)));
  const page = readFileSync(join(root, "dist/arrivals.html"), "utf8");
  writeFileSync(join(folder, "page.js"), pageScript(page));
}

/** @returns {void} The site, the single file, the plugin, the Quarto extension, and the example deck with its reveal.js. */
function site() {
  plugin();
  tool("vite", "build");
  tool("vite", "build", "--mode", "single");
  const copy = (/** @type {string} */ from, /** @type {string} */ to) =>
    cpSync(join(root, from), join(root, "dist/deck", to), { recursive: true });
  copy("web/generated/reveal", "..");
  copy("web/generated/reveal/reveal-plugin.js", "reveal-plugin.js");
  copy(NOTICES, "../licences.txt");
  copy("examples/deck", "");
  for (const file of ["dist/reveal.js", "dist/reveal.css", "dist/plugin/notes.js", "LICENSE"])
    copy(`node_modules/reveal.js/${file}`, basename(file));
  quartoExtension();
}

/** @returns {void} */
function build() {
  engine();
  site();
  tool("vite", "build", "--mode", "library");
  tool("tsc", "-p", "web/library");
}

/** @returns {void} The crates of the page's first module, without their feature `full`. */
function testSmallEngine() {
  const crates = ["solve", "engine", "formats", "page"];
  const small = [
    "--locked",
    "--no-default-features",
    ...crates.map((name) => `-parrivals-${name}`),
  ];
  run("cargo", ["clippy", ...small, "-parrivals-wasm", "--all-targets", "--", "-D", "warnings"]);
  run("cargo", ["test", ...small, "--tests"]);
}

const [task = "", ...rest] = process.argv.slice(2);

/** @type {Record<string, () => void>} */
const tasks = {
  engine,
  site,
  build,
  // npm calls this before it packs the checkout or installs it from git, with node_modules in place.
  prepare() {
    if (existsSync(join(root, "node_modules/vite"))) setup.trustNodeModules();
    // It also does after a plain `npm install` in the checkout, which asks for no package.
    const { npm_command: command = "", npm_config_local_prefix: prefix = "" } = process.env;
    const isFromGit = "_PACOTE_NO_PREPARE_" in process.env;
    if (["install", "ci"].includes(command) && resolve(prefix) === resolve(root) && !isFromGit)
      return console.log("The packages are installed. `npm start` builds Arrivals and opens it.");
    build();
  },
  "check-install"() {
    setup.nodeModules();
    setup.chromium();
    run(process.execPath, ["scripts/check-install.mjs"]);
  },
  "check-webkit"() {
    build();
    setup.webkit();
    run(process.execPath, ["scripts/check-webkit.mjs"]);
  },
  "check-api": () => checkApi(rest[0]),
  start() {
    inStages([...quickEngine(), ["Building the page", site]]);
    console.log(
      "\nFor hosting or long experiments, `npm run build` makes a smaller and faster one.",
    );
    run(process.execPath, ["scripts/playground.mjs", ...rest]);
  },
  bench() {
    build();
    setup.chromium();
    run(process.execPath, ["--expose-gc", "scripts/bench/main.mjs", ...rest]);
  },
  dev() {
    engine();
    plugin();
    tool("vite", ...rest);
  },
  test() {
    build();
    setup.rustLinters();
    setup.chromium();
    setup.optionalTestTools();
    run("cargo", ["fmt", "--all", "--check"]);
    run("cargo", ["clippy", "--locked", "--workspace", "--all-targets", "--", "-D", "warnings"]);
    tool("prettier", "--check", "--cache", "--log-level", "warn", ".");
    tool("eslint", "--max-warnings", "0", ".");
    tool("tsc", "--incremental", "--tsBuildInfoFile", "node_modules/.cache/tsc.json");
    // This also builds the command, whose runs the browser tests compare with the module's.
    const hasPublicFiles = existsSync(join(root, "../shared/public/answers.json"));
    if (!hasPublicFiles)
      console.log("Skipped: the tests on public files, which need ../shared/public.");
    run("cargo", ["test", "--locked", ...(hasPublicFiles ? ["--", "--include-ignored"] : [])]);
    const filters = rest.filter((word) => word !== "--all");
    if (!rest.includes("--all")) {
      tool("playwright", "test", "--grep-invert", "@slow", ...filters);
      console.log(
        "Left out: the small engine's tests, the API check and the browser tests marked @slow. `npm test -- --all` runs them too.",
      );
      return;
    }
    testSmallEngine();
    if (hasCommit(RELEASED)) checkApi();
    else console.log(`Skipped: the API check, which needs the commit ${RELEASED} in the history.`);
    tool("playwright", "test", ...filters);
  },
};

try {
  const chosen = tasks[task];
  if (!chosen) throw new Stop(`Choose a task: ${Object.keys(tasks).join(", ")}.`);
  checkNode();
  chosen();
} catch (error) {
  if (!(error instanceof Stop)) throw error;
  console.error(`\n${error.message}`);
  process.exitCode = 1;
}
