import type { JSX } from "preact";
import { Toggle } from "../ui/Toggle";
import { Player } from "./Player";

export function ShowOptimum({ player: { showsOptimum } }: { player: Player }): JSX.Element {
  return (
    <Toggle
      label="Show the optimum"
      isOn={showsOptimum.value}
      onChange={(isOn) => (showsOptimum.value = isOn)}
    />
  );
}
