import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useState } from "preact/hooks";
import { Cancelled, Channel } from "../engine/Channel";
import { toRefusal } from "../engine/refusal";
import type { Preview, ReadOptions } from "../generated/types";
import type { Session } from "../state/Session";
import { isDraftsFile } from "../state/draftsFile";
import { Dialog } from "../ui/Dialog";
import { FileButton } from "../ui/FileButton";
import { Problem } from "../ui/Problem";
import { useWindowEvent } from "../ui/hooks";
import { pasted } from "../ui/pasted";
import { PreviewView } from "./Preview";
import { Switches } from "./Switches";
import "./import.css";

/** Longer pasted text is not shown, which would freeze the page. */
const LONGEST_SHOWN = 50_000;

interface Props {
  session: Session;
  /** What was dropped or pasted. */
  given: File | string | null;
  onClose: () => void;
  onDone: () => void;
}

function isSameFile(before: File | string | null, chosen: File | string | null): boolean {
  if (!(before instanceof File && chosen instanceof File)) return false;
  return before.name === chosen.name && before.lastModified === chosen.lastModified;
}

/** Shows what a file is understood to be, and replaces nothing until the user agrees. */
export default function ImportDialog({ session, given, onClose, onDone }: Props): JSX.Element {
  const channel = useMemo(() => new Channel("full"), [session]);
  const [content, setContent] = useState(given);
  const [options, setOptions] = useState<ReadOptions>({});
  const [[preview, draft], setResult] = useState<[Preview | null, string | null]>([null, null]);
  const [problem, setProblem] = useState<string | null>(null);
  const [isReading, setReading] = useState(false);
  const take = (chosen: File | string | null): void => {
    setContent(chosen);
    if (!isSameFile(content, chosen)) setOptions({});
  };
  useLayoutEffect(() => take(given), [given]);
  useWindowEvent("paste", (event) => {
    const chosen = pasted(event);
    const goesIntoBox = typeof chosen === "string" && event.target instanceof HTMLTextAreaElement;
    if (!chosen || goesIntoBox) return;
    event.preventDefault();
    take(chosen);
  });
  useEffect(() => () => channel.stop(), [channel]);
  useLayoutEffect(() => {
    let isCurrent = true;
    const read = async (source: Blob): Promise<void> => {
      // One byte past the limit is enough for the engine to refuse a file, and to say why.
      const start = source.slice(0, session.engine.catalog.mostFileBytes + 1);
      const bytes = new Uint8Array(await start.arrayBuffer());
      if (!isCurrent) return;
      if (isDraftsFile(bytes))
        throw new Error("this is a file of drafts; read it under “Examples and drafts”");
      if (channel.isBusy) channel.stop();
      const result = await channel.call("preview", bytes, options);
      if (isCurrent) setResult(result);
    };
    setProblem(null);
    setReading(Boolean(content));
    if (!content) return setResult([null, null]);
    void read(new Blob([content]))
      .catch((thrown) => {
        if (thrown instanceof Cancelled) return;
        setResult([null, null]);
        setProblem(toRefusal(thrown).message);
      })
      .then(() => {
        if (isCurrent) setReading(false);
      });
    return () => {
      isCurrent = false;
    };
  }, [content, options]);

  const accept = (): void => {
    if (draft === null) return;
    setReading(true);
    // Only a file that was read as it is can be had again without work.
    const isEdited = !(content instanceof File) || Object.keys(options).length > 0;
    void session.openInstance({ draft }, isEdited).then((refusal) => {
      setReading(false);
      if (refusal) return setProblem(refusal.message);
      onClose();
      onDone();
    });
  };
  const isTyped = !(content instanceof File) && (content?.length ?? 0) <= LONGEST_SHOWN;
  return (
    <Dialog title="Import" class="stacked import" onClose={onClose}>
      <div class="row">
        <FileButton onChoose={take}>Choose a file…</FileButton>
        <p class="aside">
          {content instanceof File
            ? content.name
            : "or drop one anywhere: a workbook, CSV, JSON, CATS, OR-Library, Matrix Market, KONECT, DIMACS or PrefLib"}
        </p>
      </div>
      {isTyped && (
        <textarea
          aria-label="Pasted cells"
          placeholder="…or paste cells or an array here"
          rows={4}
          wrap="off"
          spellcheck={false}
          value={content ?? ""}
          onInput={({ currentTarget: { value }, inputType }) => {
            // Pasted cells are another table, while typing keeps the options that were chosen.
            if (inputType === "insertFromPaste") take(value);
            else setContent(value);
          }}
        />
      )}
      {preview && (
        <Switches
          catalog={session.engine.catalog}
          preview={preview}
          options={options}
          onChange={setOptions}
        />
      )}
      <progress aria-label="Reading" style={{ visibility: isReading ? "visible" : "hidden" }} />
      <Problem message={problem} />
      {preview && (
        <PreviewView
          areCosts={Boolean(options.costs)}
          catalog={session.engine.catalog}
          preview={preview}
          onChange={setOptions}
        />
      )}
      <div class="row">
        <p class="aside">Your present work is kept, and Undo brings it back.</p>
        <button
          type="button"
          class="primary"
          disabled={draft === null || isReading}
          onClick={accept}
        >
          Use this instance
        </button>
      </div>
    </Dialog>
  );
}
