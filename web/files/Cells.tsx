import type { JSX } from "preact";
import type { CellsView, ColumnRole, ReadOptions, RowRole } from "../generated/types";

type Role = RowRole | ColumnRole;

const NAMES: Record<Role, string> = {
  skipped: "Skipped",
  headings: "Headings",
  data: "Data",
  bidder: "Bidders",
  item: "Items",
  weight: "Weights",
  capacity: "Capacity",
  title: "Title",
};

interface MenuProps {
  label: string;
  names?: typeof NAMES;
  role: Role | null;
  /** The other roles that it can have, each with the options that would give it that role. */
  others: [Role, ReadOptions][];
  onChange: (options: ReadOptions) => void;
}

/** The role of a row or a column, and the others that it can have. */
function Menu({ label, names = NAMES, role, others, onChange }: MenuProps): JSX.Element {
  return (
    <select
      aria-label={label}
      class={role ?? ""}
      value={role ?? ""}
      disabled={others.length === 0}
      onChange={(event) => {
        const [, options] = others.find(([offered]) => offered === event.currentTarget.value) ?? [];
        if (options) onChange(options);
      }}
    >
      <option value={role ?? ""}>{role ? names[role] : "Choose…"}</option>
      {others.map(([offered]) => (
        <option value={offered}>{names[offered]}</option>
      ))}
    </select>
  );
}

/** A click on a cell opens the menu of its row if that is not data, and else of its column. */
function openMenu(
  { currentTarget: cell }: { currentTarget: HTMLTableCellElement },
  isData: boolean,
): void {
  const menus = cell.closest("table")?.tHead?.querySelectorAll("select");
  const menu = isData ? menus?.[cell.cellIndex - 1] : cell.parentElement?.querySelector("select");
  menu?.focus();
  try {
    menu?.showPicker();
  } catch {
    // A browser that cannot open it, or a menu that is disabled, leaves only the focus there.
  }
}

interface Props {
  cells: CellsView;
  areCosts: boolean;
  onChange: (options: ReadOptions) => void;
}

/** The first cells of a table as the file has them, coloured by their role. */
export function Cells({ cells: { columns, rows }, areCosts, onChange }: Props): JSX.Element {
  const names = areCosts ? { ...NAMES, weight: "Costs" } : NAMES;
  const roleAt = (row: RowRole, index: number): string => {
    const column = columns[index]?.role ?? "";
    if (row === "headings") return `headings ${column}`;
    return row === "data" || column === "skipped" ? column : row;
  };
  // In a matrix, the headings are the items.
  const kind = columns.some(({ role }) => role === "item") ? "" : "matrix";
  return (
    <div class={`cells raw ${kind}`} tabIndex={0} role="group" aria-label="The first rows">
      <table>
        <caption>The first rows. Click a row or a column to change what it is.</caption>
        <thead>
          <tr>
            <td />
            {columns.map((column, index) => (
              <th scope="col">
                <span class="unseen">{index + 1}</span>
                <Menu label={`Column ${index + 1}`} {...column} {...{ names, onChange }} />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ cells, role, others }, index) => (
            <tr>
              <th scope="row">
                <span class="unseen">{index + 1}</span>
                <Menu label={`Row ${index + 1}`} {...{ role, others, onChange }} />
              </th>
              {cells.map((cell, column) => (
                <td
                  class={roleAt(role, column)}
                  onClick={(event) => openMenu(event, role === "data")}
                >
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
