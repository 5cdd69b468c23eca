import { Download } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { toRefusal } from "../engine/refusal";
import type { Session } from "../state/Session";
import { writeDraftsFile } from "../state/draftsFile";
import { until } from "../state/until";
import { FileButton } from "../ui/FileButton";
import { Problem } from "../ui/Problem";
import { download } from "../ui/download";
import { type Reading, readBack } from "./readBack";

let hasAsked = false;

/**
 * Asks the browser not to erase the drafts when it clears space. Firefox passes the question on to
 * the user, so it is put once in a visit, and beside the words that explain it.
 */
async function askToPersist(): Promise<void> {
  if (hasAsked) return;
  hasAsked = true;
  try {
    await navigator.storage.persist();
  } catch {
    // A page that is not served securely cannot ask, and the advice to keep a file stands anyway.
  }
}

interface Props {
  session: Session;
  hasDrafts: boolean;
  /** Called when a file's drafts have been added. */
  onRead: () => void;
}

/** Says how long the browser keeps drafts, and saves them all to a file or reads them back. */
export function Safekeeping({ session, hasDrafts, onRead }: Props): JSX.Element {
  const { work } = session;
  const [reading, setReading] = useState<Reading | null>(null);
  useEffect(() => {
    if (hasDrafts) void askToPersist();
  }, [hasDrafts]);
  const save = async (): Promise<void> => {
    await until(() => work.pending.value === 0);
    download(writeDraftsFile(work.drafts()), "Arrivals drafts", "json");
  };
  const read = async (file: File): Promise<void> => {
    setReading({ summary: "Reading…", problems: [] });
    try {
      setReading(await readBack(session, file));
      onRead();
    } catch (thrown) {
      setReading({ summary: "", problems: [toRefusal(thrown).message] });
    }
  };
  return (
    <div class="safekeeping">
      <p class="aside">
        {hasDrafts ? "" : "Whatever you edit will be listed here. "}A browser may clear its storage,
        and Safari does after seven days without a visit. Keep a file of what matters.
      </p>
      {hasDrafts && (
        <button type="button" onClick={() => void save()}>
          <Download aria-hidden /> Save all to a file
        </button>
      )}
      <FileButton onChoose={(file) => void read(file)}>Read a file of drafts…</FileButton>
      {work.unsaved.value.length > 0 && (
        <p>
          The browser’s storage is full or switched off, and what is not saved ends with this tab.
          Delete drafts for good to make room, or save all to a file.
        </p>
      )}
      {reading?.summary && <p role="status">{reading.summary}</p>}
      {reading?.problems.map((message) => (
        <Problem message={message} />
      ))}
    </div>
  );
}
