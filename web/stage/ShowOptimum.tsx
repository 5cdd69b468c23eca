import type { JSX } from "preact";
import { Toggle } from "../ui/Toggle";
import type { Playback } from "../state/Playback";

export function ShowOptimum({ playback: { showsOptimum } }: { playback: Playback }): JSX.Element {
  return (
    <Toggle
      label="Show the optimum"
      isOn={showsOptimum.value}
      onChange={(isOn) => {
        showsOptimum.value = isOn;
      }}
    />
  );
}
