import { computed, signal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import { Editor } from "../editor/Editor";
import { OpenValuation } from "../editor/OpenValuation";
import { Toolbar } from "../editor/Toolbar";
import { editingBy } from "../editor/editing";
import { FullPage } from "../embed/FullPage";
import { oneStop, stopsOfPlot, stopsOfRewind, stopsOfRun } from "../embed/Stops";
import { HostConnection } from "../embed/HostConnection";
import { algorithmOf } from "../engine/runs";
import { ExactValue } from "../player/ExactValue";
import { Panels } from "../player/Panel";
import { PlayerBar } from "../player/PlayerBar";
import { Pseudocode } from "../player/Pseudocode";
import { playerKeys } from "../player/keys";
import { RewindFigure } from "../rewind/RewindFigure";
import { RewindSlide } from "../slide/RewindSlide";
import { RunSlide } from "../slide/RunSlide";
import { Legend } from "../stage/Legend";
import { Notice } from "../state/Notice";
import { Rewinder } from "../state/Rewinder";
import type { Session } from "../state/Session";
import type { ActivityPage } from "../state/activity";
import { addressOf, isOn, options } from "../state/address";
import type { LabView } from "../state/labView";
import { choicesInAddress } from "../state/choicesQuery";
import { START } from "../state/timeline";
import { clamp } from "../ui/geometry";
import { useWindowEvent } from "../ui/hooks";
import { lazy } from "../ui/lazy";
import { ActivityView } from "./ActivityView";
import { CodePanel } from "./pages";
import "./embed.css";

const LonePlot = lazy(() => import("../lab/LonePlot"));

/** The range of the option `speed`. */
const SLOWEST = 0.1;
const FASTEST = 16;

function LinkToFullPage({ session }: { session: Session }): JSX.Element {
  const [fragment, setFragment] = useState(location.hash.slice(1));
  useEffect(
    () => void session.link().then(setFragment, (thrown) => session.complain(thrown)),
    [session.draft.value, session.view.value],
  );
  return <FullPage isIcon address={addressOf({}, fragment)} />;
}

/** Sets the session up as the address asks, and returns its editor if it has one. */
function beginRun(session: Session): Editor | null {
  const { playback } = session;
  const choices = choicesInAddress(playback.wanted.value !== START);
  playback.choices.value = choices;
  playback.speed.value = clamp(Number(options.get("speed")) || 1, SLOWEST, FASTEST);
  if (choices.slide) playback.asks.value = false;
  // The link's own beat would give the ending away.
  if (choices.from !== undefined || choices.slide) playback.rewind();
  new HostConnection({
    stops: signal(stopsOfRun(playback)),
    stills: async () => (await import("./stills")).stillsOfRun(session),
    autoplay: isOn("autoplay"),
    editable: isOn("edit") ? session : undefined,
  });
  return isOn("edit") ? new Editor(session) : null;
}

function EmbeddedRun({ session }: { session: Session }): JSX.Element {
  const [editor] = useState(() => beginRun(session));
  const { playback } = session;
  useWindowEvent("keydown", (event) => playerKeys(playback, event));
  const { pseudocode, legend, slide } = playback.choices.value;
  const algorithm = algorithmOf(session.scene.value, session.runs.value[0]?.algorithm);
  const { code } = session.scene.value;
  const [frame] = playback.frames.value;
  const editing = editor && editingBy(editor);
  if (slide) return <RunSlide {...{ session, editing }} />;
  const showsCode = code !== null && (editor !== null || pseudocode);
  return (
    <>
      {editor && <Toolbar editor={editor} />}
      <div class="embedded-run">
        <Panels session={session} editing={editing} />
        {showsCode ? (
          <CodePanel session={session} isReadOnly={!editor}>
            {editor && <ExactValue session={session} side={algorithm?.isCode ? 0 : 1} />}
          </CodePanel>
        ) : (
          pseudocode && algorithm && frame && <Pseudocode {...{ algorithm, frame }} />
        )}
      </div>
      {legend && <Legend />}
      <PlayerBar session={session}>
        <LinkToFullPage session={session} />
      </PlayerBar>
      {editor && <OpenValuation editor={editor} />}
    </>
  );
}

function EmbeddedPlot({ session, lab }: { session: Session; lab: LabView }): JSX.Element {
  const [showsTheory] = useState(() => signal(!isOn("slide")));
  useLayoutEffect(() => {
    new HostConnection({
      stops: signal(stopsOfPlot(showsTheory)),
      stills: async () => (await import("./stills")).stillsOfPlot(session, lab),
    });
  }, []);
  return (
    <LonePlot session={session} view={lab} hidesTheory={!showsTheory.value} isSlide={isOn("slide")}>
      <LinkToFullPage session={session} />
    </LonePlot>
  );
}

function beginRewind(session: Session): Rewinder {
  const rewinder = new Rewinder(session);
  const stops = stopsOfRewind(rewinder);
  void rewinder.ask();
  new HostConnection({
    stops: computed(() => ((rewinder.story.value ?? rewinder.problem.value) ? stops : null)),
    stills: async () => (await import("./stills")).stillsOfRun(session),
  });
  return rewinder;
}

function EmbeddedRewind({ session }: { session: Session }): JSX.Element {
  const [rewinder] = useState(() => beginRewind(session));
  if (isOn("slide")) return <RewindSlide rewinder={rewinder} />;
  return (
    <RewindFigure rewinder={rewinder}>
      <LinkToFullPage session={session} />
    </RewindFigure>
  );
}

function EmbeddedActivity(page: { session: Session; activity: ActivityPage }): JSX.Element {
  const name = "game" in page.activity ? "game" : "sheet";
  useLayoutEffect(() => {
    new HostConnection({
      stops: signal(oneStop(name)),
      stills: () => Promise.reject(new Error(`a ${name} has no pictures to print`)),
    });
  }, []);
  return (
    <>
      <ActivityView {...page} />
      <LinkToFullPage session={page.session} />
    </>
  );
}

/** The stage with small controls, for a frame in a slide. It stores nothing and takes no focus. */
export default function Embed({ session }: { session: Session }): JSX.Element {
  const lab = session.lab.value;
  const activity = session.activity.value;
  if (activity && !("rewind" in activity))
    return (
      <div class="embed">
        <EmbeddedActivity {...{ session, activity }} />
      </div>
    );
  return (
    <main class="embed">
      <h1 class="unseen">{session.scene.value.title ?? "Arrivals"}</h1>
      {lab && <EmbeddedPlot {...{ session, lab }} />}
      {activity && <EmbeddedRewind session={session} />}
      {session.page.value === "playground" && <EmbeddedRun session={session} />}
      <Notice session={session} />
    </main>
  );
}
