// Each route of the set-up script, on a PATH that holds only stand-in programs.

import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { checkNode } from "../scripts/versions.mjs";

test.skip(process.platform === "win32", "the stand-ins are shell scripts");

/** What a stand-in does is in files under $HOME: one of them installs by writing another. */
const RUSTC = 'echo "$HOME/target-libraries"';
const DEBIAN_RUSTC =
  'if [ "$1" = -vV ]; then echo "LLVM version: 22.1.0"; else echo "$HOME/sysroot"; fi';
const RUSTUP = '/bin/mkdir "$HOME/target-libraries"';
const APT = `case "$*" in
  --simulate*|update) ;;
  *rustc-web*) /bin/cp "$HOME"/packages/rustc "$HOME"/packages/cargo "$HOME/system"; /bin/mkdir -p "$HOME/sysroot/lib/rustlib/src/rust/library" ;;
  *lld-22*) /bin/cp "$HOME/packages/wasm-ld-22" "$HOME/path" ;;
esac`;

function setUp(
  programs: Record<string, string>,
  { folders = [], user = 1000, call = "wasmToolchain" } = {},
) {
  const home = test.info().outputPath("home");
  for (const folder of ["path", "system", "packages", ...folders])
    mkdirSync(join(home, folder), { recursive: true });
  const packages = {
    "packages/rustc": DEBIAN_RUSTC,
    "packages/cargo": "",
    "packages/wasm-ld-22": "",
  };
  for (const [name, script] of Object.entries({ ...packages, ...programs }))
    writeFileSync(join(home, name), `#!/bin/sh\necho "\${0##*/} $*" >> "$HOME/log"\n${script}\n`, {
      mode: 0o755,
    });
  const script = `process.getuid = () => ${user}; const setup = await import("./scripts/setup.mjs"); console.log(JSON.stringify(setup.${call}() ?? null));`;
  const env = {
    HOME: home,
    PATH: join(home, "path"),
    CARGO_TARGET_DIR: join(home, "target"),
    ARRIVALS_SYSTEM_BIN: join(home, "system"),
  };
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ["--input-type=module", "-e", script],
    { env, encoding: "utf8" },
  );
  const log = existsSync(join(home, "log")) ? readFileSync(join(home, "log"), "utf8") : "";
  return {
    home,
    log,
    stdout,
    stderr,
    toolchain: status === 0 ? JSON.parse(stdout.trim().split("\n").at(-1)) : undefined,
  };
}

test("an installed target is used as it is", () => {
  const { toolchain, log } = setUp(
    { "path/rustc": RUSTC, "path/rustup": RUSTUP, "path/apt-get": APT },
    { folders: ["target-libraries"], user: 0 },
  );
  expect(toolchain).toMatchObject({ cargo: "cargo", flags: [] });
  expect(log).not.toMatch(/rustup|apt-get/);
});

test("Debian's Rust builds its own standard library", () => {
  const { toolchain, home } = setUp(
    {
      "path/rustc": RUSTC,
      "system/rustc": DEBIAN_RUSTC,
      "system/cargo": "",
      "path/wasm-ld-22": "",
    },
    { folders: ["sysroot/lib/rustlib/src/rust/library"] },
  );
  expect(toolchain).toMatchObject({
    cargo: join(home, "system/cargo"),
    flags: ["-Zbuild-std=std,panic_abort", "-Zbuild-std-features="],
  });
});

test("root installs Debian's Rust, and the linker of its LLVM", () => {
  const { toolchain, home } = setUp({ "path/apt-get": APT }, { user: 0 });
  expect(toolchain.env.CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER).toBe(
    join(home, "path/wasm-ld-22"),
  );
});

test("another user gets the target from rustup, and never calls apt or sudo", () => {
  const { toolchain, log } = setUp({
    "path/rustc": RUSTC,
    "path/rustup": RUSTUP,
    "path/apt-get": APT,
    "path/sudo": "",
  });
  expect(toolchain).toMatchObject({ cargo: "cargo" });
  expect(log).toContain("rustup target add wasm32-unknown-unknown");
  expect(log).not.toMatch(/apt-get|sudo/);
});

