import type { JSX } from "preact";
import type { Catalog, Format, Layout, ReadOptions } from "../generated/types";
import { Select } from "../ui/Select";
import { Toggle } from "../ui/Toggle";

interface Props {
  catalog: Catalog;
  layout: Layout | null;
  options: ReadOptions;
  onChange: (options: ReadOptions) => void;
}

/** The reading options of the command line, as menus. */
export function Switches({ catalog, layout, options, onChange }: Props): JSX.Element {
  const choice = (
    label: string,
    value: string,
    all: [string, string][],
    set: (value: string) => ReadOptions,
  ): JSX.Element => (
    <Select
      {...{ label, value }}
      options={all}
      onChange={(chosen) => onChange({ ...options, ...set(chosen) })}
    />
  );
  const { columns } = options;
  const positions = (layout?.rows[0] ?? []).map((cell, at): [string, string] => [
    String(at + 1),
    `${at + 1}: ${cell}`,
  ]);
  const column = (label: string, role: number): JSX.Element =>
    choice(
      label,
      columns?.[role] ?? "",
      role === 2 ? [...positions, ["", "None: all 1"]] : positions,
      (position) => ({
        columns: [0, 1, 2]
          .map((other) => (other === role ? position : (columns?.[other] ?? "")))
          .filter(Boolean),
      }),
    );
  return (
    <div class="parameters">
      {choice(
        "Read as",
        options.format ?? "",
        [["", "what it looks like"], ...catalog.formats],
        (format) => ({ format: (format || undefined) as Format | undefined }),
      )}
      {choice(
        "Who arrives",
        options.transpose ? "1" : "",
        [
          ["", "First side (rows)"],
          ["1", "Second side (columns)"],
        ],
        (value) => ({ transpose: value !== "" }),
      )}
      {choice(
        "The numbers are",
        options.costs ? "1" : "",
        [
          ["", "Weights"],
          ["1", "Costs"],
        ],
        (value) => ({ costs: value !== "" }),
      )}
      {layout &&
        choice(
          "Decimal mark",
          options.decimal ?? "",
          [
            ["", "As it looks"],
            [".", "Point: 1,234.5"],
            [",", "Comma: 1.234,5"],
          ],
          (mark) => ({ decimal: mark || undefined }),
        )}
      {positions.length > 1 && (
        <Toggle
          label="Choose columns"
          isOn={Boolean(columns)}
          onChange={(isOn) =>
            onChange({
              ...options,
              columns: isOn ? positions.slice(0, 3).map(([id]) => id) : undefined,
            })
          }
        />
      )}
      {columns && [
        column("Bidder column", 0),
        column("Item column", 1),
        column("Weight column", 2),
      ]}
    </div>
  );
}
