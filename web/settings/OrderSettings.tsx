import type { JSX } from "preact";
import type { Session } from "../state/Session";
import { Field } from "../ui/Field";

export function OrderSettings({ session }: { session: Session }): JSX.Element {
  const { seed, trial, ownOrder } = session.scene.value;
  return (
    <section>
      <h2>Order of arrival</h2>
      <Field
        class="inline"
        label="Seed"
        value={seed}
        commit={(typed) => session.work.edit({ "set-seed": typed })}
      />
      {ownOrder ? (
        <p class="aside">
          Bidders arrive as you placed them; the guarantees are about random orders.{" "}
          <button
            type="button"
            class="link"
            onClick={() => session.choose({ "set-seed": String(seed) })}
          >
            Use the seed’s order
          </button>
        </p>
      ) : (
        <p class="aside">
          {trial > 0 ? `This is trial ${trial} of that seed.` : "Drag bidders into your own order."}
        </p>
      )}
    </section>
  );
}
