import type { JSX } from "preact";
import type { PictureProps } from "../pictures";
import { GraphPicture } from "./GraphPicture";
import { WorthPanel } from "./Worth";

/** A graph with the breakdown of a valuation, whose code only auctions have to load. */
export default function AuctionPicture(props: PictureProps): JSX.Element {
  return <GraphPicture {...props} WorthPanel={WorthPanel} />;
}
