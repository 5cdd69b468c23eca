// Adds the drafts of a file to those in the browser. None is replaced, and none is added twice.

import { Refused } from "../engine/refusal";
import { unpack } from "../engine/runs";
import type { Session } from "../state/Session";
import { contentOf } from "../state/Slot";
import { type FiledDraft, readDraftsFile } from "../state/draftsFile";
import { counted } from "../ui/format";

export interface Reading {
  summary: string;
  /** Why drafts were left out, one sentence for each. */
  problems: string[];
}

function isSame(a: FiledDraft, b: FiledDraft): boolean {
  return a.draft === b.draft && a.typed?.text === b.typed?.text;
}

export async function readBack({ engine, work }: Session, file: Blob): Promise<Reading> {
  const drafts = await readDraftsFile(file);
  // The deleted ones come last, so that they take neither the room nor the place of the others.
  drafts.sort((a, b) => Number(a.isDeleted ?? false) - Number(b.isDeleted ?? false));
  const problems: string[] = [];
  const opened = [];
  for (const filed of drafts) {
    try {
      const { scene } = unpack(await engine.main.call("open", { draft: filed.draft }));
      opened.push({ ...filed, ...contentOf(filed.draft, scene, true) });
    } catch (thrown) {
      if (!(thrown instanceof Refused)) throw thrown;
      problems.push(`“${filed.title}” was left out: ${thrown.message}`);
    }
  }

  // Nothing below waits, so two readings of one file cannot both find a draft missing.
  const present: FiledDraft[] = work.drafts();
  const counts = { added: 0, present: 0, deleted: 0 };
  for (const record of opened) {
    const twins = present.filter((other) => isSame(other, record));
    if (twins.length > 0) {
      counts.present++;
      if (!record.isDeleted && twins.every(({ isDeleted }) => isDeleted)) counts.deleted++;
    } else if (work.add(record)) {
      counts.added++;
      present.push(record);
    } else {
      problems.push(`the deleted draft “${record.title}” was left out: the browser has no room`);
    }
  }
  let summary = `Added ${counted(counts.added, "draft")}.`;
  if (counts.present > 0) summary += ` Already here: ${counts.present}`;
  if (counts.deleted > 0) summary += `, of which ${counts.deleted} among the deleted`;
  return { summary: counts.present > 0 ? `${summary}.` : summary, problems };
}
