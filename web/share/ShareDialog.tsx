import { Download } from "lucide-preact";
import type { FunctionComponent, JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { toRefusal } from "../engine/refusal";
import { Downloads } from "./Downloads";
import { hasDuals } from "../stage/graph/extras";
import type { Session } from "../state/Session";
import { rewindIn } from "../state/activity";
import { Dialog } from "../ui/Dialog";
import { Problem } from "../ui/Problem";
import { Segmented } from "../ui/Segmented";
import { Toggle } from "../ui/Toggle";
import { download } from "../ui/download";
import { formatCount } from "../ui/format";
import { Copy } from "../ui/Copy";
import { ChoicesForm, problemWith } from "./ChoicesForm";
import { Preview } from "./Preview";
import { type Choices, type Pace, WHOLE_RUN } from "../state/stops";
import { Embedding, LONGEST_SHOWN } from "./Embedding";
import { QrCode } from "./QrCode";
import { type Query, addressOf, isLocal } from "../state/address";
import { singleFile } from "./single";
import "./share.css";

/** A denser code cannot be read from across a room. */
const LONGEST_QR = 1200;

type Tab = "link" | "embed" | "files";

/** The last choices, with the draft and the player's pace that they were made at. */
let latest: { choices: Choices; loads: number; pace: Pace } | null = null;

/**
 * The choices that the dialog opens with, which are the last ones. Their range of steps is dropped
 * if another draft has been loaded since, and their pace gives way if the player's has changed.
 */
function choicesFor({ loads, playback }: Session): Choices {
  const { from, to, ...kept } = latest?.choices ?? { ...WHOLE_RUN, slide: true };
  return {
    ...kept,
    ...(latest?.loads === loads.value && { from, to }),
    pace: latest?.pace === playback.pace.value ? kept.pace : playback.pace.value,
  };
}

interface Props {
  session: Session;
  /** A lesson's screen, which is shared in place of the scene. */
  lesson?: Query;
  /** The id of that screen's figure. */
  figure?: string;
  PlotDownloads: FunctionComponent<{
    session: Session;
    attempt: (work: () => Promise<void>) => void;
  }>;
  onClose: () => void;
}

export default function ShareDialog({
  session,
  lesson,
  figure,
  PlotDownloads,
  onClose,
}: Props): JSX.Element {
  const [tab, setTab] = useState<Tab>("link");
  const [fragment, setFragment] = useState(lesson ? "" : null);
  const [problem, setProblem] = useState<string | null>(null);
  const attempt = (work: () => Promise<void>): void => {
    setProblem(null);
    work().catch((thrown) => setProblem(toRefusal(thrown).message));
  };
  useEffect(
    () => attempt(async () => setFragment(lesson ? "" : await session.link())),
    [session.lab.value],
  );
  const scene = session.scene.value;
  const link = addressOf(lesson ?? {}, fragment ?? "");
  const isLong = link.length > session.engine.catalog.safeLinkLength * 0.9;
  const [choices, setChoices] = useState(() => choicesFor(session));
  const choose = (chosen: Choices): void => {
    latest = { choices: chosen, loads: session.loads.value, pace: session.playback.pace.value };
    setChoices(chosen);
  };
  const activity = session.activity.value;
  const isRun = !lesson && !session.lab.value && !activity;
  const rangeProblem = isRun ? problemWith(choices, scene.bidders.length) : null;
  const hasPreview = (isRun || rewindIn(activity) !== null) && tab !== "link";
  const showsLocal = isLocal() && tab === "link";
  const saveHtml = (): void =>
    attempt(async () => download(await singleFile(fragment ?? ""), scene.title, "html"));

  const linkWarning = (isLong || showsLocal) && (
    <div class="warning">
      {showsLocal && <p>Others cannot open this link: Arrivals is running on your own computer.</p>}
      {isLong && (
        <p>
          The link has {formatCount(link.length)} characters, and slide programs and chat apps cut
          links near 2,000.
        </p>
      )}
      {!lesson && (
        <button type="button" onClick={saveHtml}>
          <Download aria-hidden /> Download as HTML
        </button>
      )}
      {!lesson && (
        <p class="aside">
          One file with all of Arrivals and this state. It opens anywhere, with no network.
        </p>
      )}
    </div>
  );

  const tabContent = (): JSX.Element => {
    if (fragment === null) return <progress aria-label="Making the link" />;
    if (tab === "files")
      return (
        <Downloads
          {...{ session, attempt, saveHtml }}
          choices={rangeProblem ? null : choices}
          ofPlot={session.lab.value && <PlotDownloads {...{ session, attempt }} />}
        />
      );
    if (tab === "embed")
      return (
        <Embedding
          {...{ session, lesson, figure, fragment, choices, linkWarning, attempt }}
          onChoose={choose}
          isValid={!rangeProblem}
        />
      );
    return (
      <>
        {link.length <= LONGEST_SHOWN && (
          <div class="link-and-code">
            <Copy label="Link" rows={5} text={link} />
            {link.length <= LONGEST_QR && <QrCode text={link} />}
          </div>
        )}
        {linkWarning}
      </>
    );
  };

  return (
    <Dialog
      title="Share"
      class={`stacked share ${hasPreview || tab === "files" ? "wide" : ""}`}
      onClose={onClose}
    >
      <Segmented
        label="What to share"
        options={{ link: "Link", embed: "Embed", ...(!lesson && { files: "Download" }) }}
        value={tab}
        onChange={setTab}
      />
      <div class="columns">
        {hasPreview && (
          <div>
            <Preview
              session={session}
              choices={rangeProblem ? { ...choices, from: undefined, to: undefined } : choices}
            />
            {isRun && (
              <ChoicesForm
                choices={choices}
                steps={scene.bidders.length}
                offers={{ prices: session.runs.value.some(hasDuals), exact: tab === "embed" }}
                onChange={choose}
              />
            )}
            {!isRun && (
              <Toggle
                label="Figure only"
                isOn={choices.slide}
                onChange={(slide) => choose({ ...choices, slide })}
              />
            )}
            <Problem message={rangeProblem} />
          </div>
        )}
        <div>
          {tabContent()}
          <Problem message={problem} />
        </div>
      </div>
    </Dialog>
  );
}
