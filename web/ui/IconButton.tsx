import type { LucideIcon } from "lucide-preact";
import type { JSX } from "preact";

interface Props {
  icon: LucideIcon;
  label: string;
  /** Looks disabled but keeps the focus, which a disabled button would lose. */
  inactive?: boolean;
  /** Whether quick presses each count; see `repeats.ts`. */
  repeats?: boolean;
  class?: string;
  onClick: () => void;
}

export function IconButton({
  icon: Icon,
  label,
  inactive,
  repeats,
  class: extra = "",
  onClick,
}: Props): JSX.Element {
  return (
    <button
      type="button"
      class={`icon ${extra}`}
      aria-label={label}
      title={label}
      aria-disabled={inactive}
      data-repeats={repeats}
      onClick={() => {
        if (!inactive) onClick();
      }}
    >
      <Icon aria-hidden />
    </button>
  );
}
