import { signal } from "@preact/signals";
import { Download } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Session } from "../state/Session";
import { rewindIn } from "../state/activity";
import { type Query, addressOf, flag, isLocal } from "../state/address";
import { choicesAsQuery } from "../state/choicesQuery";
import type { Choices } from "../state/stops";
import { START, linkPosition } from "../state/timeline";
import { Copy } from "../ui/Copy";
import { Segmented } from "../ui/Segmented";
import { Select } from "../ui/Select";
import { Toggle } from "../ui/Toggle";
import { download, fileNameOf } from "../ui/download";
import { THEMES } from "../ui/theme";
import { type AsFile, asFile } from "./asFile";
import { ADVICE, HOSTS, type Host, snippetFor } from "./snippets";

/** A longer text is not shown at all, since no program that it could be pasted into would keep it whole. */
export const LONGEST_SHOWN = 100_000;

interface Props {
  session: Session;
  /** A lesson's screen, which is shared in place of the scene. */
  lesson: Query | undefined;
  /** The id of that screen's figure. */
  figure: string | undefined;
  /** That of the link to the present beat. */
  fragment: string;
  choices: Choices;
  onChoose: (choices: Choices) => void;
  /** False while the choices cannot be played. */
  isValid: boolean;
  /** Shown if the snippet holds the link. */
  linkWarning: ComponentChildren;
  attempt: (work: () => Promise<void>) => void;
}

type Switch = "autoplay" | "edit" | "isWholeLesson" | "isOffline";
type Settings = { host: Host; theme: string } & Record<Switch, boolean>;

/** The tab's settings, which outlast the dialog. */
const kept = signal<Settings>({
  host: "html",
  theme: "auto",
  autoplay: false,
  edit: false,
  isWholeLesson: false,
  isOffline: location.protocol === "file:",
});

function keep(change: Partial<Settings>): void {
  kept.value = { ...kept.value, ...change };
}

/** An embed opens where the preview does, whatever beat is on the stage. */
function linkToStart(session: Session): Promise<string> {
  const view = { ...session.view.value, at: linkPosition(START), optimum: false };
  const rewind = rewindIn(session.activity.value);
  return session.link(rewind ? { ...view, activity: { rewind: { ...rewind, stop: 0 } } } : view);
}

async function saveKit(isForQuarto: boolean): Promise<void> {
  const { offlineKit, quartoExtension } = await import("./kits");
  if (isForQuarto) download(await quartoExtension(), "arrivals for Quarto", "zip");
  else download(await offlineKit(), "arrivals for decks", "zip");
}

/** The options of an embed, and its snippets. */
export function Embedding(props: Props): JSX.Element {
  const { session, lesson, figure, choices, attempt } = props;
  const { host, theme, autoplay, edit, isWholeLesson, isOffline } = kept.value;
  const isQuarto = host === "quarto";
  // A deck that is opened from a disk may not read a file, but Quarto reads it beforehand.
  const takesFile = !lesson && (isQuarto || (host === "reveal" && !isOffline));
  const [fragment, setFragment] = useState(lesson ? "" : null);
  const [written, setWritten] = useState<AsFile | string | null>(null);
  useEffect(() => {
    if (!lesson) attempt(async () => setFragment(await linkToStart(session)));
  }, [props.fragment]);
  useEffect(() => {
    if (takesFile && !written) attempt(async () => setWritten(await asFile(session)));
  }, [takesFile]);

  const { title } = session.scene.value;
  const file = takesFile && typeof written === "object" ? written : null;
  const fileName = file ? fileNameOf(title, file.format) : undefined;
  const isRun = !lesson && session.page.value === "playground";
  const isFigure = Boolean(
    lesson ? figure : (session.lab.value ?? rewindIn(session.activity.value)),
  );
  const isFigureAlone = Boolean(figure) && choices.slide;
  const place = isWholeLesson && !isFigureAlone ? { ...lesson, screen: undefined } : { ...lesson };
  const options = {
    ...(isFigureAlone ? { figure } : place),
    ...file?.options,
    ...(isRun && { ...choicesAsQuery(choices), autoplay: flag(autoplay), edit: flag(edit) }),
    ...(isFigure && { slide: flag(choices.slide) }),
    theme: theme === "auto" ? undefined : theme,
  };
  const link = addressOf(place, props.fragment, isOffline ? "arrivals.html" : undefined);
  const isReady = fragment !== null && (!takesFile || written !== null);
  const snippet =
    isReady && snippetFor(host, { options, file: fileName, fragment, link, isOffline });

  const toggle = (name: Switch, label: string): JSX.Element => (
    <Toggle label={label} isOn={kept.value[name]} onChange={(isOn) => keep({ [name]: isOn })} />
  );
  const offer = (what: string, advice: string, save: () => void): JSX.Element => (
    <div class="offer">
      <button type="button" aria-label={`Download the ${what}`} onClick={save}>
        <Download aria-hidden /> The {what}
      </button>
      <p class="aside">{advice}</p>
    </div>
  );
  return (
    <>
      <div class="parameters">
        <Select
          label="Theme"
          options={Object.entries(THEMES)}
          value={theme}
          onChange={(chosen) => keep({ theme: chosen })}
        />
        {isRun && [toggle("autoplay", "Autoplay"), toggle("edit", "Editing")]}
        {/* Where there is a preview, this switch is under it. */}
        {(figure ?? session.lab.value) && (
          <Toggle
            label="Figure only"
            isOn={choices.slide}
            onChange={(slide) => props.onChoose({ ...choices, slide })}
          />
        )}
        {lesson?.screen && !isFigureAlone && toggle("isWholeLesson", "Whole lesson")}
      </div>
      <Segmented<Host>
        label="Snippet for"
        options={HOSTS}
        value={host}
        onChange={(chosen) => keep({ host: chosen })}
      />
      <p class="aside advice">{ADVICE[host]}</p>
      {!snippet && <progress aria-label="Making the snippet" />}
      {snippet && props.isValid && snippet.length <= LONGEST_SHOWN && (
        <Copy label="Snippet" rows={isQuarto ? 3 : 5} text={snippet} />
      )}
      {takesFile && typeof written === "string" && (
        <p class="aside">A file cannot hold {written}, so the snippet has the link.</p>
      )}
      {file &&
        offer(
          "instance",
          `Put it beside the deck${isQuarto ? "" : ", which must be served"}. Edit it to change all its slides.`,
          () => download(file.text, title, file.format),
        )}
      {!isQuarto && toggle("isOffline", "From files beside the deck, with no network")}
      {(isQuarto || isOffline) &&
        offer(isQuarto ? "extension" : "files", "Unpack once, in the deck’s folder.", () =>
          attempt(() => saveKit(isQuarto)),
        )}
      {!isQuarto && !isOffline && isLocal() && (
        <p class="warning">
          This snippet works only while Arrivals is on your own computer at this address.
        </p>
      )}
      {snippet && !file && props.linkWarning}
    </>
  );
}
