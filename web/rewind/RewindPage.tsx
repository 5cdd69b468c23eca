import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Rewinder } from "../state/Rewinder";
import type { Session } from "../state/Session";
import { FRESH_REWIND } from "../state/activity";
import { PageBar } from "../ui/PageBar";
import { Select } from "../ui/Select";
import { Toggle } from "../ui/Toggle";
import { RewindFigure } from "./RewindFigure";

/** The proof on the user's own instance. */
export default function RewindPage({
  session,
  onClose,
}: {
  session: Session;
  onClose?: () => void;
}): JSX.Element {
  const [rewinder] = useState(() => {
    const created = new Rewinder(session);
    void created.ask();
    return created;
  });
  const story = rewinder.story.value;
  const n = session.scene.value.bidders.length;
  const { step, tiesByArrival } = rewinder.choices;
  const restart = (choices: Partial<typeof FRESH_REWIND>): void =>
    void rewinder.ask(null, { ...FRESH_REWIND, step, tiesByArrival, ...choices });
  const switchTies = (isOn: boolean): void => {
    // After a click the switch gives up the focus, so that the keys step through the proof again.
    document.querySelector<HTMLElement>("input:focus:not(:focus-visible)")?.blur();
    restart({ tiesByArrival: isOn });
  };
  const steps = Array.from({ length: n }, (_, index) => String(index + 1)).slice(story?.sample);
  return (
    <main class="activity figure">
      <PageBar
        title="Rewind"
        about={
          story &&
          `The proof, backwards. ${story.algorithm}, with n = ${n} and k = ${story.sample}.`
        }
        leave="Leave Rewind"
        onLeave={onClose}
      >
        {story && (
          <Select
            label="Step ℓ"
            options={steps.map((number) => [number, number] as const)}
            value={String(story.step)}
            onChange={(chosen) => restart({ step: Number(chosen) })}
          />
        )}
        {story?.hasTiesSwitch && (
          <Toggle label="Ties to the earlier bidder" isOn={tiesByArrival} onChange={switchTies} />
        )}
      </PageBar>
      <RewindFigure rewinder={rewinder} />
    </main>
  );
}
