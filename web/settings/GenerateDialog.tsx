import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Family, Parameter, ValuationKind, Weights } from "../generated/types";
import type { Session } from "../state/Session";
import { Dialog } from "../ui/Dialog";
import { Problem } from "../ui/Problem";
import { Select } from "../ui/Select";
import { SubmitButton } from "../ui/SubmitButton";
import { asTyped, freshSeed } from "../engine/edits";
import "./generate.css";

type TypedSizes = Partial<Record<Parameter, string>>;

export default function GenerateDialog({
  session,
  onClose,
}: {
  session: Session;
  onClose: () => void;
}): JSX.Element {
  const { generators, valuations, weights: distributions } = session.engine.catalog;
  const { recipe } = session.scene.value;
  const [family, setFamily] = useState<Family>(recipe?.family ?? "lower-bound");
  const [typed, setTyped] = useState<TypedSizes>(asTyped(recipe?.values ?? {}));
  const [weights, setWeights] = useState<Weights>(recipe?.weights ?? "uniform");
  const [valuation, setValuation] = useState<ValuationKind | null>(recipe?.valuation ?? null);
  const [seed, setSeed] = useState(freshSeed);
  const [problem, setProblem] = useState<string | null>(null);
  const generator = generators.find((known) => known.family === family);
  const values: TypedSizes = Object.fromEntries(
    generator?.parameters.map(([id, , usual]) => [id, typed[id] ?? String(usual)]) ?? [],
  );

  const onSubmit = (): void => {
    const edit = {
      generate: {
        family,
        values,
        weights: generator?.weighted ? weights : "uniform",
        valuation: family === "auction" ? valuation : null,
        seed,
      },
    } as const;
    void session.work.edit(edit).then((refusal) => {
      if (refusal) setProblem(refusal.message);
      else onClose();
    });
  };
  return (
    <Dialog title="Generate an instance" class="generate" onClose={onClose}>
      <form onInput={() => setProblem(null)} autocomplete="off">
        <div class="choices" role="radiogroup" aria-label="Kind">
          {generators.map((option) => (
            <label>
              <input
                type="radio"
                name="family"
                checked={option.family === family}
                onChange={() => setFamily(option.family)}
              />
              <b>{option.name}</b>
              <small>{option.summary}</small>
            </label>
          ))}
        </div>
        <div class="parameters">
          {generator?.parameters.map(([id, label]) => (
            <label class="field" key={id}>
              {label}
              <input
                inputMode="numeric"
                value={values[id]}
                onInput={(event) => setTyped({ ...typed, [id]: event.currentTarget.value })}
              />
            </label>
          ))}
          {generator?.weighted && (
            <Select
              class="wide"
              label="Weights"
              options={distributions}
              value={weights}
              onChange={setWeights}
            />
          )}
          {family === "auction" && (
            <Select<ValuationKind | "">
              class="wide"
              label="Valuations"
              options={[["", "Every kind in turn"], ...valuations]}
              value={valuation ?? ""}
              onChange={(kind) => setValuation(kind || null)}
            />
          )}
          <label class="field">
            Seed
            <input
              inputMode="numeric"
              value={seed}
              onInput={(event) => setSeed(event.currentTarget.value)}
            />
          </label>
        </div>
        <Problem message={problem} />
        <SubmitButton onSubmit={onSubmit}>Generate</SubmitButton>
      </form>
    </Dialog>
  );
}
