// All drafts in one file. docs/formats.md describes it.

import type { Stored } from "./drafts";

const TAG = "arrivals-drafts";
const VERSION = 1;

/** A browser cannot hold a much longer text. */
const MOST_MEGABYTES = 500;

/** The latest time that a `Date` can hold. */
const LAST_MILLISECOND = 8.64e15;

/** A record without what is only true of one browser, or can be worked out again. */
export type FiledDraft = Pick<Stored, "title" | "saved" | "draft" | "typed" | "isDeleted">;

export function writeDraftsFile(records: Stored[]): string {
  const drafts = records.map(({ title, saved, draft, typed, isDeleted }): FiledDraft => {
    return { title, saved, draft, typed, isDeleted };
  });
  return `${JSON.stringify({ [TAG]: VERSION, drafts }, null, 2)}\n`;
}

/** Whether a file begins as `writeDraftsFile` begins it. */
export function isDraftsFile(bytes: Uint8Array): boolean {
  const start = new TextDecoder().decode(bytes.subarray(0, 100));
  return start.replace(/\s/g, "").startsWith(`{"${TAG}":`);
}

/** The fields of a JSON object. Any other value has none that matter. */
function fieldsOf(value: unknown): Record<string, unknown> {
  return typeof value === "object" ? { ...value } : {};
}

function checked(entry: unknown, index: number): FiledDraft {
  const lacks = (what: string): Error =>
    new Error(`this file of drafts is damaged: draft ${index + 1} lacks ${what}`);
  const { title, saved, draft, typed, isDeleted } = fieldsOf(entry);
  if (typeof draft !== "string") throw lacks("the text “draft”");
  if (typeof title !== "string") throw lacks("the text “title”");
  if (typeof saved !== "number" || Math.abs(saved) > LAST_MILLISECOND)
    throw lacks("the time “saved”");
  const filed = { title, saved, draft, isDeleted: isDeleted === true || undefined };
  if (typed === undefined) return filed;
  const { text, isBehind } = fieldsOf(typed);
  if (typeof text !== "string") throw lacks("the “text” in “typed”");
  return { ...filed, typed: { text, isBehind: isBehind === true } };
}

/** The drafts in a file. It throws the cause if the file is of another kind, damaged, or too new. */
export async function readDraftsFile(file: Blob): Promise<FiledDraft[]> {
  if (file.size > MOST_MEGABYTES * 1e6)
    throw new Error(`a file of drafts can have at most ${MOST_MEGABYTES} MB`);
  const bytes = new Uint8Array(await file.arrayBuffer());
  let json: unknown;
  try {
    json = JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    if (isDraftsFile(bytes))
      throw new Error("this file of drafts is cut short or damaged: it is not valid JSON");
  }
  const { [TAG]: version, drafts } = fieldsOf(json);
  if (version === undefined)
    throw new Error("this is not a file of drafts; to open a single instance, use Import");
  if (typeof version === "number" && version > VERSION)
    throw new Error(
      `this file of drafts has version ${version}, from a later release of Arrivals; this one reads version ${VERSION}`,
    );
  if (version !== VERSION)
    throw new Error("this file of drafts is damaged: it has no known version");
  if (!Array.isArray(drafts))
    throw new Error("this file of drafts is damaged: it lacks the list “drafts”");
  return drafts.map(checked);
}
