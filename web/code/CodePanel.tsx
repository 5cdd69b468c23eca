import type { ComponentChildren, JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { isCode } from "../engine/runs";
import type { Session } from "../state/Session";
import { PHASES, Phase } from "../state/timeline";
import { sentence } from "../ui/format";
import { Problem } from "../ui/Problem";
import { CodeEditor } from "./CodeEditor";
import { Contract } from "./Contract";
import "./code.css";

/** The editor of the user's own algorithm, with what went wrong in it. `children` go below. */
export default function CodePanel({
  session,
  isReadOnly = false,
  children,
}: {
  session: Session;
  isReadOnly?: boolean;
  children?: ComponentChildren;
}): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const [editor, setEditor] = useState<CodeEditor | null>(null);
  const [starters, setStarters] = useState<[string, string][]>([]);
  const scene = session.scene.value;
  const { code } = scene;
  const steps = session.runs.value.find(({ algorithm }) => isCode(scene, algorithm))?.steps ?? [];
  const failedStep = steps.findIndex(({ remarks }) => remarks?.failure);
  const failure = steps[failedStep]?.remarks?.failure;
  const place = failure?.place;

  useLayoutEffect(() => {
    if (!element.current) return;
    const created = new CodeEditor(element.current, session, isReadOnly);
    setEditor(created);
    return () => created.close();
  }, []);
  useEffect(() => {
    if (isReadOnly) return;
    // Only the full engine has the starters. The main worker is one by now, as it has run the code.
    session.engine.main.call("starters").then(setStarters, (thrown) => session.complain(thrown));
  }, []);
  useLayoutEffect(() => editor?.follow(), [editor, code, session.loads.value]);
  useLayoutEffect(() => editor?.mark(place?.[0] ?? null), [editor, failure]);

  return (
    <section class="code" aria-label="Your own algorithm">
      <header hidden={isReadOnly}>
        <h2>Your own</h2>
        <select
          aria-label="Start from"
          title="Replaces the code. Undo brings it back."
          value={starters.find(([, text]) => text === code)?.[0] ?? ""}
          onChange={(event) =>
            editor?.start(new Map(starters).get(event.currentTarget.value) ?? "")
          }
        >
          <option value="" disabled>
            Start from…
          </option>
          {starters.map(([name]) => (
            <option value={name}>{name}</option>
          ))}
        </select>
      </header>
      <div class={`code-editor ${isReadOnly ? "read-only" : ""}`} ref={element} />
      <Problem message={editor?.refusal.value} />
      {failure && (
        <p class="problem" role="alert" data-testid="failure">
          {sentence(failure.text)}{" "}
          <button
            type="button"
            class="link"
            onClick={() => {
              session.playback.seek(failedStep * PHASES + Phase.propose);
              if (place) editor?.goTo(place);
            }}
          >
            Show me
          </button>
        </p>
      )}
      {!failure && children}
      {!isReadOnly && <Contract />}
    </section>
  );
}
