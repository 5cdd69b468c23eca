// Running other programs, with Node's own modules only: this works before anything is installed.

import { spawnSync } from "node:child_process";
import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

const MOST_OUTPUT = 1 << 26;
/** Whether the output of programs is held back unless they fail. */
let isQuiet = false;

/** A failure that the user can mend, shown without a stack trace. */
export class Stop extends Error {}

/**
 * The full path of a program on PATH.
 * @param {string} name
 * @returns {string | undefined}
 */
export function which(name) {
  const endings = process.platform === "win32" ? [".exe", ".cmd"] : [""];
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  return folders
    .flatMap((folder) => endings.map((end) => join(folder, name + end)))
    .find(isProgram);
}

/**
 * @param {string} path
 * @returns {boolean}
 */
export function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/**
 * What a program prints, or nothing if it is missing or fails.
 * @param {string} program
 * @param {string[]} args
 * @returns {string | undefined}
 */
export function ask(program, args) {
  const result = spawnSync(program, args, { cwd: root, encoding: "utf8", maxBuffer: MOST_OUTPUT });
  return result.status === 0 ? result.stdout.trim() : undefined;
}

/**
 * Runs a program, and stops if it fails.
 * @param {string} program
 * @param {string[]} args
 * @param {Record<string, string>} [env]
 * @returns {void}
 */
export function run(program, args, env = {}) {
  const command = [program === process.execPath ? "node" : program, ...args].join(" ");
  if (!isQuiet) console.log(`\n$ ${command}`);
  // On Windows, npm is a batch file, which only a shell can start.
  const shell = process.platform === "win32" && program === "npm";
  const options = { cwd: root, env: { ...process.env, ...env }, shell };
  const stdio = isQuiet ? "pipe" : "inherit";
  const { status, error, output } = spawnSync(program, args, {
    ...options,
    stdio,
    maxBuffer: MOST_OUTPUT,
  });
  if (status === 0) return;
  const said = isQuiet ? `${output?.join("") ?? ""}\n` : "";
  throw new Stop(`${said}Failed: ${command}${error ? ` (${error.message})` : ""}`);
}

/**
 * Prints a numbered line for each stage, in place of what its programs say.
 * @param {[string, () => void][]} stages
 * @returns {void}
 */
export function inStages(stages) {
  isQuiet = true;
  for (const [index, [name, work]] of stages.entries()) {
    console.log(`[${index + 1}/${stages.length}] ${name}`);
    work();
  }
  isQuiet = false;
}
