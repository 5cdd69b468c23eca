import { X } from "lucide-preact";
import type { JSX } from "preact";

/** An item of a bundle or a valuation. Pressing it takes the item out. */
export function Chip({
  name = "",
  onRemove,
}: {
  name?: string;
  onRemove: () => void;
}): JSX.Element {
  return (
    <button type="button" class="chip" aria-label={`Remove ${name}`} onClick={onRemove}>
      <span>{name}</span> <X aria-hidden />
    </button>
  );
}
