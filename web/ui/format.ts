// Every number that the page writes for a person. A label must read as the engine's sentence does
// (words.rs), and tests/numbers.spec.ts holds the two together. An exact half rounds away from 0.

import type { Optimum, Share } from "../generated/types";
import { clamp } from "./geometry";

/** With so many decimals. */
export function formatFixed(value: number, decimals: number): string {
  return value.toFixed(decimals);
}

/** To so many significant digits, without zeros at the end. */
export function formatSignificant(value: number, digits: number): string {
  return String(Number(value.toPrecision(digits)));
}

/** Six significant digits, but all of the whole part. */
export function formatNumber(value: number): string {
  return Math.abs(value) >= 1e5 ? formatFixed(value, 0) : formatSignificant(value, 6);
}

/** A small fraction, or else three significant digits. */
export function formatShare(amount: number): string {
  for (let below = 1; below <= 12; below++) {
    const above = Math.round(amount * below);
    if (Math.abs(amount * below - above) < 1e-9)
      return below === 1 ? String(above) : `${above}/${below}`;
  }
  return formatSignificant(amount, 3);
}

/** Only exactly all is 100%, and only exactly nothing is 0%. */
export function formatPercent(share: number): string {
  const percent = share * 100;
  if (percent > 0 && percent < 1) return `${formatSignificant(percent, 1)}%`;
  if (percent > 99 && percent < 100 - 1e-9) return `${Math.floor(percent * 10) / 10}%`;
  return `${Math.round(percent)}%`;
}

/** To a tenth of a percent, for measurements. */
export function formatRatio(share: number): string {
  return `${formatFixed(100 * share, 1)}%`;
}

/** Rounded down, so that it stays a lower bound, to the digits that guarantee.rs gives it. */
export function formatGuarantee(share: number): string {
  const places = clamp(2 - Math.floor(Math.log10(100 * share)), 1, 9);
  return `${Math.floor(100 * share * 10 ** places + 1e-9) / 10 ** places}%`;
}

/** The integral optimum, after `unproven` if the search ran out of time. */
export function formatOptimum({ proven, integral }: Optimum, unproven = "at least"): string {
  return `${proven ? "" : `${unproven} `}${formatNumber(integral)}`;
}

export function formatCount(count: number): string {
  return count.toLocaleString("en");
}

/** "1st", "12th", "23rd". */
export function ordinal(place: number): string {
  const isTeen = Math.floor(place / 10) % 10 === 1;
  return `${place}${(!isTeen && ["th", "st", "nd", "rd"][place % 10]) || "th"}`;
}

export function counted(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
}

export function formatBundle(bundle: number[], names: string[]): string {
  return bundle.length > 4
    ? `${bundle.length} items`
    : bundle.map((item) => names[item]).join(", ");
}

/** What a bidder has: "1/2 of A, B; 1/2 of C", or "nothing". */
export function formatShares(shares: Share[], names: string[]): string {
  const part = ({ amount, items }: Share): string =>
    (amount < 1 ? `${formatShare(amount)} of ` : "") + formatBundle(items, names);
  return shares.map(part).join("; ") || "nothing";
}

/** A message of the engine as a sentence. A symbol such as q keeps its case. */
export function sentence(message: string): string {
  const start = message.replace(
    /^(a |[a-z]{2})/,
    (word) => word.charAt(0).toUpperCase() + word.slice(1),
  );
  return /[.?!]$/.test(start) ? start : `${start}.`;
}
