// `npm run check-install`: installs Arrivals as a stranger would, in empty folders outside the
// checkout. It uses the last commit for the routes through git, and takes over ten minutes.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import { serve } from "./server.mjs";
import { findChromium } from "./setup.mjs";
import { root } from "./shell.mjs";

const scratch = mkdtempSync(join(tmpdir(), "arrivals-install-"));
const repository = pathToFileURL(root).href;
const { devDependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const INSTANCE = JSON.stringify({
  arrivals: 1,
  items: ["A"],
  bidders: [{ name: "Ada", bids: [{ items: ["A"], weight: 3 }] }],
});
const PROGRAM = `import { load } from "arrivals";
const instance = (await load()).open(${INSTANCE});
const values = [instance.run().value, instance.exact().expected, instance.optimum().integral, instance.simulate({ algorithm: "matching", trials: 10 }).mean];
`;

/** @type {(cwd: string, command: string[], env?: NodeJS.ProcessEnv, input?: string) => string} */
function sh(cwd, [program = "", ...args], env = {}, input = "") {
  console.log(`$ ${[program, ...args].join(" ")}`);
  return execFileSync(program, args, {
    cwd,
    env: { ...process.env, ...env },
    input,
    encoding: "utf8",
    stdio: "pipe",
  }).trim();
}

/** @type {(url: string, text: string) => Promise<void>} */
async function shows(url, text) {
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    const page = await browser.newPage();
    await page.goto(url);
    await page.getByText(text).first().waitFor();
  } finally {
    await browser.close();
  }
}

/** @type {(name: string, source: string, env: NodeJS.ProcessEnv) => Promise<void>} */
async function checkPackage(name, source, env) {
  const app = join(scratch, name);
  mkdirSync(app);
  const write = (/** @type {string} */ file, /** @type {string} */ text) =>
    writeFileSync(join(app, file), text);
  write("package.json", '{ "private": true, "type": "module" }');
  sh(
    app,
    [
      "npm",
      "install",
      "--allow-git=root",
      source,
      `vite@${devDependencies.vite}`,
      `typescript@${devDependencies.typescript}`,
    ],
    env,
  );

  // In a group of its own, so that the server under npx ends with it.
  const server = spawn("npx", ["--no-install", "arrivals-playground", "--port", "0"], {
    cwd: app,
    detached: true,
    env: { ...process.env, ...env },
  });
  try {
    const [said] = await once(server.stdout, "data");
    await shows(/http\S+/.exec(String(said))?.[0] ?? "", "7 bidders will arrive");
  } finally {
    if (server.pid) process.kill(-server.pid);
  }

  write("node.mjs", `${PROGRAM}console.log(values.join());`);
  assert.equal(sh(app, ["node", "node.mjs"], env), "3,3,3,3");
  write(
    "main.ts",
    `${PROGRAM}document.body.textContent = values.map((value) => value.toFixed(1)).join();\n// @ts-expect-error: the types must catch this.\nvoid (() => instance.simulate({ trials: "many" }));`,
  );
  write("index.html", '<!doctype html><body><script type="module" src="/main.ts"></script></body>');
  sh(app, [
    "npx",
    "--no-install",
    "tsc",
    "--noEmit",
    "--strict",
    "--module",
    "nodenext",
    "--target",
    "es2022",
    "main.ts",
  ]);
  sh(app, ["npx", "--no-install", "vite", "build"]);
  const site = await serve(join(app, "dist"));
  await shows(site.url, "3.0,3.0,3.0,3.0").finally(site.close);
}

try {
  sh(root, ["npm", "pack", "--pack-destination", scratch]);
  // A cargo that only fails comes first on the PATH, to show that the tarball needs no Rust.
  const noRust = join(scratch, "no-rust");
  mkdirSync(noRust);
  for (const tool of ["cargo", "rustc", "rustup"])
    writeFileSync(join(noRust, tool), "#!/bin/sh\nexit 1\n", { mode: 0o755 });
  const tarball =
    sh(scratch, ["ls"])
      .split("\n")
      .find((file) => file.endsWith(".tgz")) ?? "";
  await checkPackage("from-tarball", join(scratch, tarball), {
    PATH: [noRust, dirname(process.execPath), process.env.PATH].join(delimiter),
  });

  // No build folder is shared with the checkout: cargo would take one tree's crates for the other's.
  const fresh = { CARGO_TARGET_DIR: join(scratch, "target") };
  await checkPackage("from-git", `git+${repository}`, fresh);

  sh(scratch, ["cargo", "install", "--locked", "--git", repository, "--root", scratch], fresh);
  assert.equal(
    JSON.parse(sh(scratch, [join(scratch, "bin/arrivals"), "run", "-", "--json"], {}, INSTANCE))
      .value,
    3,
  );
  sh(root, ["cargo", "test", "--doc", "-p", "arrivals-engine"]);
  sh(root, ["cargo", "doc", "--no-deps", "-p", "arrivals-engine"], { RUSTDOCFLAGS: "-D warnings" });
  console.log("Every way of installing works.");
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
