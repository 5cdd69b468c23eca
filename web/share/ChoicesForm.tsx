import type { JSX } from "preact";
import { type Choices, PACES, type Pace } from "../state/stops";
import { Select } from "../ui/Select";
import { Toggle } from "../ui/Toggle";
import { formatCount } from "../ui/format";

/** Why the range cannot be played, if it cannot. */
export function problemWith({ from, to }: Choices, steps: number): string | null {
  const isValid = (step: number | undefined): boolean =>
    step === undefined || (Number.isInteger(step) && step >= 1 && step <= steps);
  if (!isValid(from) || !isValid(to))
    return `a step must be a whole number from 1 to ${formatCount(steps)}`;
  return (to ?? steps) < (from ?? 0)
    ? "the last step comes before the first, so it would not play"
    : null;
}

type Switch = "slide" | "pseudocode" | "legend" | "optimum" | "prices" | "exact";

interface Props {
  choices: Choices;
  /** How many arrivals the run has. */
  steps: number;
  /** Whether the runs have shadow prices, and whether exact averages can be shown. */
  offers: { prices: boolean; exact: boolean };
  onChange: (choices: Choices) => void;
}

export function ChoicesForm({ choices, steps, offers, onChange }: Props): JSX.Element {
  const step = (name: "from" | "to", label: string, usual: number): JSX.Element => (
    <label class="field">
      {label}
      <input
        type="number"
        min={1}
        max={steps}
        placeholder={String(usual)}
        defaultValue={String(choices[name] ?? "")}
        onInput={({ currentTarget: { value } }) =>
          onChange({ ...choices, [name]: value === "" ? undefined : Number(value) })
        }
      />
    </label>
  );
  const toggle = (name: Switch, label: string): JSX.Element => (
    <Toggle
      label={label}
      isOn={choices[name]}
      onChange={(isOn) => onChange({ ...choices, [name]: isOn })}
    />
  );
  return (
    <>
      <div class="parameters">
        <Select<Pace>
          label="Pace"
          options={Object.entries(PACES) as [Pace, string][]}
          value={choices.pace}
          onChange={(pace) => onChange({ ...choices, pace })}
        />
        {step("from", "From step", 1)}
        {step("to", "To step", steps)}
      </div>
      <div class="switches">
        {toggle("slide", "Figure only")}
        {toggle("pseudocode", "Pseudocode")}
        {toggle("legend", "Legend")}
        {toggle("optimum", "Close with the optimum")}
        {choices.slide && offers.prices && toggle("prices", "Shadow prices")}
        {choices.slide && offers.exact && toggle("exact", "Exact average")}
      </div>
    </>
  );
}
