import type { JSX } from "preact";

interface Props<Id extends string> {
  label: string;
  /** The text of each button, by its id. */
  options: Partial<Record<Id, string>>;
  value: Id;
  onChange: (value: Id) => void;
}

/** A row of buttons, one of which is pressed. */
export function Segmented<Id extends string>({
  label,
  options,
  value,
  onChange,
}: Props<Id>): JSX.Element {
  return (
    <div class="segmented" role="group" aria-label={label}>
      {(Object.keys(options) as Id[]).map((id) => (
        <button type="button" aria-pressed={id === value} onClick={() => onChange(id)}>
          {options[id]}
        </button>
      ))}
    </div>
  );
}
