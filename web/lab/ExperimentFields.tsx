import type { JSX } from "preact";
import type { Refusal } from "../engine/refusal";
import type { Experiment, Parameter } from "../generated/types";
import type { Session } from "../state/Session";
import { Field } from "../ui/Field";
import { Select } from "../ui/Select";
import { formatCount } from "../ui/format";

const SWEEP_ENDS: Partial<Record<Parameter, number>> = {
  bidders: 100,
  items: 40,
  size: 4,
  bids: 5,
  capacity: 6,
};

/** The fields that set up an experiment. */
export function ExperimentFields({
  session,
  experiment,
  onChange,
}: {
  session: Session;
  experiment: Experiment;
  onChange: (changes: Partial<Experiment>) => void;
}): JSX.Element {
  const whole =
    (name: "trials" | "largest", most: number) =>
    (typed: string): Promise<Refusal | null> => {
      const value = Number(typed.replace(/[,\s]/g, ""));
      const isValid = Number.isInteger(value) && value >= 1 && value <= most;
      if (isValid) onChange({ [name]: value });
      return Promise.resolve(
        isValid
          ? null
          : { message: `this must be a whole number from 1 to ${formatCount(most)}`, field: null },
      );
    };
  const { study } = experiment;
  const generator = session.engine.catalog.generators.find(
    ({ family }) => family === session.scene.value.recipe?.family,
  );
  const vary = (parameter: Parameter): void =>
    onChange({ parameter, largest: SWEEP_ENDS[parameter] ?? 10 });
  return (
    <>
      <Field
        label={study === "search" ? "Moves" : "Trials"}
        value={experiment.trials}
        commit={whole("trials", session.engine.catalog.mostTrials)}
      />
      {study === "sweep" && generator && (
        <Select
          label="Vary"
          options={generator.parameters}
          value={experiment.parameter}
          onChange={vary}
        />
      )}
      {(study === "sweep" || study === "lower-bound") && (
        <Field
          label={study === "sweep" ? "Up to" : "Largest q"}
          value={experiment.largest}
          commit={whole("largest", 200_000)}
        />
      )}
      <Field
        label="Seed"
        value={session.scene.value.seed}
        commit={(typed) => session.work.edit({ "set-seed": typed })}
      />
    </>
  );
}
