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
    const own = new Rewinder(session);
    void own.ask();
    return own;
  });
  const story = rewinder.story.value;
  const n = session.scene.value.bidders.length;
  const { step, tiesByArrival } = rewinder.choices;
  const restart = (choices: Partial<typeof FRESH_REWIND>): void =>
    void rewinder.ask(null, { ...FRESH_REWIND, step, tiesByArrival, ...choices });
  // The list of steps and the switch must not keep a clicker's keys.
  const onKeyDown = (event: KeyboardEvent): void => {
    const direction = { PageDown: 1, PageUp: -1 }[event.key];
    if (!direction || !(event.target instanceof HTMLSelectElement)) return;
    event.preventDefault();
    rewinder.go(rewinder.index.value + direction);
  };
  const switchTies = (isOn: boolean): void => {
    document.querySelector<HTMLElement>("input:focus:not(:focus-visible)")?.blur();
    restart({ tiesByArrival: isOn });
  };
  const steps = Array.from({ length: n }, (_, at) => String(at + 1)).slice(story?.sample);
  return (
    <main class="activity figure" onKeyDown={onKeyDown}>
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
            options={steps.map((own) => [own, own] as const)}
            value={String(story.step)}
            onChange={(own) => restart({ step: Number(own) })}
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
