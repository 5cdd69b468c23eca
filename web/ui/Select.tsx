import type { JSX } from "preact";

interface Props<Id extends string> {
  label: string;
  /** Each option starts with its id and its name. */
  options: readonly (readonly [Id, string, ...unknown[]])[];
  value: Id;
  onChange: (value: Id) => void;
  class?: string;
}

/** A menu under its label. */
export function Select<Id extends string>({
  label,
  options,
  value,
  onChange,
  class: extra = "",
}: Props<Id>): JSX.Element {
  return (
    <label class={`field ${extra}`}>
      {label}
      <select value={value} onChange={(event) => onChange(event.currentTarget.value as Id)}>
        {options.map(([id, name]) => (
          <option value={id}>{name}</option>
        ))}
      </select>
    </label>
  );
}
