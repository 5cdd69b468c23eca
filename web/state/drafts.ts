// The records of drafts in the browser's storage. docs/formats.md describes them.

import type { SceneView } from "../generated/types";
import type { KeyValues } from "../ui/storage";

const PREFIX = "arrivals.draft.";

export interface DraftSize {
  bidders: number;
  items: number;
  bids: number;
}

/** What was typed under Text, and has not become the instance. */
export interface Typed {
  text: string;
  /** Whether the instance has been changed in another way since. */
  isBehind: boolean;
}

export interface Stored {
  id: string;
  /** In milliseconds since 1970. */
  saved: number;
  title: string;
  /** False for an example, a recipe or a file as it came, which is dropped when it is left. */
  isEdited: boolean;
  draft: string;
  size?: DraftSize;
  typed?: Typed;
  /** A deleted draft can be restored until it is removed. */
  isDeleted?: boolean;
  /** The id of the draft that this one parted from, because two tabs had changed it. */
  copyOf?: string;
}

export function freshId(): string {
  return Date.now().toString(36) + Math.random().toString(36).slice(2, 8);
}

export function sizeOf({ bidders, items }: SceneView): DraftSize {
  const bids = bidders.reduce((sum, bidder) => sum + bidder.bids.length, 0);
  return { bidders: bidders.length, items: items.length, bids };
}

function parse(id: string, json: string): Stored | null {
  const record = JSON.parse(json) as Partial<Stored> | null;
  if (typeof record?.draft !== "string" || typeof record.saved !== "number") return null;
  const { size, typed } = record;
  return {
    id,
    saved: record.saved,
    title: String(record.title),
    isEdited: record.isEdited !== false,
    draft: record.draft,
    size: [size?.bidders, size?.items, size?.bids].every(Number.isInteger) ? size : undefined,
    typed: typeof typed?.text === "string" ? typed : undefined,
    isDeleted: record.isDeleted === true || undefined,
    copyOf: typeof record.copyOf === "string" ? record.copyOf : undefined,
  };
}

export class DraftStore {
  constructor(private readonly storage: KeyValues) {}

  /** A record that cannot be read is left alone: it may be a later release's. */
  get(id: string): Stored | null {
    try {
      return parse(id, this.storage.get(PREFIX + id) ?? "null");
    } catch {
      return null;
    }
  }

  /** Every record that can be read, the newest first. */
  all(): Stored[] {
    return this.storage
      .keys()
      .filter((key) => key.startsWith(PREFIX))
      .map((key) => this.get(key.slice(PREFIX.length)))
      .filter((record) => record !== null)
      .sort((a, b) => b.saved - a.saved);
  }

  /** The record that another tab has just added, if that is what the event tells of. */
  addedBy({ key, oldValue }: Pick<StorageEvent, "key" | "oldValue">): Stored | null {
    return key?.startsWith(PREFIX) && oldValue === null ? this.get(key.slice(PREFIX.length)) : null;
  }

  /** Stores a record, and returns whether the browser took it. */
  put({ id, ...record }: Stored): boolean {
    return this.storage.set(PREFIX + id, JSON.stringify(record));
  }

  remove(id: string): void {
    this.storage.remove(PREFIX + id);
  }
}
