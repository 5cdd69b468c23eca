import type { JSX } from "preact";
import type { Run } from "../engine/runs";
import type { Session } from "../state/Session";
import { Segmented } from "../ui/Segmented";
import { counted } from "../ui/format";
import "./coin.css";

interface Props {
  session: Session;
  run: Run;
  canSet: boolean;
}

/** The coin of Corollary 5. */
export function Coin({
  session,
  run: { preamble, isCoinByHand },
  canSet,
}: Props): JSX.Element | null {
  if (preamble.kind !== "heads" && preamble.kind !== "tails") return null;
  return (
    <div class="coin">
      <b key={preamble.kind} aria-hidden>
        {preamble.kind === "heads" ? "H" : "T"}
      </b>
      <p data-testid="coin">
        {preamble.kind === "heads" ? "Heads" : "Tails"}
        {isCoinByHand && <strong>, set by hand</strong>}
        {preamble.kind === "heads"
          ? `: bids for more than ${counted(preamble.largest, "item")} are struck out.`
          : ": each bidder’s heaviest bid competes for a stand-in item."}
      </p>
      {canSet && (
        <Segmented
          label="The coin"
          options={{ seed: "By the seed", heads: "Heads", tails: "Tails" }}
          value={isCoinByHand ? preamble.kind : "seed"}
          onChange={(side) => session.choose({ "set-coin": side === "seed" ? null : side })}
        />
      )}
    </div>
  );
}
