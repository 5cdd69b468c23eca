import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Session } from "../state/Session";
import type { Choices } from "../state/stops";
import { download } from "../ui/download";
import { formatCount } from "../ui/format";
import { useJob } from "../ui/useJob";
import { SLIDE_FORMATS, type SlideFormat, exportSlides } from "./exportSlides";

interface Props {
  session: Session;
  /** Null while they are not valid. */
  choices: Choices | null;
  attempt: (work: () => Promise<void>) => void;
}

function describeProgress(done: number, count: number): string {
  if (count === 0) return "Preparing…";
  return done < count ? `Slide ${formatCount(done + 1)} of ${formatCount(count)}` : "Packing…";
}

/** A button for each format of slides, and the progress of the export under way. */
export function SlideDownloads({ session, choices, attempt }: Props): JSX.Element {
  const job = useJob();
  const [{ done, count }, setProgress] = useState({ done: 0, count: 0 });
  const run = (format: SlideFormat): Promise<void> =>
    job.run(async (signal) => {
      if (!choices) return;
      setProgress({ done: 0, count: 0 });
      const onProgress = (done: number, count: number): void => {
        if (!signal.aborted) setProgress({ done, count });
      };
      download(
        await exportSlides(session, choices, format, { signal, onProgress }),
        session.scene.value.title,
        format.extension,
      );
    });
  return (
    <>
      <div>
        {SLIDE_FORMATS.map((format) => (
          <button
            type="button"
            aria-disabled={!choices || job.isRunning}
            onClick={() => attempt(() => run(format))}
          >
            {format.name}
          </button>
        ))}
      </div>
      {job.isRunning ? (
        <div class="exporting">
          <progress
            aria-label="Making the slides"
            {...(count > 0 && { max: count, value: done })}
          />
          <span>{describeProgress(done, count)}</span>
          <button type="button" onClick={job.cancel}>
            Cancel
          </button>
        </div>
      ) : (
        <p class="aside exporting">For Keynote or Google Slides, take the PowerPoint file.</p>
      )}
    </>
  );
}
