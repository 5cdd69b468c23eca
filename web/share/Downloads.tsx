import type { JSX } from "preact";
import type { Format } from "../generated/types";
import type { Session } from "../state/Session";
import { download } from "../ui/download";
import type { Figure } from "../figure/shapes";
import { toPng } from "../figure/png";
import { stepFigure } from "./step";
import { toSvg } from "../figure/svg";
import { toBeamer, toTikz } from "../figure/tikz";

/** TeX reads a whole frame into memory, and reads it again for each overlay. */
const MOST_OVERLAYS = 150;

interface Props {
  session: Session;
  attempt: (work: () => Promise<void>) => void;
  saveHtml: () => void;
}

async function overlays(session: Session): Promise<Figure[]> {
  const positions = session.playback.positions.value;
  if (positions.length > MOST_OVERLAYS) {
    throw new Error(
      `this run has ${positions.length} beats, and the limit is ${MOST_OVERLAYS} overlays; export single steps as TikZ`,
    );
  }
  const figures = [];
  for (const position of positions) {
    figures.push(stepFigure(session, position, 3));
    await new Promise((resolve) => setTimeout(resolve));
  }
  return figures;
}

export function Downloads({ session, attempt, saveHtml }: Props): JSX.Element {
  const { title } = session.scene.value;
  const offer = (
    name: string,
    extension: string,
    make: () => Promise<BlobPart> | BlobPart,
  ): JSX.Element => (
    <button
      type="button"
      onClick={() => attempt(async () => download(await make(), title, extension))}
    >
      {name}
    </button>
  );
  const step = (): Figure => stepFigure(session, session.playback.position.value);
  const write = async (format: Format): Promise<string> => {
    const text = await session.engine.full.call("write", session.draft.value, format);
    // Without the byte-order mark, Excel garbles accents.
    return format === "csv" ? `\uFEFF${text}` : text;
  };
  return (
    <div class="downloads">
      <h3>This step, as a figure</h3>
      <div>
        {offer("SVG", "svg", () => toSvg(step()))}
        {offer("PNG", "png", () => toPng(step()))}
        {offer("TikZ", "tex", () => toTikz(step()))}
      </div>
      <h3>The whole run</h3>
      <div>
        {offer("Beamer overlays", "beamer.tex", async () =>
          toBeamer(await overlays(session), title ?? "Arrivals"),
        )}
        <button type="button" onClick={saveHtml}>
          Download as HTML
        </button>
      </div>
      <p class="aside">The HTML file is all of Arrivals in this state, and needs no network.</p>
      <h3>The instance</h3>
      <div>
        {offer("JSON", "json", () => write("json"))}
        {offer("CSV", "csv", () => write("csv"))}
        {offer("CATS", "txt", () => write("cats"))}
        {offer("Matrix Market", "mtx", () => write("mtx"))}
      </div>
    </div>
  );
}