test("root falls back on rustup where apt has no such packages", () => {
  const { toolchain, log } = setUp(
    { "path/rustc": RUSTC, "path/rustup": RUSTUP, "path/apt-get": '[ "$1" = update ]' },
    { user: 0 },
  );
  expect(toolchain).toMatchObject({ cargo: "cargo" });
  expect(log).not.toMatch(/^apt-get install/m);
});

test("with no route, the message gives the commands", () => {
  const { toolchain, stderr } = setUp({ "path/rustc": RUSTC, "path/rustup": "exit 1" });
  expect(toolchain).toBeUndefined();
  expect(stderr).toMatch(/rustup target add wasm32-unknown-unknown[^]*apt-get install/);
});

const OLD_RUSTC =
  'if [ "$1" = -vV ]; then printf "release: 1.75.0\\nLLVM version: 22.1.0\\n"; else echo "$HOME/sysroot"; fi';

test("an old system Rust gives way to rustup's", () => {
  const { toolchain, log } = setUp(
    {
      "path/rustc": OLD_RUSTC,
      "system/rustc": OLD_RUSTC,
      "system/cargo": "",
      "path/wasm-ld-22": "",
      "path/rustup": `if [ "$1" = which ]; then echo "$HOME/new/rustc"; else ${RUSTUP}; fi`,
      "new/rustc": RUSTC,
    },
    { folders: ["new", "sysroot/lib/rustlib/src/rust/library"] },
  );
  expect(toolchain).toMatchObject({ cargo: "cargo", flags: [] });
  expect(log).toContain("rustup target add");
});

test("an old Rust with no other is refused by its version", () => {
  expect(setUp({ "path/rustc": OLD_RUSTC }).stderr).toContain(
    "Rust 1.88 or later, and this is 1.75",
  );
});

test("a Node that the tools exclude is refused", () => {
  for (const version of ["20.19.0", "20.20.2", "22.13.0", "24.0.0"]) checkNode(version);
  for (const version of ["18.20.0", "20.9.0", "20.18.3", "21.7.3", "22.11.0", "22.12.0"])
    expect(() => checkNode(version)).toThrow(
      `Node 20 from 20.19 on, or 22.13 or later, and this is ${version}.`,
    );
});

test("a stage shows its programs' output only if one fails", () => {
  const script = `import { inStages, run } from "./scripts/shell.mjs";
    const say = (word, status) => () => run("node", ["-e", \`console.log("\${word}".toUpperCase()); process.exit(\${status})\`]);
    try { inStages([["First", say("fine", 0)], ["Second", say("broken", 1)]]); } catch (error) { console.log(error.message); }`;
  const { stdout } = spawnSync("node", ["--input-type=module", "-e", script], { encoding: "utf8" });
  expect(stdout).toMatch(/^\[1\/2\] First\n\[2\/2\] Second\nBROKEN\n+Failed: node/);
});

test("a plain npm install in the checkout builds nothing, and says what does", () => {
  const env = { npm_command: "install", npm_config_local_prefix: process.cwd() };
  const { stdout } = spawnSync(process.execPath, ["scripts/run.mjs", "prepare"], { env });
  expect(`${stdout}`).toMatch(/^The packages are installed. `npm start`.*\n$/);
});

test("root installs the tools of the tests", () => {
  expect(setUp({ "path/apt-get": "" }, { user: 0, call: "optionalTestTools" }).log).toMatch(
    /^apt-get install.*firefox-esr[^]*^apt-get install.*texlive/m,
  );
});

test("another user is told which tests are skipped", () => {
  expect(setUp({ "path/apt-get": "" }, { call: "optionalTestTools" }).stdout).toMatch(
    /Skipped: the test in Firefox[^]*Skipped: compiling the TeX[^]*Skipped: the decks of Quarto/,
  );
});

test("micromamba installs Quarto, unless there is one", () => {
  const logWith = (programs) => setUp(programs, { call: "optionalTestTools" }).log;
  expect(logWith({ "path/micromamba": "", "path/quarto": "" })).not.toContain("micromamba");
  rmSync(test.info().outputPath("home"), { recursive: true });
  expect(logWith({ "path/micromamba": "" })).toMatch(/^micromamba create .*conda-forge quarto$/m);
});
