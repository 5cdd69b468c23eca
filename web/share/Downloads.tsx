import type { ComponentChildren, JSX } from "preact";
import type { Format } from "../generated/types";
import type { Session } from "../state/Session";
import { rewindIn } from "../state/activity";
import { download } from "../ui/download";
import type { Figure } from "../figure/shapes";
import { toPng } from "../figure/png";
import { stepFigure } from "./step";
import { toSvg } from "../figure/svg";
import { toTikz } from "../figure/tikz";
import type { Choices } from "../state/stops";
import { SlideDownloads } from "./SlideDownloads";

interface Props {
  session: Session;
  choices: Choices | null;
  attempt: (work: () => Promise<void>) => void;
  saveHtml: () => void;
  /** In the Lab, these take the place of the downloads of the run. */
  ofPlot: ComponentChildren;
}

export function Downloads({ session, choices, attempt, saveHtml, ofPlot }: Props): JSX.Element {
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
  const step = async (): Promise<Figure> => {
    await (await import("../figure/fonts")).loadFonts();
    return stepFigure(session);
  };
  const write = async (format: Format): Promise<string> => {
    const text = await session.engine.full.call("write", session.draft.value, format);
    // Without the byte-order mark, Excel garbles accents.
    return format === "csv" ? `\uFEFF${text}` : text;
  };
  return (
    <div class="downloads">
      {ofPlot || (
        <>
          <h3>{rewindIn(session.activity.value) ? "The proof" : "The run"}, as slides</h3>
          <SlideDownloads {...{ session, choices, attempt }} />
          <h3>The step on the stage, as a figure</h3>
          <div>
            {offer("SVG", "svg", () => step().then((figure) => toSvg(figure)))}
            {offer("PNG", "png", () => step().then((figure) => toPng(figure)))}
            {offer("TikZ", "tex", () => step().then(toTikz))}
          </div>
        </>
      )}
      <h3>The whole playground</h3>
      <div>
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
