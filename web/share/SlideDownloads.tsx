import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Session } from "../state/Session";
import type { Choices } from "../state/stops";
import { download } from "../ui/download";
import { SLIDE_FORMATS, type SlideFormat, exportSlides } from "./exportSlides";

interface Props {
  session: Session;
  /** Null while they are not valid. */
  choices: Choices | null;
  attempt: (work: () => Promise<void>) => void;
}

/** A button for each format of slides, and the progress of the export under way. */
export function SlideDownloads({ session, choices, attempt }: Props): JSX.Element {
  const [job, setJob] = useState<AbortController | null>(null);
  const [[done, count], setProgress] = useState<[number, number]>([0, 0]);
  useEffect(() => () => job?.abort(), [job]);
  const run = async (format: SlideFormat): Promise<void> => {
    if (!choices || job) return;
    const started = new AbortController();
    const { signal } = started;
    setJob(started);
    setProgress([0, 0]);
    try {
      const onProgress = (...progress: [number, number]): void =>
        void (signal.aborted || setProgress(progress));
      download(
        await exportSlides(session, choices, format, { signal, onProgress }),
        session.scene.value.title,
        format.extension,
      );
    } catch (thrown) {
      if (!signal.aborted) throw thrown;
    } finally {
      setJob((present) => (present === started ? null : present));
    }
  };
  const cancel = (): void => {
    job?.abort();
    setJob(null);
  };
  return (
    <>
      <div>
        {SLIDE_FORMATS.map((format) => (
          <button
            type="button"
            aria-disabled={!choices || job !== null}
            onClick={() => attempt(() => run(format))}
          >
            {format.name}
          </button>
        ))}
      </div>
      {job ? (
        <div class="exporting">
          <progress
            aria-label="Making the slides"
            {...(count > 0 && { max: count, value: done })}
          />
          <span>
            {count === 0
              ? "Preparing…"
              : done < count
                ? `Slide ${done + 1} of ${count}`
                : "Packing…"}
          </span>
          <button type="button" onClick={cancel}>
            Cancel
          </button>
        </div>
      ) : (
        <p class="aside exporting">Keynote and Google Slides open the PowerPoint file.</p>
      )}
    </>
  );
}
