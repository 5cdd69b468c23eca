import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Editor } from "../editor/Editor";
import { Toolbar } from "../editor/Toolbar";
import { Valuing } from "../editor/Valuing";
import { algorithmOf } from "../engine/runs";
import { Deck } from "../player/Deck";
import { Guarantee } from "../player/Guarantee";
import { Panels } from "../player/Panel";
import { Pseudocode } from "../player/Pseudocode";
import { playerKeys } from "../player/keys";
import type { Visit } from "../session/Visit";
import { AlgorithmSettings } from "../settings/AlgorithmSettings";
import { InstanceSettings } from "../settings/InstanceSettings";
import { OrderSettings } from "../settings/OrderSettings";
import { PracticeSettings } from "../settings/PracticeSettings";
import { Legend } from "../stage/Legend";
import { PICTURE_NAMES, pictureOf, picturesFor } from "../stage/Stage";
import { Segmented } from "../ui/Segmented";
import { useWindowEvent } from "../ui/hooks";
import { lazy } from "../ui/lazy";

const Source = lazy(() => import("../files/Source"));

function AboutLowerBound(): JSX.Element {
  return (
    <section class="about">
      <h2>Why this is hard</h2>
      <p>
        Edges of one class fit together, but any two of different classes share an item. So the
        first edge taken fixes the class, before anyone knows which is best. If each edge has weight
        1 by a chance of 1/q, every online algorithm averages less than 2, while OPT grows with q.
      </p>
    </section>
  );
}

type Mode = "draw" | "table" | "text";

export function Playground({
  visit,
  editor,
  onGame,
}: {
  visit: Visit;
  editor: Editor;
  onGame: () => void;
}): JSX.Element | null {
  const { session } = editor;
  const { player } = session;
  const [scene, [run, rival], [frame]] = [
    session.scene.value,
    session.runs.value,
    player.frames.value,
  ];
  const algorithm = algorithmOf(scene, run?.algorithm);
  const [mode, setMode] = useState<Mode>("draw");
  // A small graph needs no choice of picture.
  const kinds = picturesFor(scene).filter((kind) => kind !== "matrix" || scene.bidders.length > 15);
  useWindowEvent("keydown", (event) => playerKeys(player, event));
  if (!run || !frame || !algorithm) return null;

  return (
    <main
      class={`playground ${rival || mode !== "draw" ? "wide" : ""} ${rival ? "comparing" : ""}`}
    >
      <section class="figure" aria-label="Stage">
        <Toolbar editor={editor}>
          {kinds.length > 1 && (
            <Segmented
              label="Picture"
              options={Object.fromEntries(kinds.map((kind) => [kind, PICTURE_NAMES[kind]]))}
              value={pictureOf(session)}
              onChange={(kind) => (session.picture.value = kind)}
            />
          )}
        </Toolbar>
        <div class="beside">
          {mode !== "draw" && <Source editor={editor} mode={mode} />}
          <Panels session={session} editor={editor} hasHint />
        </div>
      </section>
      <Deck session={session} />
      <aside class="explanation" aria-label="Explanation" tabIndex={0}>
        <Pseudocode {...{ algorithm, frame }} />
        {scene.grid !== null && <AboutLowerBound />}
        <Legend />
        {!rival && <Guarantee {...{ session, run }} />}
      </aside>
      <aside class="settings" aria-label="Settings">
        <InstanceSettings visit={visit}>
          <Segmented<Mode>
            label="Edit as"
            options={{ draw: "Draw", table: "Table", text: "Text" }}
            value={mode}
            onChange={setMode}
          />
        </InstanceSettings>
        <AlgorithmSettings session={session} hasRival />
        <OrderSettings session={session} />
        <PracticeSettings session={session} onGame={onGame} />
      </aside>
      <Valuing editor={editor} />
    </main>
  );
}
