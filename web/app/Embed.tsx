import { ExternalLink } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useState } from "preact/hooks";
import { Editor } from "../editor/Editor";
import { editingBy } from "../editor/editing";
import { Toolbar } from "../editor/Toolbar";
import { OpenValuation } from "../editor/OpenValuation";
import { PlayerBar } from "../player/PlayerBar";
import { Panels } from "../player/Panel";
import { playerKeys } from "../player/keys";
import { Notice } from "../state/Notice";
import type { Session } from "../state/Session";
import { addressOf, isOn, options, wholeOption } from "../state/address";
import { clamp } from "../ui/geometry";
import { useWindowEvent } from "../ui/hooks";
import { isShortcut, isTyping } from "../ui/keys";
import { lazy } from "../ui/lazy";
import { leave, serveHost, stepWithin } from "../embed/host";
import "./embed.css";

const LonePlot = lazy(() => import("../lab/LonePlot"));

const DIRECTIONS: Record<string, 1 | -1> = {
  ArrowRight: 1,
  ArrowDown: 1,
  PageDown: 1,
  " ": 1,
  ArrowLeft: -1,
  ArrowUp: -1,
  PageUp: -1,
};

function FullPage({ session }: { session: Session }): JSX.Element {
  const [fragment, setFragment] = useState(location.hash.slice(1));
  useEffect(
    () => void session.link().then(setFragment, (thrown) => session.complain(thrown)),
    [session.draft.value, session.view.value],
  );
  return (
    <a
      class="full-page"
      href={addressOf({}, fragment)}
      target="_blank"
      rel="noopener"
      aria-label="Open in Arrivals"
      title="Open in Arrivals"
    >
      <ExternalLink aria-hidden />
    </a>
  );
}

function EmbeddedRun({ session }: { session: Session }): JSX.Element {
  const { playback } = session;
  const editor = useMemo(() => (isOn("edit") ? new Editor(session) : null), [session]);
  useLayoutEffect(() => {
    playback.range.value = [wholeOption("from") ?? 0, wholeOption("to") ?? Infinity];
    playback.speed.value = clamp(Number(options.get("speed")) || 1, 0.1, 16);
    serveHost(playback, () => session.scene.value.bidders.length, isOn("autoplay"));
  }, [session]);

  useWindowEvent("keydown", (event) => {
    const direction = DIRECTIONS[event.key];
    const isPressing =
      event.key === " " &&
      event.target instanceof Element &&
      event.target.matches("button, [type=checkbox]");
    if (!direction || isShortcut(event)) return playerKeys(playback, event);
    if (event.defaultPrevented || isTyping(event) || isPressing) return;
    event.preventDefault();
    const towards = event.key === " " && event.shiftKey ? -1 : direction;
    if (!stepWithin(playback, towards)) leave(towards);
  });
  // A clicked button must not keep the focus, or a clicker's space bar would press it again.
  useWindowEvent("click", (event) => {
    if (event.detail > 0 && event.target instanceof Element)
      event.target.closest<HTMLElement>(".deck button, .caption input")?.blur();
  });
  return (
    <>
      {editor && <Toolbar editor={editor} />}
      <Panels session={session} editing={editor && editingBy(editor)} />
      <PlayerBar session={session}>
        <FullPage session={session} />
      </PlayerBar>
      {editor && <OpenValuation editor={editor} />}
    </>
  );
}

/** The stage with small controls, for a frame in a slide. It stores nothing and takes no focus. */
export default function Embed({ session }: { session: Session }): JSX.Element {
  const lab = session.lab.value;
  return (
    <main class="embed">
      <h1 class="unseen">{session.scene.value.title ?? "Arrivals"}</h1>
      {lab ? (
        <>
          <LonePlot session={session} experiment={lab[0]} plot={lab[1]} />
          <FullPage session={session} />
        </>
      ) : (
        <EmbeddedRun session={session} />
      )}
      <Notice session={session} />
    </main>
  );
}
