// What this tab notes in the browser's history, beside each address.

import type { ActivityPage } from "./activity";
import type { LabView } from "./labView";

export interface BrowserEntry {
  /** The id of the stored draft. It is always up to date, while the address lags. */
  slot?: string;
  /** The experiment, on the Lab's page. */
  lab?: LabView | null;
  activity?: ActivityPage | null;
  /** The same in all entries that lie between two opened links. Back within them keeps the draft. */
  stretch?: string;
}

const TAB_KEY = "arrivals.slot";

/** Empty for an address that was typed or followed from elsewhere. */
export function currentEntry(): BrowserEntry {
  return (history.state ?? {}) as BrowserEntry;
}

export function writeEntry(
  how: "pushState" | "replaceState",
  entry: BrowserEntry,
  address?: string,
): void {
  try {
    history[how](entry, "", address);
    sessionStorage.setItem(TAB_KEY, entry.slot ?? "");
  } catch {
    // A sandboxed page may not change its address, and nothing depends on it.
  }
}

/** The draft before a reload. A reload that meets a change of address loses the entry, but not this. */
export function takeReloadedSlot(): string | null {
  try {
    const slot = sessionStorage.getItem(TAB_KEY);
    sessionStorage.removeItem(TAB_KEY);
    const [arrival] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
    return arrival?.type === "reload" ? slot : null;
  } catch {
    return null;
  }
}
