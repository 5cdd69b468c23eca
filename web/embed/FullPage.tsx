import { ExternalLink } from "lucide-preact";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Copy } from "../ui/Copy";
import { Dialog } from "../ui/Dialog";

/** A link to the full page. Where a sandbox or the browser refuses a new tab, it shows the address. */
export function FullPage({ address, isIcon }: { address: string; isIcon?: boolean }): JSX.Element {
  const [isRefused, setRefused] = useState(false);
  const onClick = (event: MouseEvent): void => {
    event.preventDefault();
    // With `noopener`, a refusal could not be told from a success. So the opener is cleared below.
    const tab = open(address, "_blank");
    setRefused(tab === null);
    try {
      if (tab) tab.opener = null;
    } catch {
      // A tab that a sandbox has opened is of another origin from the start.
    }
  };
  const icon = isIcon && {
    class: "full-page",
    "aria-label": "Open in Arrivals",
    title: "Open in Arrivals",
  };
  return (
    <>
      <a href={address} target="_blank" rel="noopener" onClick={onClick} {...icon}>
        {isIcon ? <ExternalLink aria-hidden /> : "Open in Arrivals"}
      </a>
      {isRefused && (
        <Dialog title="Open in Arrivals" class="stacked" onClose={() => setRefused(false)}>
          <p>This frame may not open a new tab. Paste this address into one.</p>
          <Copy label="Address" rows={4} text={address} />
        </Dialog>
      )}
    </>
  );
}
