// What belongs to neither a draft nor a link, and still outlasts a reload. docs/formats.md lists it.

import { tabStorage } from "../ui/storage";

const PREFIX = "arrivals.tab.";
const TOPICS = ["player", "prediction", "game", "settings"] as const;
type Topic = (typeof TOPICS)[number];

export class TabMemory {
  /** The JSON that the page before the reload left, until it is taken. */
  private readonly left = new Map<Topic, string | null>();

  constructor() {
    const [load] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
    for (const topic of TOPICS) {
      // An address that was typed or followed starts afresh.
      if (load?.type === "navigate") this.forget(topic);
      this.left.set(topic, tabStorage.get(PREFIX + topic));
    }
  }

  /** What was kept before the reload, unchecked. It is handed out once, and is empty after that. */
  take(topic: Topic): Record<string, unknown> {
    const json = this.left.get(topic);
    this.left.delete(topic);
    try {
      return { ...(JSON.parse(json ?? "{}") as object) };
    } catch {
      return {};
    }
  }

  keep(topic: Topic, fields: object): void {
    tabStorage.set(PREFIX + topic, JSON.stringify(fields));
  }

  forget(topic: Topic): void {
    tabStorage.remove(PREFIX + topic);
  }
}
