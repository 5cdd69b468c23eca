import { Trash2 } from "lucide-preact";
import type { JSX } from "preact";
import type { Sheet, SheetRow } from "../generated/types";
import { IconButton } from "../ui/IconButton";
import { Table } from "../ui/Table";

interface Props {
  sheet: Sheet;
  /** Of all items. */
  names: string[];
  onChange: (sheet: Sheet) => void;
}

/** The cells of a valuation: values by item, clauses, elements, or the bundles of a table. */
export function SheetTable({ sheet, names, onChange }: Props): JSX.Element {
  const { kind, rows } = sheet;
  const columns = sheet.items.map((item) => names[item] ?? "");
  const noun = { xos: "clause", coverage: "element" }[kind as string];

  const line = (row: SheetRow, at: number): JSX.Element => {
    const set = (changes: Partial<SheetRow>): void =>
      onChange({ ...sheet, rows: rows.with(at, { ...row, ...changes }) });
    const typed = (
      label: string,
      value: string,
      put: (text: string) => Partial<SheetRow>,
    ): JSX.Element => (
      <td>
        <input
          aria-label={label}
          inputMode={label.startsWith("Name") ? "text" : "decimal"}
          value={value}
          onInput={(event) => set(put(event.currentTarget.value))}
        />
      </td>
    );
    if (kind === "table") {
      const bundle = `{${columns.filter((_, column) => row.cells[column]).join(", ")}}`;
      return (
        <tr>
          <th scope="row">{bundle}</th>
          {typed(`Value of ${bundle}`, row.weight, (weight) => ({ weight }))}
        </tr>
      );
    }
    const own = noun ? `${noun} ${at + 1}` : "";
    return (
      <tr>
        {kind === "coverage" ? (
          typed(`Name of ${own}`, row.name, (name) => ({ name }))
        ) : (
          <th scope="row">{noun ? `Clause ${at + 1}` : "Value"}</th>
        )}
        {kind === "coverage" && typed(`Weight of ${own}`, row.weight, (weight) => ({ weight }))}
        {columns.map((name, column) =>
          kind === "coverage" ? (
            <td>
              <input
                type="checkbox"
                aria-label={`${name} covers ${own}`}
                checked={row.cells[column] !== ""}
                onChange={(event) =>
                  set({ cells: row.cells.with(column, event.currentTarget.checked ? "x" : "") })
                }
              />
            </td>
          ) : (
            typed(`Value of ${name}${own && ` in ${own}`}`, row.cells[column] ?? "", (text) => ({
              cells: row.cells.with(column, text),
            }))
          ),
        )}
        {noun && (
          <td>
            <IconButton
              icon={Trash2}
              class="quiet"
              label={`Delete ${own}`}
              onClick={() => onChange({ ...sheet, rows: rows.toSpliced(at, 1) })}
            />
          </td>
        )}
      </tr>
    );
  };

  const headings =
    kind === "table"
      ? ["Bundle", "Value"]
      : [...(kind === "coverage" ? ["Element", "Weight"] : ["Item"]), ...columns];
  return (
    <div class="values">
      <Table headings={headings}>{rows.map(line)}</Table>
    </div>
  );
}
