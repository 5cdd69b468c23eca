import type { JSX } from "preact";
import { Session } from "../session/Session";
import { Field } from "../ui/Field";

export function SeedField({
  session,
  class: extra,
}: {
  session: Session;
  class?: string;
}): JSX.Element {
  return (
    <Field
      class={extra}
      label="Seed"
      value={session.scene.value.seed}
      commit={(typed) => session.edit({ "set-seed": typed })}
    />
  );
}
