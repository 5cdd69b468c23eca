import type { JSX } from "preact";
import type { BidderId, ItemId } from "../../generated/types";
import type { Box, Point } from "../../ui/geometry";
import type { Snapshot } from "../marks";
import type { Handling } from "./Handle";
import type { GridClass } from "./lines";

/** What one of the two pictures of Proposition 6 is drawn from. */
export interface GridSnapshot extends Snapshot {
  classes: GridClass[];
  room: Box;
  textSize: number;
  handling: Handling;
  /** By bidder, the cell that its line shares with the picked one. */
  meetings: (ItemId | null)[];
  /** The class that is laid over the picked line. */
  compared: number;
}

export interface GridDrawing {
  content: JSX.Element;
  /** Where each line's handle is. */
  handles: Map<BidderId, Point>;
}
