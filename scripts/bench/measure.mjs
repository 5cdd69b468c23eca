// What the benchmarks share: the library, timing, and the table of results.

import { execFileSync } from "node:child_process";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "../shell.mjs";

/** @typedef {{ median: number, least: number, most: number }} Timing In milliseconds. */
/** @typedef {Awaited<ReturnType<typeof import("../../web/library/index.js").load>>} Library */

/**
 * The library of a built checkout, as it is shipped.
 * @param {string} folder
 * @returns {Promise<Library>}
 */
export async function libraryIn(folder) {
  const { load } = await import(pathToFileURL(resolve(folder, "dist/lib/arrivals.js")).href);
  return load();
}

export const arrivals = await libraryIn(root);

/**
 * @param {number[]} values
 * @param {number} [share]
 * @returns {number}
 */
export function quantile(values, share = 0.5) {
  return values.toSorted((a, b) => a - b)[Math.floor(share * (values.length - 1) + 0.5)] ?? NaN;
}

/**
 * Repeats some work for a second, and at least three times unless that takes over 8 s.
 * @param {() => unknown} work
 * @returns {Timing} The median, and the 10th and 90th percentiles.
 */
export function time(work) {
  /** @type {number[]} */
  const times = [];
  let spent = 0;
  while (spent < 1000 || (times.length < 3 && spent < 8000)) {
    const began = performance.now();
    work();
    const taken = performance.now() - began;
    times.push(taken);
    spent += taken;
  }
  return { median: quantile(times), least: quantile(times, 0.1), most: quantile(times, 0.9) };
}

/**
 * What the native command prints.
 * @param {string} words
 * @param {string} [input]
 * @returns {string}
 */
export function command(words, input) {
  const args = ["run", "-q", "--release", "-p", "arrivals", "--", ...words.split(" ")];
  return execFileSync("cargo", args, {
    input,
    encoding: "utf8",
    stdio: "pipe",
    maxBuffer: 1 << 30,
  });
}

/**
 * @param {number} ours
 * @param {number} theirs
 * @returns {void}
 */
export function assertEqual(ours, theirs) {
  if (!(Math.abs(ours - theirs) <= 1e-7 * Math.max(1, Math.abs(theirs))))
    throw new Error(`the results differ: ${ours} and ${theirs}`);
}

/** @param {number} value */
export const figure = (value) => Number(value.toPrecision(3)).toLocaleString("en");

/**
 * Prints a row of the table.
 * @param {string} work
 * @param {string} measured
 * @param {string} [target] Without one, the row is for information.
 * @param {boolean} [isMet]
 * @returns {void}
 */
export function report(work, measured, target, isMet) {
  let verdict = "";
  if (target !== undefined) verdict = isMet ? "met" : "**missed**";
  console.log(`| ${work} | ${measured} | ${target ?? ""} | ${verdict} |`);
}

/**
 * How many times the first takes the second's time, with the range that their spreads allow.
 * @param {Timing} a
 * @param {Timing} b
 * @returns {string}
 */
function ratio(a, b) {
  const isOnce = a.least === a.most && b.least === b.most;
  const range = isOnce ? "one run" : `${figure(a.least / b.most)} to ${figure(a.most / b.least)}`;
  return `${figure(a.median / b.median)}× (${range}; ${figure(a.median)} against ${figure(b.median)} ms)`;
}

/**
 * Prints how many times faster than a peer we were.
 * @param {string} work
 * @param {Timing} ours
 * @param {Timing} theirs
 * @param {number} [target]
 * @returns {void}
 */
export function race(work, ours, theirs, target) {
  const isMet = theirs.median / ours.median >= (target ?? 0);
  report(work, ratio(theirs, ours), target === undefined ? undefined : `≥ ${target}×`, isMet);
}

/**
 * Prints how many times the time of some easier work we took.
 * @param {string} work
 * @param {Timing} hard
 * @param {Timing} easy
 * @param {number} most
 * @returns {void}
 */
export function cost(work, hard, easy, most) {
  report(work, ratio(hard, easy), `≤ ${most}×`, hard.median / easy.median <= most);
}

/** @type {(timing: Timing, factor: number) => Timing} */
export const scaled = ({ median, least, most }, factor) => ({
  median: median * factor,
  least: least * factor,
  most: most * factor,
});

/** @type {(milliseconds: number) => Timing} */
export const once = (milliseconds) => ({
  median: milliseconds,
  least: milliseconds,
  most: milliseconds,
});
