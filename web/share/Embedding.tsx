import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type Query, addressOf, isLocal } from "../state/address";
import { type Choices, choicesAsQuery } from "../state/stops";
import { Copy } from "../ui/Copy";
import { Segmented } from "../ui/Segmented";
import { Select } from "../ui/Select";
import { Toggle } from "../ui/Toggle";
import { download } from "../ui/download";
import { THEMES } from "../ui/theme";
import { type SnippetId, snippets } from "./snippets";

interface Props {
  /** A lesson's screen, or nothing. */
  query: Query;
  fragment: string;
  /** Null unless it shows a run. */
  choices: Choices | null;
  /** False while the choices cannot be played. */
  isValid: boolean;
  attempt: (work: () => Promise<void>) => void;
}

async function saveFiles(): Promise<void> {
  const { offlineKit } = await import("./offlineKit");
  download(await offlineKit(), "arrivals for decks", "zip");
}

/** The options of an embed, and its snippets. */
export function Embedding({ query, fragment, choices, isValid, attempt }: Props): JSX.Element {
  const [chosen, setChosen] = useState<Query>({});
  const [snippetId, setSnippetId] = useState<SnippetId>("html");
  const [isWholeLesson, setWholeLesson] = useState(false);
  const [isOffline, setOffline] = useState(location.protocol === "file:");
  const place = isWholeLesson ? { ...query, screen: undefined } : query;
  const options = { embed: 1, ...place, ...(choices && choicesAsQuery(choices)), ...chosen };
  const page = isOffline ? "arrivals.html" : undefined;
  const all = snippets({
    embed: addressOf(options, fragment, page),
    link: addressOf(place, fragment, page),
    plugin: isOffline ? "reveal-plugin.js" : new URL("reveal-plugin.js", location.href).href,
  });
  const snippet = all[snippetId];
  const setOption = (name: string, value: string | undefined): void =>
    setChosen({ ...chosen, [name]: value });
  const toggle = (name: string, label: string): JSX.Element => (
    <Toggle
      label={label}
      isOn={Boolean(chosen[name])}
      onChange={(isOn) => setOption(name, isOn ? "1" : undefined)}
    />
  );
  return (
    <>
      <div class="parameters">
        <Select
          label="Theme"
          options={Object.entries(THEMES)}
          value={String(chosen.theme ?? "auto")}
          onChange={(id) => setOption("theme", id === "auto" ? undefined : id)}
        />
        {choices && [toggle("autoplay", "Autoplay"), toggle("edit", "Editing")]}
        {query.screen && (
          <Toggle label="Whole lesson" isOn={isWholeLesson} onChange={setWholeLesson} />
        )}
      </div>
      <Segmented<SnippetId>
        label="Snippet for"
        options={Object.fromEntries(Object.entries(all).map(([id, { name }]) => [id, name]))}
        value={snippetId}
        onChange={setSnippetId}
      />
      <p class="aside advice">{snippet.advice}</p>
      {isValid && <Copy label="Snippet" rows={5} text={snippet.text} />}
      <Toggle
        label="From files beside the deck, with no network"
        isOn={isOffline}
        onChange={setOffline}
      />
      {isOffline ? (
        <div class="row">
          <button type="button" onClick={() => attempt(saveFiles)}>
            Download the files
          </button>
          <p class="aside">Unpack them in the deck’s folder.</p>
        </div>
      ) : (
        isLocal() && (
          <p class="warning">
            This snippet works only while Arrivals is on your own computer at this address.
          </p>
        )
      )}
    </>
  );
}
