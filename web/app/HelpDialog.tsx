import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Dialog } from "../ui/Dialog";
import { Segmented } from "../ui/Segmented";
import { lazy } from "../ui/lazy";
import { storage } from "../ui/storage";
import { THEMES, THEME_KEY, type Theme, theme } from "../ui/theme";
import "./help.css";

const Licences = lazy(() => import("./Licences"));

const SHORTCUTS: [string[], string][] = [
  [["Space"], "Play or pause; in Rewind, one step on"],
  [["→", "PageDown"], "One step on"],
  [["←", "PageUp"], "One step back"],
  [["Shift+→", "Shift+←"], "A whole arrival on or back"],
  [["Home", "End"], "To the start or the end"],
  [["Ctrl+Z", "Ctrl+Shift+Z"], "Undo, redo"],
  [["Ctrl+V"], "Import what was copied"],
  [["Tab", "Arrows"], "Reach the stage, and move between bidders, bids and items"],
  [["Enter"], "On a bidder, make a bid; on a bid or an item, change it"],
  [["Enter"], "In a lesson, turn to the next screen"],
  [["F2", "Delete"], "Rename or delete"],
  [["Alt+↑", "Alt+↓"], "Let a bidder arrive earlier or later"],
  [["?"], "This list"],
];

export default function HelpDialog({ onClose }: { onClose: () => void }): JSX.Element {
  const [showsLicences, setShowsLicences] = useState(false);
  const choose = (chosen: Theme): void => {
    theme.value = chosen;
    storage.set(THEME_KEY, chosen);
  };
  return (
    <Dialog title="Theme and keys" class="stacked help" onClose={onClose}>
      <Segmented label="Theme" options={THEMES} value={theme.value} onChange={choose} />
      <dl>
        {SHORTCUTS.map(([keys, action]) => (
          <>
            <dt>
              {keys.map((key) => (
                <kbd>{key}</kbd>
              ))}
            </dt>
            <dd>{action}</dd>
          </>
        ))}
      </dl>
      <p class="aside">
        The algorithms are from Thomas Kesselheim, Klaus Radke, Andreas Tönnis and Berthold Vöcking,
        “An optimal online algorithm for weighted bipartite matching and extensions to combinatorial
        auctions”.
      </p>
      <details onToggle={(event) => setShowsLicences(event.currentTarget.open)}>
        <summary>Licences</summary>
        {showsLicences && <Licences />}
      </details>
    </Dialog>
  );
}
