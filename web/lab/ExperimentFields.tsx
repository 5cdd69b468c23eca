import type { JSX } from "preact";
import type { Refusal } from "../engine/refusal";
import type { Experiment, Goal } from "../generated/types";
import type { Session } from "../state/Session";
import { Field } from "../ui/Field";
import { Select } from "../ui/Select";
import { formatCount } from "../ui/format";
import { Notebook } from "./Notebook";
import { sweepOf, sweptParameters } from "./studies";

const GOALS = [
  ["count", "A count"],
  ["precision", "A precision"],
  ["seconds", "A time"],
] as const;

/** The label of each amount, what it starts at, and its least and largest value. */
const AMOUNTS = {
  precision: { label: "Within ± %", first: 0.5, range: [0.001, 50] },
  seconds: { label: "Seconds", first: 5, range: [0.1, 86_400] },
};

/** Hands a typed number to `use` if it is in the range. It must be whole if the least value is. */
function numberIn(
  [least = 0, most = 0]: number[],
  use: (value: number) => void,
): (typed: string) => Promise<Refusal | null> {
  const isWhole = Number.isInteger(least);
  return (typed) => {
    const value = Number(isWhole ? typed.replace(/[,\s]/g, "") : typed.replace(",", "."));
    const isValid = value >= least && value <= most && (!isWhole || Number.isInteger(value));
    if (isValid) use(value);
    const message = `this must be a ${isWhole ? "whole " : ""}number from ${least} to ${formatCount(most)}`;
    return Promise.resolve(isValid ? null : { message, field: null });
  };
}

/** The fields that set up an experiment. None of them starts it. */
export function ExperimentFields({ session }: { session: Session }): JSX.Element {
  const notebook = Notebook.of(session);
  const { experiment, goal } = notebook.view;
  const { study } = experiment;
  const { catalog } = session.engine;
  const { recipe } = session.scene.value;
  const change = (changes: Partial<Experiment>): void =>
    notebook.change({ experiment: { ...notebook.view.experiment, ...changes } });
  const parameters = sweptParameters(catalog, recipe);
  const chooseGoal = (kind: Goal["kind"]): void =>
    notebook.change({ goal: kind === "count" ? { kind } : { kind, amount: AMOUNTS[kind].first } });
  return (
    <>
      {study === "sweep" && parameters.length > 0 && (
        <Select
          label="Vary"
          options={parameters}
          value={experiment.parameter}
          onChange={(parameter) => change(sweepOf(parameter, recipe))}
        />
      )}
      {(study === "sweep" || study === "lower-bound") && (
        <Field
          label={study === "sweep" ? "Up to" : "Largest q"}
          value={experiment.largest}
          commit={numberIn([1, 200_000], (largest) => change({ largest }))}
        />
      )}
      <Field
        label="Seed"
        value={session.scene.value.seed}
        commit={(typed) => session.work.edit({ "set-seed": typed })}
      />
      {study !== "search" && (
        <Select label="Stop at" options={GOALS} value={goal.kind} onChange={chooseGoal} />
      )}
      {goal.kind === "count" ? (
        <Field
          key="count"
          label={study === "search" ? "Moves" : "Trials"}
          value={experiment.trials}
          commit={numberIn([1, catalog.mostTrials], (trials) => change({ trials }))}
        />
      ) : (
        <Field
          key={goal.kind}
          label={AMOUNTS[goal.kind].label}
          value={String(goal.amount)}
          commit={numberIn(AMOUNTS[goal.kind].range, (amount) =>
            notebook.change({ goal: { ...goal, amount } }),
          )}
        />
      )}
    </>
  );
}
