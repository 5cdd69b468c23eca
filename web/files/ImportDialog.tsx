import { FolderOpen } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { Cancelled, Channel } from "../engine/Channel";
import { toRefusal } from "../engine/refusal";
import type { Preview, ReadOptions } from "../generated/types";
import type { Session } from "../state/Session";
import { Dialog } from "../ui/Dialog";
import { Problem } from "../ui/Problem";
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

/** Shows what a file is understood to be, and replaces nothing until the user agrees. */
export default function ImportDialog({ session, given, onClose, onDone }: Props): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  const channel = useMemo(() => new Channel("full"), [session]);
  const [content, setContent] = useState(given);
  const [options, setOptions] = useState<ReadOptions>({});
  const [[preview, draft], setResult] = useState<[Preview | null, string | null]>([null, null]);
  const [problem, setProblem] = useState<string | null>(null);
  const [isReading, setReading] = useState(false);
  const take = (chosen: File | string | null): void => {
    setContent(chosen);
    setOptions({});
  };
  useLayoutEffect(() => take(given), [given]);
  useEffect(() => () => channel.stop(), [channel]);
  useLayoutEffect(() => {
    let isCurrent = true;
    const read = async (source: Blob): Promise<void> => {
      // One byte past the limit is enough for the engine to refuse a file, and to say why.
      const start = source.slice(0, session.engine.catalog.mostFileBytes + 1);
      const bytes = new Uint8Array(await start.arrayBuffer());
      if (!isCurrent) return;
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
    void session.openInstance({ draft }).then((refusal) => {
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
        <input
          ref={picker}
          type="file"
          hidden
          onChange={(event) => take(event.currentTarget.files?.[0] ?? content)}
        />
        <button type="button" onClick={() => picker.current?.click()}>
          <FolderOpen aria-hidden /> Choose a file…
        </button>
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
