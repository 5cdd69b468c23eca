import type { JSX } from "preact";
import { RewindStage } from "../rewind/RewindStage";
import type { Rewinder } from "../state/Rewinder";
import { Sentence } from "../ui/Sentence";
import "./slide.css";

/** A stop of Rewind on a slide: its picture, its arithmetic, and one short sentence. */
export function RewindSlide({ rewinder }: { rewinder: Rewinder }): JSX.Element {
  return (
    <div class="slide-figure">
      <RewindStage rewinder={rewinder} isOnSlide />
      <Sentence text={rewinder.stop.value?.brief ?? ""} />
    </div>
  );
}
