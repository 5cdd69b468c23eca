import { Download, Printer } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { toRefusal } from "../engine/refusal";
import type { Handout } from "../generated/types";
import type { Session } from "../state/Session";
import { Field } from "../ui/Field";
import { PageBar } from "../ui/PageBar";
import { Problem } from "../ui/Problem";
import { Segmented } from "../ui/Segmented";
import { Toggle } from "../ui/Toggle";
import { download } from "../ui/download";
import { Paper } from "./Paper";
import { toLatex } from "./latex";
import "./sheet.css";

const USUAL_VARIANTS = 4;

interface Props {
  session: Session;
  /** 0 for the scene as it is. */
  variants: number;
  onClose?: () => void;
}

function about(variants: number, isGenerated: boolean): string {
  if (variants > 0)
    return "Each variant has one optimum at every step, a reshuffle and a blocked proposal.";
  return isGenerated
    ? "This instance, in this order."
    : "This instance, in this order. A generated one can also have variants.";
}

/** An exercise on the scene and its solution, to print or to save as LaTeX. */
export default function SheetPage({ session, variants, onClose }: Props): JSX.Element {
  const { engine, draft } = session;
  const { title, recipe } = session.scene.value;
  const [side, setSide] = useState<keyof Handout>("exercises");
  const [{ handout, problem }, setResult] = useState<{ handout?: Handout; problem?: string }>({});
  useEffect(() => {
    const job = new AbortController();
    setResult({});
    engine.compute(job.signal, "handout", draft.value, variants).then(
      (made) => setResult({ handout: made }),
      (thrown) => {
        if (!job.signal.aborted) setResult({ problem: toRefusal(thrown).message });
      },
    );
    return () => job.abort();
  }, [draft.value, variants]);
  const pages = handout?.[side];
  const setVariants = (typed: string): Promise<{ message: string } | null> => {
    const isCount = /^[1-9]\d{0,5}$/.test(typed.trim());
    if (isCount) session.setPage({ sheet: Number(typed) });
    return Promise.resolve(isCount ? null : { message: "it must be a whole number from 1" });
  };
  const save = async (): Promise<void> => {
    await (await import("../figure/fonts")).loadFonts();
    if (pages) download(toLatex(pages), title, `${side}.tex`);
  };
  return (
    <main class="activity figure sheet">
      <PageBar
        title="Exercise sheet"
        about={about(variants, Boolean(recipe))}
        leave="Leave the sheet"
        onLeave={onClose}
      >
        {recipe && (
          <Toggle
            label="Variants"
            isOn={variants > 0}
            onChange={(isOn) => session.setPage({ sheet: isOn ? USUAL_VARIANTS : 0 })}
          />
        )}
        {variants > 0 && <Field label="How many" value={variants} commit={setVariants} />}
        <Segmented
          label="Document"
          options={{ exercises: "Exercise", solutions: "Solution" }}
          value={side}
          onChange={setSide}
        />
        <button type="button" class="primary" disabled={!pages} onClick={() => print()}>
          <Printer aria-hidden /> Print
        </button>
        <button
          type="button"
          disabled={!pages}
          onClick={() => void save().catch((thrown) => session.complain(thrown))}
        >
          <Download aria-hidden /> LaTeX
        </button>
      </PageBar>
      <div class="papers" tabIndex={0} role="group" aria-label="Pages">
        <Problem message={problem} />
        {!pages && !problem && <progress aria-label="Making the sheet" />}
        {pages?.map((page) => (
          <Paper page={page} />
        ))}
      </div>
    </main>
  );
}
