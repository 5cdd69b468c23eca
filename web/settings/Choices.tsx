import { Grid3x3, Pencil, Shuffle } from "lucide-preact";
import type { JSX } from "preact";
import { freshSeed } from "../engine/edits";
import type { Workspace } from "../state/Workspace";
import { AlgorithmMenu, RivalMenu } from "./AlgorithmMenus";
import { ExamplesButton } from "./ExamplesButton";
import "./choices.css";

interface Props {
  workspace: Workspace;
  /** Called when the user asks for an empty stage to draw on. */
  onDraw: () => void;
}

/** The choices that are in view without the settings: the ways to an instance, and what is run on it. */
export function Choices({ workspace, onDraw }: Props): JSX.Element {
  const { session } = workspace;
  const draw = (): void => {
    session.choose("clear");
    onDraw();
  };
  return (
    <div class="main-choices">
      <div class="ways-in" role="group" aria-label="Instance">
        <ExamplesButton workspace={workspace} class="quiet" />
        <button type="button" class="quiet" title="Start with an empty stage" onClick={draw}>
          <Pencil aria-hidden /> Draw your own
        </button>
        <button
          type="button"
          class="quiet"
          title="The paper’s lower bound"
          onClick={() => session.report(session.openInstance({ example: "lower-bound" }))}
        >
          <Grid3x3 aria-hidden /> Proposition 6
        </button>
      </div>
      <div class="what-runs" role="group" aria-label="What is run">
        <AlgorithmMenu session={session} />
        <RivalMenu session={session} />
        <button
          type="button"
          class="quiet"
          data-repeats
          onClick={() => session.choose({ "set-seed": freshSeed() })}
        >
          <Shuffle aria-hidden /> New random order
        </button>
      </div>
    </div>
  );
}
