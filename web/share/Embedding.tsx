import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Problem } from "../ui/Problem";
import { Segmented } from "../ui/Segmented";
import { Select } from "../ui/Select";
import { Toggle } from "../ui/Toggle";
import { THEMES } from "../ui/theme";
import { Copy } from "./Copy";
import { type Query, addressOf } from "../state/address";
import { snippets } from "./snippets";

/** The options of an embed, and its snippets. `steps` is null unless it shows a run. */
export function Embedding({
  query,
  fragment,
  steps,
}: {
  query: Query;
  fragment: string;
  steps: number | null;
}): JSX.Element {
  const [chosen, setChosen] = useState<Query>({});
  const [kind, setKind] = useState("HTML");
  const all = snippets(
    addressOf({ embed: 1, ...query, ...chosen }, fragment),
    addressOf(query, fragment),
  );
  const isBackwards = Number(chosen.to) < Number(chosen.from);
  const set = (name: string, value: string | false): void =>
    setChosen({ ...chosen, [name]: value || undefined });
  const toggle = (name: string, label: string): JSX.Element => (
    <Toggle
      label={label}
      isOn={Boolean(chosen[name])}
      onChange={(isOn) => set(name, isOn && "1")}
    />
  );
  const step = (name: string, label: string, usual: number): JSX.Element => (
    <label class="field">
      {label}
      <input
        type="number"
        min={1}
        max={steps ?? 1}
        placeholder={String(usual)}
        onInput={(event) => set(name, event.currentTarget.value)}
      />
    </label>
  );
  return (
    <>
      <div class="parameters">
        <Select
          label="Theme"
          options={Object.entries(THEMES)}
          value={String(chosen.theme ?? "auto")}
          onChange={(id) => set("theme", id !== "auto" && id)}
        />
        {steps !== null && [
          step("from", "From step", 1),
          step("to", "To step", steps),
          toggle("autoplay", "Autoplay"),
          toggle("edit", "Editing"),
        ]}
      </div>
      <Problem
        message={
          isBackwards ? "the last step comes before the first, so the embed would not play" : null
        }
      />
      <Segmented
        label="Snippet for"
        options={Object.fromEntries(all.map(({ name }) => [name, name]))}
        value={kind}
        onChange={setKind}
      />
      <Copy label="Snippet" rows={5} text={all.find(({ name }) => name === kind)?.text ?? ""} />
    </>
  );
}
