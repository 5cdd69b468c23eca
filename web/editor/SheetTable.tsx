import { Trash2 } from "lucide-preact";
import type { JSX } from "preact";
import type { Sheet, SheetRow } from "../generated/types";
import { IconButton } from "../ui/IconButton";
import { Table } from "../ui/Table";

interface Props {
  sheet: Sheet;
  /** The names of all items of the instance. */
  names: string[];
  onChange: (sheet: Sheet) => void;
}

/** The cells of a valuation: values by item, clauses, elements, or the bundles of a table. */
export function SheetTable({ sheet, names, onChange }: Props): JSX.Element {
  const { kind, rows } = sheet;
  const columns = sheet.items.map((item) => names[item] ?? "");
  const noun = { xos: "clause", coverage: "element" }[kind as string];

  const tableRow = (row: SheetRow, index: number): JSX.Element => {
    const set = (changes: Partial<SheetRow>): void =>
      onChange({ ...sheet, rows: rows.with(index, { ...row, ...changes }) });
    const inputCell = (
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
          {inputCell(`Value of ${bundle}`, row.weight, (weight) => ({ weight }))}
        </tr>
      );
    }
    const rowName = noun ? `${noun} ${index + 1}` : "";
    return (
      <tr>
        {kind === "coverage" ? (
          inputCell(`Name of ${rowName}`, row.name, (name) => ({ name }))
        ) : (
          <th scope="row">{noun ? `Clause ${index + 1}` : "Value"}</th>
        )}
        {kind === "coverage" &&
          inputCell(`Weight of ${rowName}`, row.weight, (weight) => ({ weight }))}
        {columns.map((name, column) =>
          kind === "coverage" ? (
            <td>
              <input
                type="checkbox"
                aria-label={`${name} covers ${rowName}`}
                checked={row.cells[column] !== ""}
                onChange={(event) =>
                  set({ cells: row.cells.with(column, event.currentTarget.checked ? "x" : "") })
                }
              />
            </td>
          ) : (
            inputCell(
              `Value of ${name}${rowName && ` in ${rowName}`}`,
              row.cells[column] ?? "",
              (text) => ({
                cells: row.cells.with(column, text),
              }),
            )
          ),
        )}
        {noun && (
          <td>
            <IconButton
              icon={Trash2}
              class="quiet"
              label={`Delete ${rowName}`}
              onClick={() => onChange({ ...sheet, rows: rows.toSpliced(index, 1) })}
            />
          </td>
        )}
      </tr>
    );
  };

  const leading = kind === "coverage" ? ["Element", "Weight"] : ["Item"];
  const headings = kind === "table" ? ["Bundle", "Value"] : [...leading, ...columns];
  return (
    <div class="values">
      <Table headings={headings}>{rows.map(tableRow)}</Table>
    </div>
  );
}
