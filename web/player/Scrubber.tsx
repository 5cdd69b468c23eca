import type { JSX } from "preact";
import { formatCount } from "../ui/format";
import type { Playback } from "../state/Playback";
import { END, START } from "../state/timeline";

/** Past this many arrivals, the track is one bar. */
const MOST_SEGMENTS = 64;

/** A slider over all beats, on a track that has a segment for each arrival. */
export function Scrubber({
  playback,
  bidders,
}: {
  playback: Playback;
  bidders: number;
}): JSX.Element {
  const positions = playback.positions.value;
  const index = playback.index.value;
  const [run] = playback.runs.value;
  const [frame] = playback.frames.value;
  const pace = playback.pace.value;
  const place = `${formatCount(frame?.arrived ?? 0)} of ${formatCount(bidders)}`;
  const computing = playback.runs.value.find(({ closing }) => closing === null);
  const isSegmented =
    bidders <= MOST_SEGMENTS &&
    playback.runs.value.length === 1 &&
    positions[0] === START &&
    positions.at(-1) === END;
  /** A segment is as wide as its arrival has stops. Under "Decisions only" the sample has one in all. */
  const widthOf = (beats: number, arrival: number, sample: number): number => {
    if (pace === "beats") return beats;
    return pace === "decisions" && arrival < sample ? 1 / sample : 1;
  };
  return (
    <div class="scrubber">
      <div class="track">
        <div class="segments" aria-hidden>
          {isSegmented && bidders > 0 ? (
            run?.steps.map((step, arrival) => (
              <i
                style={{ flexGrow: widthOf(step.beats.length, arrival, run.sample) }}
                class={arrival < run.sample ? "sampled" : frame?.outcomes.get(step.bidder)}
              />
            ))
          ) : (
            <i />
          )}
        </div>
        <input
          type="range"
          aria-label="Position in the run"
          aria-valuetext={`arrival ${place}`}
          min={0}
          max={positions.length - 1}
          value={index}
          onInput={(event) => playback.seekStop(event.currentTarget.valueAsNumber)}
        />
      </div>
      <span class="place" data-testid="place">
        {place}
        {computing && (
          <progress aria-label="Computing the run" max={bidders} value={computing.steps.length} />
        )}
      </span>
    </div>
  );
}
