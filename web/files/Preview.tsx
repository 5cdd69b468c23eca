import type { JSX } from "preact";
import { nameOf } from "../engine/wording";
import type { Catalog, Note, Preview, ReadOptions } from "../generated/types";
import { Row, Table } from "../ui/Table";
import { counted, formatNumber, sentence } from "../ui/format";
import { Cells } from "./Cells";

interface Props {
  catalog: Catalog;
  preview: Preview;
  areCosts: boolean;
  onChange: (options: ReadOptions) => void;
}

/** A note or a refusal, with a button for each of its hints. */
function Remark({
  note,
  preview,
  onChange,
}: Pick<Props, "preview" | "onChange"> & { note: Note }): JSX.Element {
  const offers = note.hints
    .map((hint) =>
      preview.offers.find(([offered]) => JSON.stringify(offered) === JSON.stringify(hint)),
    )
    .filter((offer) => offer !== undefined);
  return (
    <>
      {sentence(note.text)}
      {offers.map(([{ when, remedy }, options]) => (
        <span class="offer">
          {" "}
          {sentence(when).slice(0, -1)}:{" "}
          <button type="button" class="link" onClick={() => onChange(options)}>
            {nameOf(remedy)}
          </button>
          .
        </span>
      ))}
    </>
  );
}

export function PreviewView({ catalog, preview, areCosts, onChange }: Props): JSX.Element {
  const { cells, refusal, understood } = preview;
  const sizes = ["bidder", "item", "bid"].map((noun, index) =>
    counted(understood?.sizes[index] ?? 0, noun),
  );
  return (
    <>
      {refusal && (
        <p role="alert" class="remarked refused">
          <Remark note={refusal.note} {...{ preview, onChange }} />
        </p>
      )}
      {understood && (
        <div role="status" data-testid="understood">
          <p>
            Read as <b>{catalog.formats.find(([id]) => id === understood.format)?.[1]}</b>:{" "}
            {sizes.join(", ")}. {understood.total && sentence(understood.total)}
          </p>
          {understood.summary && <p class="aside">{sentence(understood.summary)}</p>}
          {understood.notes.map((note) => (
            <p class="remarked">
              <Remark {...{ note, preview, onChange }} />
            </p>
          ))}
        </div>
      )}
      <div class="tables">
        {cells && <Cells {...{ cells, areCosts, onChange }} />}
        {understood && (
          <div class="cells" tabIndex={0} role="group" aria-label="The first bids">
            <Table
              caption={`The first bids${areCosts ? ". The cheaper, the heavier" : ""}`}
              headings={["Bidder", "Items", "Weight"]}
            >
              {understood.bids.map(([bidder, bundle, weight]) => (
                <Row cells={[bidder, bundle, formatNumber(weight)]} />
              ))}
            </Table>
          </div>
        )}
      </div>
    </>
  );
}
