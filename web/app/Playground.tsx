import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Editor } from "../editor/Editor";
import { Hint } from "../editor/Hint";
import { editingBy } from "../editor/editing";
import { Toolbar } from "../editor/Toolbar";
import { OpenValuation } from "../editor/OpenValuation";
import { algorithmOf } from "../engine/runs";
import { PaceSettings } from "../player/PaceMenus";
import { PlayerBar } from "../player/PlayerBar";
import { Guarantee } from "../player/Guarantee";
import { Panels } from "../player/Panel";
import { Pseudocode } from "../player/Pseudocode";
import { playerKeys } from "../player/keys";
import type { Workspace } from "../state/Workspace";
import { AlgorithmSettings } from "../settings/AlgorithmSettings";
import { Choices } from "../settings/Choices";
import { InstanceSettings } from "../settings/InstanceSettings";
import { OrderSettings } from "../settings/OrderSettings";
import { PracticeSettings } from "../settings/PracticeSettings";
import { Legend } from "../stage/Legend";
import { PICTURE_NAMES, pictureOf, picturesFor } from "../stage/pictures";
import { Segmented } from "../ui/Segmented";
import { useChange, useWindowEvent } from "../ui/hooks";
import { lazy } from "../ui/lazy";
import { VisitBar } from "./VisitBar";
import { CodePanel } from "./pages";

const Source = lazy(() => import("../editor/Source"));

function AboutLowerBound(): JSX.Element {
  return (
    <section class="about">
      <h2>Why this is hard</h2>
      <p>
        Lines of one class fit together, but any two of different classes share a cell. So the first
        line taken fixes the class, before anyone knows which is best. If each line has weight 1 by
        a chance of 1/q, every online algorithm averages less than 2, while OPT grows with&nbsp;q.
      </p>
      <p>Pick a line to see where it meets the others.</p>
    </section>
  );
}

/** Up to this many bidders a graph is easy to read, so the matrix is not offered beside it. */
const MOST_WITHOUT_MATRIX = 15;

type Mode = "draw" | "table" | "text";

export function Playground({
  workspace,
  editor,
  closeDrawer,
}: {
  workspace: Workspace;
  editor: Editor;
  /** Puts the settings away, if they cover the stage. */
  closeDrawer: () => void;
}): JSX.Element | null {
  const { session } = editor;
  const { playback } = session;
  const scene = session.scene.value;
  const [run, rival] = session.runs.value;
  const [frame] = playback.frames.value;
  const algorithm = algorithmOf(scene, run?.algorithm);
  const [mode, setMode] = useState<Mode>("draw");
  // A draft with unfinished text opens on that text.
  useLayoutEffect(() => {
    if (session.work.typed.value) setMode("text");
  }, [session.loads.value]);
  // On a phone, the ways to another instance are below the stage.
  useChange(() => scrollTo(0, 0), [session.loads.value]);
  const kinds = picturesFor(scene).filter(
    (kind) => kind !== "matrix" || scene.bidders.length > MOST_WITHOUT_MATRIX,
  );
  useWindowEvent("keydown", (event) => playerKeys(playback, event));
  if (!run || !frame || !algorithm) return null;
  const isCoding = scene.code !== null && mode === "draw";
  const isLowerBound = scene.grid !== null && scene.capacity === 1;
  const hasKeyOfItsOwn = pictureOf(session) === "grid";
  const guarantee = !rival && <Guarantee {...{ session, run }} />;

  return (
    <main
      class={`playground ${rival || mode !== "draw" ? "wide" : ""} ${rival ? "comparing" : ""} ${isCoding ? "coding" : ""}`}
    >
      <aside class="settings" aria-label="Settings">
        <InstanceSettings session={session}>
          <Segmented<Mode>
            label="Edit as"
            options={{ draw: "Draw", table: "Table", text: "Text" }}
            value={mode}
            onChange={(chosen) => {
              setMode(chosen);
              closeDrawer();
            }}
          />
        </InstanceSettings>
        <PracticeSettings workspace={workspace} onPredict={closeDrawer} />
        <PaceSettings playback={playback} />
        <AlgorithmSettings session={session} />
        <OrderSettings session={session} />
      </aside>
      <Choices workspace={workspace} onDraw={() => setMode("draw")} />
      <section class="figure" aria-label="Stage">
        <Toolbar editor={editor}>
          {kinds.length > 1 && (
            <Segmented
              label="Picture"
              options={Object.fromEntries(kinds.map((kind) => [kind, PICTURE_NAMES[kind]]))}
              value={pictureOf(session)}
              onChange={(kind) => {
                session.picture.value = kind;
              }}
            />
          )}
        </Toolbar>
        <VisitBar session={session} />
        <div class="beside">
          {mode !== "draw" && <Source editor={editor} mode={mode} />}
          <Panels session={session} editing={editingBy(editor)} hint={<Hint />} />
        </div>
      </section>
      <PlayerBar session={session} hasSpeed={false} />
      <aside class="explanation" aria-label="Explanation" tabIndex={0}>
        {isCoding ? (
          <>
            <CodePanel session={session}>{guarantee}</CodePanel>
            <details class="contract">
              <summary>What the lines mean</summary>
              <Legend />
            </details>
          </>
        ) : (
          <>
            <Pseudocode {...{ algorithm, frame }} />
            {isLowerBound && <AboutLowerBound />}
            {!(isLowerBound && hasKeyOfItsOwn) && <Legend />}
            {guarantee}
          </>
        )}
      </aside>
      <OpenValuation editor={editor} />
    </main>
  );
}
