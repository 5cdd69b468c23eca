import { ChevronLeft, ChevronRight } from "lucide-preact";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { IconButton } from "../ui/IconButton";
import { formatCount } from "../ui/format";

/** A window on `count` things: the indices in it, and buttons that move it. */
export function usePages(
  count: number,
  size: number,
  noun: string,
): [number[], JSX.Element | null] {
  const [wanted, setPage] = useState(0);
  const last = Math.max(0, Math.ceil(count / size) - 1);
  const page = Math.min(wanted, last);
  const shown = Array.from(
    { length: Math.min(size, count - page * size) },
    (_, offset) => page * size + offset,
  );
  const pager = (
    <div class="pager">
      <IconButton
        icon={ChevronLeft}
        label={`Earlier ${noun}`}
        repeats
        inactive={page === 0}
        onClick={() => setPage(page - 1)}
      />
      <IconButton
        icon={ChevronRight}
        label={`Later ${noun}`}
        repeats
        inactive={page === last}
        onClick={() => setPage(page + 1)}
      />
      {formatCount(page * size + 1)} to {formatCount(page * size + shown.length)} of{" "}
      {formatCount(count)} {noun}
    </div>
  );
  return [shown, last > 0 ? pager : null];
}
