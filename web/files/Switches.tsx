import type { JSX } from "preact";
import type { Catalog, Format, Preview, ReadOptions } from "../generated/types";
import { Select } from "../ui/Select";

const ENCODINGS = [
  ["utf-8", "Unicode (UTF-8)"],
  ["windows-1252", "Western European"],
  ["macintosh", "Western European (Mac)"],
  ["windows-1250", "Central European"],
  ["windows-1257", "Baltic"],
  ["windows-1254", "Turkish"],
  ["windows-1251", "Cyrillic"],
  ["windows-1253", "Greek"],
  ["windows-1255", "Hebrew"],
  ["windows-1256", "Arabic"],
  ["GBK", "Chinese, simplified"],
  ["Big5", "Chinese, traditional"],
  ["Shift_JIS", "Japanese"],
  ["EUC-KR", "Korean"],
] satisfies [string, string][];

interface Props {
  catalog: Catalog;
  preview: Preview;
  options: ReadOptions;
  onChange: (options: ReadOptions) => void;
}

function meaningOfNumbers({ costs, serveAll }: ReadOptions): string {
  if (serveAll) return "all";
  return costs ? "1" : "";
}

/** The reading options of the command line that belong to no row or column, as menus. */
export function Switches({ catalog, preview, options, onChange }: Props): JSX.Element {
  const choice = (
    label: string,
    value: string,
    all: [string, string][],
    set: (value: string) => ReadOptions,
  ): JSX.Element => (
    <Select
      {...{ label, value }}
      options={all.some(([id]) => id === value) ? all : [...all, [value, value]]}
      onChange={(chosen) => onChange({ ...options, ...set(chosen) })}
    />
  );
  // These clear the roles that were given to columns and to rows, which suit only one table.
  const columns = { columns: undefined, names: undefined, ignore: undefined };
  const rows = { header: undefined, skip: undefined, omit: undefined };
  const [sheet = "", sheets = []] = preview.sheets ?? [];
  return (
    <div class="parameters">
      {sheets.length > 1 &&
        choice(
          "Sheet",
          sheet,
          sheets.map((name) => [name, name]),
          (name) => ({ ...columns, ...rows, sheet: name, format: undefined }),
        )}
      {choice(
        "Read as",
        options.format ?? "",
        [["", "what it looks like"], ...catalog.formats],
        (format) => ({
          ...columns,
          ...(!format && rows),
          format: (format || undefined) as Format | undefined,
        }),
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
        meaningOfNumbers(options),
        [
          ["", "Weights"],
          ["1", "Costs"],
          ["all", "Costs, serving all"],
        ],
        (value) => ({ costs: value !== "", serveAll: value === "all", forbidden: undefined }),
      )}
      {preview.cells &&
        !preview.sheets &&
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
      {preview.isLegacy &&
        choice("Encoding", options.encoding ?? "", [["", "As it looks"], ...ENCODINGS], (name) => ({
          encoding: name || undefined,
        }))}
    </div>
  );
}
