import type { JSX } from "preact";
import { worded } from "../engine/wording";
import type { Catalog, Preview } from "../generated/types";
import { Row, Table } from "../ui/Table";
import { counted, formatNumber, sentence } from "../ui/format";

function Cells({
  caption,
  head,
  rows,
}: {
  caption: string;
  head: string[];
  rows: string[][];
}): JSX.Element {
  return (
    <div class="cells" tabIndex={0} role="group" aria-label={caption}>
      <Table caption={caption} headings={head}>
        {rows.map((row) => (
          <Row cells={row} />
        ))}
      </Table>
    </div>
  );
}

export function PreviewView({
  catalog,
  preview: { layout, understood },
}: {
  catalog: Catalog;
  preview: Preview;
}): JSX.Element {
  const sizes = ["bidder", "item", "bid"].map((noun, at) =>
    counted(understood?.sizes[at] ?? 0, noun),
  );
  return (
    <>
      {understood && (
        <div role="status" data-testid="understood">
          <p>
            Read as <b>{catalog.formats.find(([id]) => id === understood.format)?.[1]}</b>:{" "}
            {sizes.join(", ")}.
          </p>
          {understood.notes.map((note) => (
            <p class="remarked">{sentence(worded(note))}</p>
          ))}
        </div>
      )}
      <div class="tables">
        {layout && (
          <Cells
            caption="The first rows"
            head={layout.rows[0]?.map((_, at) => String(at + 1)) ?? []}
            rows={layout.rows.slice(0, 5)}
          />
        )}
        {understood && (
          <Cells
            caption="The first bids"
            head={["Bidder", "Items", "Weight"]}
            rows={understood.bids.map(([bidder, bundle, weight]) => [
              bidder,
              bundle,
              formatNumber(weight),
            ])}
          />
        )}
      </div>
    </>
  );
}
