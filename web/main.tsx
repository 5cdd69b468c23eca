import "./share/single";
import "./ui/base.css";
import "./ui/controls.css";
import "./ui/dialog.css";
import "./ui/themes.css";
import { type JSX, render } from "preact";
import { App } from "./app/App";
import { post } from "./embed/post";
import { Engine } from "./engine/Engine";
import { Unfetched } from "./engine/fetching";
import { Refused, toRefusal } from "./engine/refusal";
import { Workspace } from "./state/Workspace";
import { isOn, options } from "./state/address";
import { placeInAddress } from "./state/place";
import { sentence } from "./ui/format";
import { ignoreRepeats } from "./ui/repeats";
import { storage } from "./ui/storage";
import { THEME_KEY, applyTheme } from "./ui/theme";

const isEmbed = isOn("embed");

function show(content: JSX.Element): void {
  const root = document.getElementById("app");
  root?.querySelector(":scope > p.splash")?.remove();
  if (root) render(content, root);
}

async function embed(engine: Engine): Promise<JSX.Element> {
  addEventListener("hashchange", () => location.reload());
  const figure = options.get("figure");
  if (figure !== null) {
    const { default: EmbeddedFigure } = await import("./app/EmbeddedFigure");
    return <EmbeddedFigure engine={engine} id={figure} />;
  }
  const place = placeInAddress();
  if (place) {
    const { default: EmbeddedLesson } = await import("./app/EmbeddedLesson");
    return <EmbeddedLesson engine={engine} first={place} />;
  }
  const [{ default: Embed }, { openEmbedded }] = await Promise.all([
    import("./app/Embed"),
    import("./app/openEmbedded"),
  ]);
  return <Embed session={await openEmbedded(engine)} />;
}

async function start(ignoresLink: boolean): Promise<void> {
  try {
    // The stage measures its labels, so their font comes first.
    const font = document.fonts.load('600 16px "Source Sans 3 Variable"').catch(() => undefined);
    const [engine] = await Promise.all([Engine.load(), font]);
    if (isEmbed) show(await embed(engine));
    else show(<App workspace={await Workspace.begin(engine, ignoresLink)} />);
  } catch (thrown) {
    const { message } = toRefusal(thrown);
    if (isEmbed) post({ arrivals: "failed", message: sentence(message) });
    const isBadLink = thrown instanceof Refused;
    if (isBadLink)
      addEventListener("hashchange", () => {
        // Another link may open. Once the user has gone on to the playground, that opens it itself.
        if (document.querySelector("main.splash")) location.reload();
      });
    show(
      <main class="splash">
        <h1>{isBadLink ? "This link does not open" : "Arrivals could not start"}</h1>
        <p role="alert">
          {isBadLink || thrown instanceof Unfetched
            ? sentence(message)
            : `${sentence(message)} It needs WebAssembly; try reloading, or another browser.`}
        </p>
        {isBadLink && !isEmbed && (
          <button type="button" class="primary" onClick={() => void start(true)}>
            Go to the playground
          </button>
        )}
        {!isBadLink && (
          <button type="button" class="primary" onClick={() => location.reload()}>
            Reload
          </button>
        )}
      </main>,
    );
  }
}

document.documentElement.classList.toggle("embedded", isEmbed);
document.documentElement.classList.toggle("slide", isEmbed && isOn("slide"));
applyTheme(options.get("theme") ?? (isEmbed ? null : storage.get(THEME_KEY)));
ignoreRepeats();
// The check in scripts/html.ts takes this element away from a browser that is too old.
if (document.getElementById("app")) void start(false);
