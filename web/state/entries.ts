// What this tab notes in the browser's history, beside each address.

import type { ActivityPage } from "./activity";
import type { LabView } from "./labView";
import type { Trial } from "./page";

export interface BrowserEntry {
  /** The id of the stored draft. It is always up to date, while the address lags. */
  slot?: string;
  /** The experiment, on the Lab's page. */
  lab?: LabView | null;
  activity?: ActivityPage | null;
  /** The trial that is being visited. The address is then a link to that trial. */
  trial?: Trial | null;
  /** During a visit, the draft itself if no record holds it. */
  draft?: string;
  /**
   * A random id that all entries between two opened links share. Back and Forward within one stretch
   * change the page and keep the draft.
   */
  stretch?: string;
}

const TAB_KEY = "arrivals.slot";

/** The entry is empty for an address that was typed or followed from elsewhere. */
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

/**
 * The id of the draft that the tab showed before a reload. It is kept in sessionStorage too, because
 * a browser loses the history's entry if it reloads just as the address changes.
 */
export function takeReloadedSlot(): string | null {
  try {
    const slot = sessionStorage.getItem(TAB_KEY);
    sessionStorage.removeItem(TAB_KEY);
    const [navigation] = performance.getEntriesByType(
      "navigation",
    ) as PerformanceNavigationTiming[];
    return navigation?.type === "reload" ? slot : null;
  } catch {
    return null;
  }
}
