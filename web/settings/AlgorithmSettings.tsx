import type { ComponentChildren, JSX } from "preact";
import { isCode } from "../engine/runs";
import type { Session } from "../state/Session";
import { Field } from "../ui/Field";

const PRESETS = [
  {
    id: "theorem",
    name: "Theorem",
    meaning: "The sample size for which the paper proves its ratio",
  },
  {
    id: "tight",
    name: "Tight",
    meaning: "The sample size that is best for the sharper bound of b = 1",
  },
];

function SampleSettings({ session }: { session: Session }): JSX.Element {
  const { sample, presets } = session.scene.value;
  const k = session.runs.value[0]?.sample ?? 0;
  // Where the two presets agree, one button is enough. It gives the one that a scene starts with.
  const agree = presets[0] === presets[1];
  const offered = PRESETS.slice(0, agree ? 1 : 2);
  return (
    <>
      <Field
        class="inline"
        label="Sample size, k"
        value={k}
        commit={(typed) => session.work.edit({ "set-sample": typed })}
      />
      <div class="segmented" role="group" aria-label="Sample presets">
        {offered.map(({ id, name, meaning }, index) => (
          <button
            type="button"
            title={agree ? "The algorithm’s own sample size" : meaning}
            disabled={presets[index] === null}
            aria-pressed={sample === id || (agree && typeof sample === "string")}
            onClick={() => session.choose({ "set-sample": agree ? "tight" : id })}
          >
            {agree ? "Default" : name} (
            {presets[index] === null ? "b = 1 only" : `k = ${presets[index]}`})
          </button>
        ))}
      </div>
    </>
  );
}

/** `children` stand above the sample size, which a user's code does not have. */
export function AlgorithmSettings({
  session,
  children,
}: {
  session: Session;
  children?: ComponentChildren;
}): JSX.Element | null {
  const scene = session.scene.value;
  const hasSample = !isCode(scene, scene.algorithm);
  if (!hasSample && !children) return null;
  return (
    <section>
      <h2>Algorithm</h2>
      {children}
      {hasSample && <SampleSettings session={session} />}
    </section>
  );
}
